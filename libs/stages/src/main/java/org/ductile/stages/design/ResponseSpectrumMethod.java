package org.ductile.stages.design;

import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.design.spectrum.SpatialAnalysis;
import org.ductile.design.spectrum.SpatialAnalysis.Peaks;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.ResponseSpectrumOptions;
import org.ductile.events.Structure;
import org.ductile.pipeline.Jobs;
import org.ductile.stages.modes.Buildings;
import org.ductile.stages.modes.Combinations;
import org.ductile.stages.modes.ModeResults;
import org.ductile.stages.spectra.DesignSpectra;
import org.ductile.stages.spectra.NewmarkHallSpectra;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.response.CombinationRule;
import org.ductile.structure.response.ModalCombination;
import org.ductile.structure.response.Response;
import org.ductile.structure.spatial.SpatialBuilding;

/**
 * Response spectrum analysis. Forces are divided by the reduction, and peak displacements follow the equal-displacement
 * rule. Under an inelastic spectrum the forces are at yield, and the peaks are the ductility times those at yield.
 */
record ResponseSpectrumMethod(ResponseSpectrumOptions options) implements DesignMethod {
    private static final String PATH = "design.responseSpectrum";

    @Override
    public void check(Request request) {
        if (request.getSpectrum() == null && request.getRecords() == null) {
            throw new InvalidInputException("spectrum", "is missing; " + PATH + " needs it, or records for their mean");
        }
        if ((options.getOrthogonal() || options.getEccentricity() > 0)
                && !(Buildings.of(request) instanceof SpatialBuilding)) {
            throw new InvalidInputException(
                    PATH + (options.getOrthogonal() ? ".orthogonal" : ".eccentricity"), "needs a frame or a wallPlan");
        }
    }

    @Override
    public DesignResult design(Job job) {
        Structure structure = Buildings.required(job.getRequest(), "design");
        Building building = Buildings.of(job.getRequest());
        List<Mode> modes = ModeResults.alongShaking(job);
        double[] psa = NewmarkHallSpectra.inelastic(job.getRequest())
                .map(spectrum -> ModalSpectrum.at(spectrum, modes))
                .orElseGet(() -> ModalSpectrum.psa(job));
        double[] reduced = Numbers.times(psa, 1 / options.getReduction());
        Floors floors = building.floors().orElse(null);
        List<Response> modal = Response.ofEach(modes, floors, reduced);
        CombinationRule rule = Combinations.rule(options.getCombination());
        DesignWarnings warnings = new DesignWarnings(job, structure);
        warnings.modalAnalysis(options.getCombination(), modes);

        DesignResult result;
        if (building instanceof SpatialBuilding spatial) {
            SpatialAnalysis analysis = new SpatialAnalysis(
                    ModeResults.spatial(job, spatial), spatial.direction(), rule, structure.getDamping());
            Peaks peaks = analysis.shake(spatial.direction(), reduced, options.getEccentricity());
            if (options.getOrthogonal()) {
                peaks = SpatialAnalysis.hundredThirty(
                        peaks, analysis.shake(spatial.direction().across(), reduced, options.getEccentricity()));
                warnings.mass(analysis.modes().along(spatial.direction().across()), " across the shaking");
            }
            result = result(job, peaks.along());
            SpatialResults.add(result, peaks, spatial.model());
        } else {
            result = result(job, new ModalCombination(rule, modes, structure.getDamping()).combine(modal));
        }
        if (floors != null) {
            warnings.stability(floors, result);
        }
        double baseShear = result.getBaseShear();
        DesignSpectra.of(job.getRequest())
                .flatMap(spectrum -> LeastBaseShear.warning(spectrum, baseShear, building.mass()))
                .ifPresent(warning -> Jobs.warn(job, warning));
        result.setCombination(options.getCombination());
        result.setReferencePga(job.getReferencePga());
        result.setModes(DesignResults.rows(modes, psa, modal));
        return result;
    }

    private DesignResult result(Job job, Response forces) {
        return DesignResults.reduced(job.getRequest(), "responseSpectrum", forces, options.getReduction());
    }
}
