package org.ductile.design.steel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ductile.core.AnalysisException;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Gravity;
import org.ductile.structure.frame.Member;
import org.ductile.structure.frame.Storey;
import org.ductile.structure.spatial.SpatialModel.Force;

/**
 * One of the strength combinations of ASCE 7-16, 2.3.1 and 2.3.6.
 *
 * @param pressures on each floor, kN/m²
 * @param forces each member's basic forces, with the sway that the loads cause
 * @param seismic the peak member forces of the earthquake that acts with them; empty for none
 */
record Loads(double[] pressures, List<double[]> forces, double[] seismic) {
    /** Up to this live load, half of it acts with an earthquake, kN/m². */
    private static final double LIGHT = 4.79;

    /** @param earthquakes the peak member forces of each case of shaking */
    static List<Loads> combinations(Frame frame, double vertical, List<double[]> earthquakes) {
        List<Loads> all = new ArrayList<>();
        all.add(of(frame, floor -> 1.4 * floor.deadLoad()));
        all.add(of(frame, floor -> 1.2 * floor.deadLoad() + 1.6 * floor.liveLoad()));
        Loads heavy = of(
                frame,
                floor ->
                        (1.2 + vertical) * floor.deadLoad() + (floor.liveLoad() <= LIGHT ? 0.5 : 1) * floor.liveLoad());
        Loads light = of(frame, floor -> (0.9 - vertical) * floor.deadLoad());
        for (double[] earthquake : earthquakes) {
            all.add(new Loads(heavy.pressures, heavy.forces, earthquake));
            all.add(new Loads(light.pressures, light.forces, earthquake));
        }
        return all;
    }

    boolean shakes() {
        return seismic.length > 0;
    }

    /** A member's peak seismic force. */
    double peak(Force force, int member) {
        return shakes() ? force.of(seismic, member) : 0;
    }

    private static Loads of(Frame frame, ToDoubleFunction<Storey> load) {
        double[] pressures = frame.storeys().stream().mapToDouble(load).toArray();
        Gravity held = Gravity.of(frame, pressures);
        double[] sway = frame.deflection(held.swayForces())
                .orElseThrow(() -> new AnalysisException("the frame has no static answer to its floor loads"));
        double[] released = frame.memberForces(sway);
        List<double[]> forces = new ArrayList<>();
        for (double[] basic : held.forces()) {
            double[] sum = basic.clone();
            for (int k = 0; k < Member.BASICS; k++) {
                sum[k] += released[Force.COUNT * forces.size() + k];
            }
            forces.add(sum);
        }
        return new Loads(pressures, forces, new double[0]);
    }

    /** The larger reaction of a beam if it were simply supported, kN. */
    double reaction(Member beam) {
        return pressures[beam.label().storey()]
                * Math.max(beam.load().startReaction(), beam.load().endReaction());
    }
}
