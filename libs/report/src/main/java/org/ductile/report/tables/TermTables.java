package org.ductile.report.tables;

import java.util.List;
import java.util.stream.Stream;
import org.ductile.events.CodeTerms;
import org.ductile.events.DistributionCheck;
import org.ductile.events.ShapeFit;
import org.jspecify.annotations.Nullable;

/** Tables of the terms behind a set of lateral forces. Each term is a column, so that it keeps its own digits. */
final class TermTables {
    private TermTables() {}

    static List<Table> code(CodeTerms code, List<Double> shears) {
        Table terms = new Table("design-code", "Terms of the code (" + code.getName() + ")")
                .column("period", "s", one(code.getPeriod()))
                .column("period limit", "s", one(code.getPeriodLimit()))
                .column("psa", "g", one(code.getPsa()))
                .column("reduction", "", one(code.getReduction()))
                .column("lambda", "", one(code.getLambda()))
                .column("V/W", "", one(code.getCoefficient()))
                .column("weight", "kN", one(code.getWeight()))
                .column("exponent", "", one(code.getExponent()))
                .column("top force", "kN", one(code.getTopForce()))
                .column("quadratic shear", "kN", one(code.getQuadraticShear()))
                .column("mass ratio", "", one(code.getMassRatio()))
                .note("Governed by: " + code.getGovernedBy())
                .note("Displacements over elastic ones", code.getDisplacementFactor(), "")
                .note("Drifts over elastic ones", code.getDriftFactor(), "");
        Table storeys = new Table("design-code-storeys", "The code by storey")
                .numbered("storey", shears.size())
                .column("overturning factor", "", code.getOverturningFactors())
                .column("shear", "kN", shears);
        DistributionCheck check = code.getCheck();
        if (check == null) {
            storeys.note("Without a stiffness there are no displacements, and no ATC-3 check.");
        } else {
            storeys.column("shear in the ATC-3 check", "kN", check.getStoreyShears())
                    .note("Largest change in the check", 100 * check.getLargestChange(), "%");
        }
        return List.of(terms, storeys);
    }

    static Table fit(ShapeFit fit) {
        return new Table("design-fit", "Parameters of the improved lateral forces")
                .column("delta", "", one(fit.getDelta()))
                .column("node height", "h0/H", one(fit.getNodeHeight()))
                .column("beta v", "", one(fit.getBetaV()))
                .column("beta d", "", one(fit.getBetaD()))
                .column("T_v", "s", one(fit.getVelocityPeriod()))
                .column("T_d", "s", one(fit.getDisplacementPeriod()))
                .column("coefficient", "", one(fit.getCoefficient()))
                .column("effective mass", "t", one(fit.getEffectiveMass()));
    }

    private static List<Double> one(@Nullable Double value) {
        return Stream.ofNullable(value).toList();
    }
}
