package org.ductile.design.simplified;

import static org.ductile.core.Numbers.text;

import java.util.List;
import org.ductile.spectra.design.SpectralRegions;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;

/** The conditions of Part II section 5 under which each analysis is accurate enough. */
public record Ranges(SpectralRegions regions, Mode fundamental) {
    private static final double ONE_MODE_MASS = 0.75;
    private static final double TWO_MODE_MASS = 0.85;

    /** The report has planar frames only; this limit is ours. */
    private static final double PLANAR = 0.95;

    /** A condition, with a sentence that says how it stands. */
    public record Check(boolean met, String text) {}

    /** Section 5.2 step 1. */
    Check shortPeriod() {
        return period(regions.velocity(), "the end of the acceleration-controlled region");
    }

    /** Section 5.2 step 2. */
    Check codeShapeMass(Floors floors) {
        Mode linear = Mode.ofShape(fundamental.period(), Shapes.levels(floors), floors);
        return mass("A code's linear shape has", List.of(linear), floors, ONE_MODE_MASS);
    }

    /** Section 4.4.4. */
    public Check firstModeMass(Floors floors) {
        return mass("The fundamental mode has", List.of(fundamental), floors, ONE_MODE_MASS);
    }

    /** Section 5.3, the first condition. */
    public Check mediumPeriod(boolean shearBeam) {
        return shearBeam
                ? period(regions.displacement(), "the end of the velocity-controlled region, a shear beam's limit")
                : period(regions.midpoint(), "the middle of the velocity-controlled region");
    }

    /** Section 5.3, the second condition. */
    public Check twoModeMass(Floors floors, List<Mode> simplified) {
        return mass("The two simplified modes have", simplified, floors, TWO_MODE_MASS);
    }

    /** Section 5.4. */
    public Check notLongPeriod() {
        return period(regions.displacement(), "the start of the displacement-controlled region");
    }

    /** Whether the fundamental mode, which must have a shape, moves along the shaking as a planar frame's does. */
    public Check planar(Floors floors) {
        return planar(fundamental, floors);
    }

    /** The same, for a method that has no spectrum. */
    public static Check planar(Mode fundamental, Floors floors) {
        double share = Shapes.shareAlong(fundamental, floors);
        return share >= PLANAR
                ? new Check(true, "The fundamental mode moves along the shaking.")
                : new Check(
                        false,
                        "The fundamental mode twists or moves across the shaking: only " + text(100 * share)
                                + "% of its energy is along it, under " + text(100 * PLANAR) + "%.");
    }

    private Check period(double limit, String name) {
        boolean met = fundamental.period() <= limit * (1 + 1e-9);
        return new Check(
                met,
                "The first period of " + text(fundamental.period()) + " s is " + (met ? "within " : "beyond ")
                        + text(limit) + " s, " + name + ".");
    }

    private static Check mass(String subject, List<Mode> modes, Floors floors, double least) {
        double share = Mode.totalMass(modes) / floors.totalMass();
        boolean met = share > least;
        return new Check(
                met,
                subject + " " + text(100 * share) + "% of the mass, " + (met ? "above " : "not above ")
                        + text(100 * least) + "%.");
    }
}
