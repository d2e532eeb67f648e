package org.ductile.methods.design.common;

import static org.ductile.core.Numbers.text;

import java.util.List;
import org.ductile.core.Numbers;
import org.ductile.events.Combination;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.Spectrum;
import org.ductile.events.Structure;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.Stability;

/** Adds to a job what an engineer must know before using its design. */
public record DesignWarnings(Job job, Structure structure) {

    private static final double CLOSE_PERIODS = 0.9;
    private static final double NEGLIGIBLE_MASS = 0.01;

    /** For any method that combines modes under a design spectrum. */
    public void modalAnalysis(Combination combination, List<Mode> modes) {
        mass(modes, "");
        Spectrum spectrum = job.getRequest().getSpectrum();
        if (spectrum != null && structure.getDamping() != DesignSpectra.damping(job.getRequest())) {
            warn("The code's spectrum is for 5% damping, and is not adjusted to the structure's "
                    + text(100 * structure.getDamping()) + "%.");
        }
        if (combination == Combination.srss) {
            closePeriods(modes);
        }
        StructureKind kind = Structures.of(structure);
        if (!kind.hasShapes() && kind.building(0).floors().isPresent()) {
            warn("Without structure.modal.shapes the design has base shears only, and no forces over the height.");
        }
    }

    /** {@code where} follows "of the mass" in the warning. */
    public void mass(List<Mode> modes, String where) {
        double share =
                Mode.totalMass(modes) / Structures.of(structure).building(0).mass();
        if (share < Mode.ENOUGH_MASS) {
            warn("The modes hold only " + text(100 * share) + "% of the mass" + where
                    + ", under 90%, so the forces may be too low. Use more modes.");
        }
    }

    private void closePeriods(List<Mode> modes) {
        double least = NEGLIGIBLE_MASS * Mode.totalMass(modes);
        double previous = Double.POSITIVE_INFINITY;
        for (Mode mode : modes) {
            if (mode.effectiveMass() < least) {
                continue;
            }
            if (mode.period() > CLOSE_PERIODS * previous) {
                warn("The periods " + text(previous) + " s and " + text(mode.period())
                        + " s are within 10% of each other, where srss can be far off. Use cqc.");
                return;
            }
            previous = mode.period();
        }
    }

    /** For a design whose forces are all the strength that is known. */
    public void stability(Floors floors, DesignResult result) {
        if (!result.getDrifts().isEmpty()) {
            stability(floors, Numbers.array(result.getDrifts()), Numbers.array(result.getStoreyShears()));
        }
    }

    public void stability(Floors floors, double[] drifts, double[] strengths) {
        Stability worst = Stability.worst(floors, drifts, strengths);
        if (worst.matters() && !Structures.of(structure).hasPdelta()) {
            warn("The design ignores P-delta, which is unsafe here: at its expected drift, " + worst.text() + ".");
        }
    }

    private void warn(String warning) {
        Jobs.warn(job, warning);
    }
}
