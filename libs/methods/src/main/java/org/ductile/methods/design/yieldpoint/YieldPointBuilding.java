package org.ductile.methods.design.yieldpoint;

import static org.ductile.core.Numbers.list;

import org.ductile.design.codes.Distributions;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.ObjectiveDesign;
import org.ductile.events.YieldPointResult;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.structure.Deflection;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;

/** Step 10 of a yield point design: from the oscillator back to the floors. */
record YieldPointBuilding(Job job, YieldPointCase design, DesignResult result, YieldPointResult found) {
    /** Adds the forces, the expected peaks and the designed structure, as far as the building is known. */
    void complete() {
        Floors floors = design.floors();
        if (floors == null) {
            return;
        }
        double[] forces =
                Distributions.byPower(floors, result.getBaseShear(), Distributions.exponent(found.getPeriod()));
        result.setFloorForces(list(forces));
        result.setStoreyShears(list(floors.carried(forces)));
        result.setOverturningMoments(list(floors.overturningMoments(forces)));

        Mode mode = design.mode();
        Deflection shape = mode != null && mode.hasShape() ? mode.deflection() : Deflection.planar(floors.elevations());
        double roof = design.options().getYieldDisplacement()
                * result.getObjectives().stream()
                        .mapToDouble(ObjectiveDesign::getExpectedDuctility)
                        .max()
                        .orElseThrow();
        Deflection peak = shape.scaled(roof / shape.roof());
        result.setDisplacements(list(peak.displacements()));
        result.setDrifts(list(peak.driftRatios(floors)));

        if (mode != null && Structures.of(job.getRequest()) instanceof StoreyStrengths storeys) {
            // At a fixed yield displacement, stiffness follows strength. One factor keeps the mode's shape.
            double factor = Math.pow(mode.period() / found.getPeriod(), 2);
            result.setStructure(storeys.withYieldShears(result.getStoreyShears(), factor));
            found.setStiffnessFactor(factor);
        }
    }
}
