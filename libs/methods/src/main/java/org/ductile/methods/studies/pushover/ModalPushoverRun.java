package org.ductile.methods.studies.pushover;

import static org.ductile.core.Numbers.list;
import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.hinges.ModalBasis.ExcitedMode;
import org.ductile.assessment.pushover.CoefficientMethod;
import org.ductile.assessment.pushover.ModalPushover;
import org.ductile.assessment.pushover.ModalPushover.Demand;
import org.ductile.assessment.pushover.ModalPushover.Peak;
import org.ductile.assessment.pushover.PeakOrientedDemand;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
import org.ductile.events.ModalPushoverResult;
import org.ductile.events.PushedMode;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Deflection;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.response.CombinationRule;
import org.ductile.structure.response.ModalCombination;
import org.jspecify.annotations.Nullable;

/** The section of a modal pushover analysis. */
record ModalPushoverRun(StructureKind kind, HingedModel model, double damping, Consumer<String> warn) {
    /** The structure's storeys, if they are peak-oriented. */
    static Optional<StoreyStrengths> peakOriented(StructureKind kind) {
        return kind.as(StoreyStrengths.class).filter(storeys -> storeys.rule() == HysteresisRule.PEAK_ORIENTED);
    }

    private Demand under(List<Accelerogram> motions) {
        double height = model.basis().height();
        return peakOriented(kind)
                .<Demand>map(storeys -> new PeakOrientedDemand(motions, damping, height, storeys.hardening()))
                .orElseGet(() -> Demand.of(motions, damping, height));
    }

    /** Under the motions, or under the spectrum if there are none. Null if the main mode finds no peak. */
    @Nullable
    ModalPushoverResult run(int count, List<Accelerogram> motions, Optional<CoefficientMethod> method) {
        Floors floors = model.basis().floors();
        Demand demand = motions.isEmpty() ? Demand.of(method.orElseThrow()) : under(motions);
        ModalPushover analysis = new ModalPushover(model, demand);
        List<Peak> peaks = new ArrayList<>();
        for (ExcitedMode mode : analysis.modes(count)) {
            Optional<Peak> peak = analysis.push(mode);
            if (peak.isEmpty() && peaks.isEmpty()) {
                warn.accept(
                        "The modal pushover has no result: its main mode collapses, or finds no peak displacement.");
                return null;
            }
            if (peak.isEmpty()) {
                warn.accept("The modal pushover takes the mode of " + text(mode.period())
                        + " s as elastic, since its curve gives no peak displacement.");
            }
            peaks.add(peak.orElseGet(() -> analysis.elastic(mode)));
        }
        double share = peaks.stream().mapToDouble(peak -> peak.mode().mass()).sum() / floors.totalMass();
        if (share < Mode.ENOUGH_MASS) {
            warn.accept("The modal pushover's modes have only " + Math.round(100 * share) + "% of the mass.");
        }
        ModalCombination cqc = new ModalCombination(
                CombinationRule.CQC,
                peaks.stream()
                        .map(peak -> new Mode(peak.mode().period(), peak.mode().mass()))
                        .toList(),
                damping);
        List<Deflection> shapes = peaks.stream().map(Peak::deflection).toList();
        return new ModalPushoverResult(
                peaks.stream()
                        .map(peak -> new PushedMode(
                                peak.mode().period(),
                                Math.abs(peak.deflection().roof()),
                                peak.ductility() > 1 ? peak.ductility() : null))
                        .toList(),
                list(Numbers.merge(
                        shapes.stream().map(Deflection::displacements).toList(), cqc::combine)),
                list(Numbers.merge(
                        shapes.stream().map(shape -> shape.driftRatios(floors)).toList(), cqc::combine)));
    }
}
