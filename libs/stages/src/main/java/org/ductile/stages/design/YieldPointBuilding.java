package org.ductile.stages.design;

import static org.ductile.core.Numbers.list;

import org.ductile.core.Numbers;
import org.ductile.design.codes.Distributions;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.ObjectiveDesign;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.events.YieldPointResult;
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

        Structure given = job.getRequest().getStructure();
        if (given != null && given.getShear() != null && mode != null) {
            // At a fixed yield displacement, stiffness follows strength. One factor keeps the mode's shape.
            double factor = Math.pow(mode.period() / found.getPeriod(), 2);
            ShearStructure shear = ShearStructure.newBuilder(given.getShear())
                    .setStiffnesses(
                            list(Numbers.times(Numbers.array(given.getShear().getStiffnesses()), factor)))
                    .setStrengths(result.getStoreyShears())
                    .build();
            result.setStructure(Structure.newBuilder(given).setShear(shear).build());
            found.setStiffnessFactor(factor);
        }
    }
}
