package org.ductile.structure.spatial;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Those of the floors' freedoms that can move: all three of each floor, or in a planar building only x. */
public record FloorFreedoms(boolean planar) {
    /** The values at these freedoms, out of those at all. */
    public double[] restrict(double[] all) {
        return IntStream.range(0, all.length / stride())
                .mapToDouble(i -> all[stride() * i])
                .toArray();
    }

    /** The values at all freedoms, with 0 at those that are held. */
    public double[] extend(double[] moving) {
        double[] all = new double[stride() * moving.length];
        for (int i = 0; i < moving.length; i++) {
            all[stride() * i] = moving[i];
        }
        return all;
    }

    /** The displacements of all freedoms under forces at all; empty if the stiffness is singular. */
    public Optional<double[]> solve(double[][] stiffness, double[] forces) {
        DMatrixRMaj loads = Vectors.column(restrict(forces));
        DMatrixRMaj displacements = loads.createLike();
        return CommonOps_DDRM.solve(new DMatrixRMaj(restrict(stiffness)), loads, displacements)
                ? Optional.of(extend(displacements.getData()))
                : Optional.empty();
    }

    /** As {@link Eigenmode#solve}, with shapes over all freedoms. */
    List<Eigenmode> modes(double[] masses, double[][] stiffness) {
        return Eigenmode.solve(restrict(masses), restrict(stiffness)).stream()
                .map(mode -> new Eigenmode(mode.omega(), extend(mode.shape())))
                .toList();
    }

    private double[][] restrict(double[][] all) {
        return IntStream.range(0, all.length / stride())
                .mapToObj(i -> restrict(all[stride() * i]))
                .toArray(double[][]::new);
    }

    private int stride() {
        return planar ? Diaphragm.FREEDOMS : 1;
    }
}
