package org.ductile.design.simplified;

import org.ductile.core.Units;
import org.ductile.design.codes.Atc3Check;
import org.ductile.structure.Flexibility;
import org.ductile.structure.Floors;
import org.ductile.structure.response.Response;

/**
 * The first rung of the hierarchy (Part II section 5.2): the whole weight times the spectrum's ordinate, spread as
 * weight times height, and then spread again as weight times the displacements that this causes.
 *
 * @param response to the forces of step 4
 * @param largestChange of a storey's shear from step 1 to step 4, as a fraction
 */
public record CodeTypeForces(Response response, double largestChange) {
    /** For the pseudo-acceleration, g, at the first period. */
    public static CodeTypeForces of(Floors floors, Flexibility flexibility, double psa) {
        double baseShear = psa * Units.G * floors.totalMass();
        double[] linear = floors.spread(baseShear, Shapes.levels(floors));
        double[] deflection = flexibility.under(linear).displacements();
        double[] improved = floors.spread(baseShear, deflection);
        return new CodeTypeForces(
                Response.ofForces(floors, improved, flexibility.under(improved)),
                Math.abs(Atc3Check.of(floors, linear, deflection).largestChange()));
    }
}
