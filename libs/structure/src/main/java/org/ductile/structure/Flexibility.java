package org.ductile.structure;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The static response of a building to lateral forces at its centres of mass, along one direction. Immutable. */
public final class Flexibility {
    /** Under a unit force at each floor. */
    private final List<Deflection> units;

    /** From all modes of a planar building. */
    Flexibility(List<Eigenmode> modes) {
        this(modes, Deflection::planar);
    }

    /** From all modes, and the way to see their shapes along the direction. */
    public Flexibility(List<Eigenmode> modes, Function<double[], Deflection> along) {
        List<Deflection> shapes =
                modes.stream().map(Eigenmode::shape).map(along).toList();
        units = IntStream.range(0, shapes.get(0).displacements().length)
                .mapToObj(floor -> {
                    double[] coordinates = new double[modes.size()];
                    Arrays.setAll(
                            coordinates,
                            n -> shapes.get(n).displacements()[floor]
                                    / Math.pow(modes.get(n).omega(), 2));
                    return Deflection.combine(shapes, coordinates);
                })
                .toList();
    }

    /** Under floor forces, kN. */
    public Deflection under(double[] forces) {
        return Deflection.combine(units, forces);
    }
}
