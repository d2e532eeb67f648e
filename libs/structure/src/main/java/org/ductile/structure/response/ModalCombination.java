package org.ductile.structure.response;

import java.util.Arrays;
import java.util.List;
import org.ductile.structure.Mode;
import org.ductile.structure.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Combines the peaks of a set of modes. Each quantity is combined by itself, never derived from a combined one. */
public final class ModalCombination {
    private final CombinationRule rule;
    private final DMatrixRMaj correlations;

    /** For modes that all have the same damping ratio. */
    public ModalCombination(CombinationRule rule, List<Mode> modes, double damping) {
        this.rule = rule;
        correlations = new DMatrixRMaj(modes.size(), modes.size());
        for (int i = 0; i < modes.size(); i++) {
            for (int j = 0; j < modes.size(); j++) {
                correlations.set(
                        i, j, correlation(modes.get(i).period(), modes.get(j).period(), damping));
            }
        }
    }

    /** Der Kiureghian's correlation of two equally damped modes under white noise. */
    static double correlation(double period, double otherPeriod, double damping) {
        double ratio = Math.min(period, otherPeriod) / Math.max(period, otherPeriod);
        if (ratio == 1) {
            return 1;
        }
        double zeta2 = damping * damping;
        double gap = 1 - ratio * ratio;
        return 8
                * zeta2
                * (1 + ratio)
                * Math.pow(ratio, 1.5)
                / (gap * gap + 4 * zeta2 * ratio * (1 + ratio) * (1 + ratio));
    }

    /** The peak of any one quantity, from its signed peak in each mode. */
    public double combine(double... peaks) {
        return switch (rule) {
            case ABS -> Arrays.stream(peaks).map(Math::abs).sum();
            case SRSS -> Math.sqrt(Arrays.stream(peaks).map(peak -> peak * peak).sum());
            case CQC -> Math.sqrt(Math.max(0, quadraticForm(peaks)));
        };
    }

    /** The peak of every quantity, from one response a mode. */
    public Response combine(List<Response> modal) {
        return Response.merge(modal, this::combine);
    }

    private double quadraticForm(double[] peaks) {
        return Vectors.dot(peaks, CommonOps_DDRM.mult(correlations, Vectors.column(peaks), null).data);
    }
}
