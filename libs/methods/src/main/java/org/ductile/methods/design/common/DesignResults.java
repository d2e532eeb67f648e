package org.ductile.methods.design.common;

import static org.ductile.core.Numbers.list;

import java.util.List;
import java.util.stream.IntStream;
import org.ductile.events.DesignMode;
import org.ductile.events.DesignResult;
import org.ductile.events.Request;
import org.ductile.methods.spectrum.NewmarkHallSpectra;
import org.ductile.structure.Mode;
import org.ductile.structure.response.Quantity;
import org.ductile.structure.response.Response;

/** What the results of all design methods share. */
public final class DesignResults {
    private DesignResults() {}

    /**
     * The forces and deflections of any method.
     *
     * @param forces the design forces, with the elastic displacements that they cause
     * @param deflections the response whose displacements and drifts are the expected peaks
     */
    public static DesignResult of(String method, Response forces, Response deflections) {
        return DesignResult.newBuilder()
                .setMethod(method)
                .setBaseShear(forces.baseShear())
                .setFloorForces(list(forces.get(Quantity.FLOOR_FORCES)))
                .setStoreyShears(list(forces.get(Quantity.STOREY_SHEARS)))
                .setOverturningMoments(list(forces.get(Quantity.OVERTURNING_MOMENTS)))
                .setDisplacements(list(deflections.get(Quantity.DISPLACEMENTS)))
                .setDrifts(list(deflections.get(Quantity.DRIFTS)))
                .setElasticDisplacements(list(forces.get(Quantity.DISPLACEMENTS)))
                .setElasticDrifts(list(forces.get(Quantity.DRIFTS)))
                .build();
    }

    /** The design for forces that were divided by a reduction, or that an inelastic spectrum puts at yield. */
    public static DesignResult reduced(Request request, String method, Response forces, double reduction) {
        double ductility = NewmarkHallSpectra.ductility(request);
        DesignResult result = of(method, forces, forces.scaled(reduction * ductility));
        if (ductility > 1) {
            result.setDuctility(ductility);
            result.setYieldBaseShear(forces.baseShear());
        }
        return result;
    }

    /** One row a mode, from its pseudo-acceleration, g, and its response to the design forces. */
    public static List<DesignMode> rows(List<Mode> modes, double[] psa, List<Response> modal) {
        return IntStream.range(0, psa.length)
                .mapToObj(n -> DesignMode.newBuilder()
                        .setPeriod(modes.get(n).period())
                        .setPsa(psa[n])
                        .setBaseShear(modal.get(n).baseShear())
                        .build())
                .toList();
    }
}
