package org.ductile.report.tables;

import java.util.List;
import org.ductile.events.CodeTerms;
import org.ductile.events.DistributionCheck;
import org.ductile.events.ShapeFit;

/** Tables of the terms behind a set of lateral forces.  */
final class TermTables {
    private TermTables() {}

    static List<Table> code(CodeTerms code, List<Double> shears) {
        Table terms = new Table("design-code", "Terms of the code (" + code.getName() + ")")
                .term("period", "s", code.getPeriod())
                .term("period limit", "s", code.getPeriodLimit())
                .term("psa", "g", code.getPsa())
                .term("reduction", "", code.getReduction())
                .term("lambda", "", code.getLambda())
                .term("V/W", "", code.getCoefficient())
                .term("weight", "kN", code.getWeight())
                .term("exponent", "", code.getExponent())
                .term("top force", "kN", code.getTopForce())
                .term("quadratic shear", "kN", code.getQuadraticShear())
                .term("mass ratio", "", code.getMassRatio())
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
                .term("delta", "", fit.getDelta())
                .term("node height", "h0/H", fit.getNodeHeight())
                .term("beta v", "", fit.getBetaV())
                .term("beta d", "", fit.getBetaD())
                .term("T_v", "s", fit.getVelocityPeriod())
                .term("T_d", "s", fit.getDisplacementPeriod())
                .term("coefficient", "", fit.getCoefficient())
                .term("effective mass", "t", fit.getEffectiveMass());
    }
}
