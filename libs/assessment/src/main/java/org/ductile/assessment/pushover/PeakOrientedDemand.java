package org.ductile.assessment.pushover;

import java.util.List;
import org.ductile.assessment.history.Damping;
import org.ductile.assessment.history.ShearHistory;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Floors;
import org.ductile.structure.ShearBuilding;

/**
 * The mean peak of a peak-oriented oscillator under motions. It is one storey of unit mass. Its reloading starts from
 * zero force in the spring, so the spring and P-delta must be told apart: what the mode's curve lacks of the storeys'
 * own hardening is P-delta.
 *
 * @param height the building's, m; an oscillator that moves by as much has collapsed
 * @param storeyHardening of the building's springs
 */
public record PeakOrientedDemand(List<Accelerogram> motions, double damping, double height, double storeyHardening)
        implements ModalPushover.Demand {
    @Override
    public double peak(double period, double yieldDisplacement, double hardening) {
        boolean yields = Double.isFinite(yieldDisplacement);
        double stability = yields ? Math.max(0, (storeyHardening - hardening) / (1 - hardening)) : 0;
        double stiffness = Math.pow(2 * Math.PI / period, 2) / (1 - stability);
        ShearBuilding storey = new ShearBuilding(
                new Floors(new double[] {height}, new double[] {1}),
                new double[] {stiffness},
                yields ? new double[] {stiffness * yieldDisplacement} : new double[0],
                Math.max(hardening, storeyHardening),
                HysteresisRule.PEAK_ORIENTED,
                new double[] {stability * stiffness * height});
        ShearHistory history = new ShearHistory(storey, Damping.MODAL, damping).collapsingAt(1);
        return Numbers.mean(motions.parallelStream()
                .map(history::under)
                .mapToDouble(peaks -> peaks.collapsed() ? Double.POSITIVE_INFINITY : peaks.roofDisplacement())
                .toArray());
    }
}
