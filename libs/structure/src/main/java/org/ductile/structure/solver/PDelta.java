package org.ductile.structure.solver;

import org.ductile.structure.Vectors;
import org.ductile.structure.model.Floor;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.spatial.Diaphragm;

/**
 * The geometric stiffness of gravity. A member's axial force N adds N/L against the movement in plan of one end from
 * the other. So a storey loses ΣP/h in sway and ΣP·r²/h in twist, and the two are coupled where the loads are off
 * centre. A node between floors moves as the elastic model takes it along.
 */
record PDelta(Model model, Freedoms freedoms, Condensation condensation) {

    /** Adds it to a stiffness over the floors' freedoms. The tensions, kN, are one a member. */
    void addTo(double[][] matrix, double[] tensions) {
        for (int i = 0; i < tensions.length; i++) {
            Member member = model.members().get(i);
            for (int axis = 0; axis < 2 && tensions[i] != 0; axis++) {
                double[] drift = new double[matrix.length];
                addMovement(member.end(), axis, 1, drift);
                addMovement(member.start(), axis, -1, drift);
                addSpring(matrix, tensions[i] / model.chord(member).length(), drift);
            }
        }
        double[] heights = model.levels().heights();
        for (int floor = 0; floor < heights.length; floor++) {
            Floor loaded = model.floors().get(floor);
            for (int storey = 0; storey <= floor && loaded.leaningLoad() > 0; storey++) {
                addLeaning(matrix, storey, -loaded.leaningLoad() / heights[storey], loaded.diaphragm());
            }
        }
    }

    /** Columns that are spread like a floor's mass. */
    private void addLeaning(double[][] matrix, int storey, double stiffness, Diaphragm spread) {
        Vector3 centre = new Vector3(spread.x(), spread.y(), 0);
        for (int axis = 0; axis < Diaphragm.FREEDOMS; axis++) {
            double[] drift = new double[matrix.length];
            addFloorMovement(storey, centre, axis, 1, drift);
            if (storey > 0) {
                addFloorMovement(storey - 1, centre, axis, -1, drift);
            }
            addSpring(matrix, axis < 2 ? stiffness : stiffness * spread.inertia() / spread.mass(), drift);
        }
    }

    private void addMovement(int node, int axis, double sign, double[] to) {
        int freedom = freedoms.of(node, axis);
        if (freedom >= freedoms.floors()) {
            condensation.addMovement(freedom, sign, to);
        } else if (freedom != Freedoms.HELD) {
            addFloorMovement(model.floorOf(node), model.at(node), axis, sign, to);
        }
    }

    /** Of a point of a floor along x (0) or y (1), or the floor's rotation (2). */
    private void addFloorMovement(int floor, Vector3 at, int axis, double sign, double[] to) {
        double[] movement = axis < 2
                ? model.floors().get(floor).diaphragm().movement(at.x(), at.y(), 1 - axis, axis)
                : new double[] {0, 0, 1};
        for (int k = 0; k < Diaphragm.FREEDOMS; k++) {
            to[Diaphragm.FREEDOMS * floor + k] += sign * movement[k];
        }
    }

    private static void addSpring(double[][] matrix, double stiffness, double[] drift) {
        for (int i = 0; i < drift.length; i++) {
            if (drift[i] != 0) {
                Vectors.add(matrix[i], stiffness * drift[i], drift);
            }
        }
    }
}
