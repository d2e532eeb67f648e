package org.ductile.assessment.pushover;

import java.util.List;
import java.util.Optional;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.hinges.ModalBasis.ExcitedMode;
import org.ductile.assessment.hinges.SpringModels;
import org.ductile.assessment.history.Damping;
import org.ductile.assessment.history.HingeHistory;
import org.ductile.assessment.history.HingePeaks;
import org.ductile.core.Numbers;
import org.ductile.core.Units;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Deflection;
import org.ductile.structure.Vectors;

/** Modal pushover analysis (Chopra and Goel 2002): each mode is pushed with its own forces to its own peak. */
public record ModalPushover(HingedModel model, Demand demand) {
    private static final double TOLERANCE = 0.005;
    private static final int ITERATIONS = 30;

    /** What the earthquake does to an oscillator with a bilinear backbone. */
    @FunctionalInterface
    public interface Demand {
        /** Its peak displacement, m; infinite if it collapses. An elastic one has an infinite yield displacement. */
        double peak(double period, double yieldDisplacement, double hardening);

        /** By the coefficients of ASCE 41-13. */
        static Demand of(CoefficientMethod method) {
            return (period, yieldDisplacement, hardening) ->
                    method.displacement(period, Math.pow(2 * Math.PI / period, 2) * yieldDisplacement / Units.G);
        }

        /** The mean over motions, with kinematic hardening. An oscillator that moves by the building's height, m, has collapsed. */
        static Demand of(List<Accelerogram> motions, double damping, double height) {
            return (period, yieldDisplacement, hardening) -> {
                HingeHistory history = new HingeHistory(
                        SpringModels.oscillator(2 * Math.PI / period, yieldDisplacement, hardening, height),
                        Damping.MODAL,
                        damping,
                        1);
                return Numbers.mean(motions.parallelStream()
                        .map(motion -> history.under(motion, null, false))
                        .mapToDouble(peaks -> peaks.outcome() == HingePeaks.Outcome.COMPLETED
                                ? peaks.roofDisplacement()
                                : Double.POSITIVE_INFINITY)
                        .toArray());
            };
        }
    }

    /**
     * One mode at its peak, with the signs that a positive displacement of its oscillator gives.
     *
     * @param deflection along the shaking
     * @param ductility the roof's displacement over that at yield; 1 if the curve is still straight
     */
    public record Peak(ExcitedMode mode, Deflection deflection, double ductility) {}

    /** Empty if the mode's curve ends before its peak, or the peak does not settle. */
    public Optional<Peak> push(ExcitedMode mode) {
        double reach = Vectors.dot(model.basis().roof(), mode.coordinates());
        double roof = Math.abs(reach) * demand.peak(mode.period(), Double.POSITIVE_INFINITY, 0);
        if (roof == 0) {
            return Optional.of(elastic(mode));
        }
        Pushover push = new Pushover(model, mode.coordinates());
        for (int i = 0; i < ITERATIONS && roof < model.basis().height() && push.to(roof); i++) {
            Curve curve = push.curve();
            Bilinear bilinear = Bilinear.upTo(curve, roof);
            double next = bilinear.yieldDisplacement() >= roof && i == 0
                    ? roof
                    : Math.abs(reach)
                            * demand.peak(
                                    bilinear.period(curve, mode.period()),
                                    bilinear.yieldDisplacement() / Math.abs(reach),
                                    bilinear.hardening());
            if (Math.abs(next - roof) <= TOLERANCE * roof) {
                Pushover again = new Pushover(model, mode.coordinates());
                return again.to(next)
                        ? Optional.of(new Peak(
                                mode,
                                model.basis().at(Numbers.times(again.coordinates(), Math.signum(reach))),
                                Math.max(1, next / bilinear.yieldDisplacement())))
                        : Optional.empty();
            }
            roof = i < 2 ? next : (roof + next) / 2;
        }
        return Optional.empty();
    }

    /** The mode's peak if it stayed elastic. */
    public Peak elastic(ExcitedMode mode) {
        double peak = demand.peak(mode.period(), Double.POSITIVE_INFINITY, 0);
        return new Peak(mode, model.basis().at(Numbers.times(mode.coordinates(), peak)), 1);
    }

    /** The modes with the largest effective masses. */
    public List<ExcitedMode> modes(int count) {
        return model.basis().excited().stream().limit(count).toList();
    }
}
