package org.ductile.structure.response;

import static org.ductile.core.Numbers.times;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.core.Units;
import org.ductile.structure.Deflection;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.jspecify.annotations.Nullable;

/** The peak response of a building: signed for one mode, and magnitudes once combined. Immutable. */
public final class Response {
    private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);

    Response(Function<Quantity, double[]> source) {
        for (Quantity quantity : Quantity.values()) {
            values.put(quantity, source.apply(quantity));
        }
    }

    /** One elastic mode under a pseudo-acceleration, g. Without floors or a shape it has only a base shear. */
    public static Response of(Mode mode, @Nullable Floors floors, double psa) {
        double acceleration = psa * Units.G;
        double[] baseShear = {mode.effectiveMass() * acceleration};
        if (floors == null || !mode.hasShape()) {
            return new Response(quantity -> quantity == Quantity.BASE_SHEAR ? baseShear : new double[0]);
        }
        Deflection accelerations = mode.deflection().scaled(mode.participation() * acceleration);
        double[] forces = floors.inertiaForces(accelerations.displacements());
        return of(floors, baseShear, forces, accelerations.scaled(1 / (mode.omega() * mode.omega())));
    }

    /** Each mode under its own pseudo-acceleration, g. */
    public static List<Response> ofEach(List<Mode> modes, @Nullable Floors floors, double[] psa) {
        return IntStream.range(0, modes.size())
                .mapToObj(n -> of(modes.get(n), floors, psa[n]))
                .toList();
    }

    /** The static response to floor forces, kN. The deflection may be {@link Deflection#UNKNOWN}. */
    public static Response ofForces(Floors floors, double[] forces, Deflection deflection) {
        return of(floors, new double[] {floors.carried(forces)[0]}, forces.clone(), deflection);
    }

    private static Response of(Floors floors, double[] baseShear, double[] forces, Deflection deflection) {
        return new Response(quantity -> switch (quantity) {
            case BASE_SHEAR -> baseShear;
            case FLOOR_FORCES -> forces;
            case STOREY_SHEARS -> floors.carried(forces);
            case OVERTURNING_MOMENTS -> floors.overturningMoments(forces);
            case DISPLACEMENTS -> deflection.displacements().clone();
            case DRIFTS -> deflection.driftRatios(floors);
            case EDGE_DRIFTS -> deflection.edgeDriftRatios(floors);
        });
    }

    /** A copy of a quantity's values; empty where the model cannot give them. */
    public double[] get(Quantity quantity) {
        return values.getOrDefault(quantity, new double[0]).clone();
    }

    /** kN. */
    public double baseShear() {
        return get(Quantity.BASE_SHEAR)[0];
    }

    public Response scaled(double factor) {
        return new Response(quantity -> times(get(quantity), factor));
    }

    /** Applies a rule to each value of each quantity across several responses. */
    public static Response merge(List<Response> responses, ToDoubleFunction<double[]> rule) {
        return new Response(quantity -> Numbers.merge(
                responses.stream().map(response -> response.get(quantity)).toList(), rule));
    }
}
