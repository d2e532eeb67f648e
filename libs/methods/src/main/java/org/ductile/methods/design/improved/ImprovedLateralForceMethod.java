package org.ductile.methods.design.improved;

import static java.util.Objects.requireNonNullElse;
import static org.ductile.core.Numbers.text;

import java.util.List;
import java.util.Optional;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Units;
import org.ductile.design.simplified.CoefficientSpectrum;
import org.ductile.design.simplified.ImprovedLateralForce;
import org.ductile.design.simplified.ImprovedLateralForce.Part;
import org.ductile.design.simplified.ShapeFits;
import org.ductile.events.DesignResult;
import org.ductile.events.ImprovedLateralForceOptions;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.ShapeFit;
import org.ductile.methods.design.common.DesignMethod;
import org.ductile.methods.design.simplified.SimplifiedCase;
import org.ductile.methods.modes.ModeResults;
import org.ductile.methods.structures.Structures;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;

/** Maps {@code design.improvedLateralForce} to {@link ImprovedLateralForce}, and fits what the request leaves out. */
public record ImprovedLateralForceMethod(ImprovedLateralForceOptions options) implements DesignMethod {
    private static final String NAME = "improvedLateralForce";
    private static final String PATH = "design." + NAME;
    private static final double LOW_SHEAR = 0.9;

    /** A uniform shear beam's first period over its second. */
    private static final double PERIOD_RATIO = 3;

    @Override
    public void check(Request request) {
        SimplifiedCase.check(request, PATH);
        if (Structures.building(request).floors().isEmpty()) {
            throw new InvalidInputException("structure.modal.masses", "are missing, and " + PATH + " needs them");
        }
    }

    @Override
    public boolean takesInelasticSpectrum() {
        return true;
    }

    @Override
    public DesignResult design(Job job) {
        SimplifiedCase given = SimplifiedCase.of(job);
        Floors floors = given.floors();
        List<Mode> modes = ModeResults.alongShaking(job);
        Mode first = given.ranges().fundamental();
        Optional<Mode> second = ShapeFits.secondMode(floors, modes, first);
        CoefficientSpectrum coefficients = coefficients(given, modes);
        ImprovedLateralForce method =
                new ImprovedLateralForce(coefficients, delta(floors, first), nodeHeight(floors, second));
        List<Part> parts;
        try {
            parts = method.parts(
                    floors, first.period(), second.map(Mode::period).orElse(first.period() / PERIOD_RATIO));
        } catch (InvalidInputException e) {
            throw e.within(PATH);
        }
        DesignResult result = given.combined(
                NAME,
                parts.stream().map(Part::mode).toList(),
                parts.stream().mapToDouble(Part::psa).toArray());
        result.setFit(ShapeFit.newBuilder()
                .setDelta(method.delta())
                .setNodeHeight(method.nodeHeight())
                .setBetaV(coefficients.betaV())
                .setBetaD(coefficients.betaD())
                .setVelocityPeriod(coefficients.regions().velocity())
                .setDisplacementPeriod(coefficients.regions().displacement())
                .setCoefficient(coefficients.coefficient(first.period()))
                .setEffectiveMass(parts.get(0).mode().effectiveMass())
                .build());
        warn(given, modes, result);
        return result;
    }

    private CoefficientSpectrum coefficients(SimplifiedCase given, List<Mode> modes) {
        CoefficientSpectrum fitted =
                CoefficientSpectrum.fit(given.spectrum(), modes, given.ranges().fundamental());
        double share = Mode.totalMass(modes) / given.building().mass();
        if (share < Mode.ENOUGH_MASS && (options.getBetaV() == null || options.getBetaD() == null)) {
            Jobs.warn(
                    given.job(),
                    "The exponents are fitted to modes with only " + text(100 * share)
                            + "% of the mass, under 90%, so the forces may be too low. Use more modes.");
        }
        return new CoefficientSpectrum(
                fitted.spectrum(),
                fitted.regions(),
                requireNonNullElse(options.getBetaV(), fitted.betaV()),
                requireNonNullElse(options.getBetaD(), fitted.betaD()));
    }

    private double delta(Floors floors, Mode first) {
        Double given = options.getDelta();
        if (given != null || floors.count() == 1) {
            return requireNonNullElse(given, 1.0);
        }
        if (!first.hasShape()) {
            throw new InvalidInputException(PATH + ".delta", "is missing, and fitting it needs structure.modal.shapes");
        }
        double fitted = ShapeFits.delta(floors, first);
        if (!Double.isFinite(fitted)) {
            throw new InvalidInputException(
                    PATH + ".delta", "is missing, and fitting it needs a first mode whose shape keeps one sign");
        }
        return fitted;
    }

    private double nodeHeight(Floors floors, Optional<Mode> second) {
        Double given = options.getNodeHeight();
        if (given != null || floors.count() == 1) {
            return requireNonNullElse(given, 1.0);
        }
        return second.map(mode -> ShapeFits.nodeHeight(floors, mode))
                .filter(fitted -> fitted > 0 && fitted <= 1)
                .orElseThrow(() -> new InvalidInputException(
                        PATH + ".nodeHeight",
                        "is missing, and fitting it needs a second mode along the shaking with a node below the roof;"
                                + " give it, or use more modes"));
    }

    private static void warn(SimplifiedCase given, List<Mode> modes, DesignResult result) {
        if (given.ranges().fundamental().hasShape()) {
            given.requireRange(NAME, given.ranges().planar(given.floors()));
        }
        if (given.floors().count() > 1) {
            given.requireRange(NAME, given.ranges().notLongPeriod());
            if (result.getModes().size() == 1) {
                given.requireRange(NAME + " with one mode", given.ranges().firstModeMass(given.floors()));
            }
        }
        double exact = Math.sqrt(modes.stream()
                .mapToDouble(mode ->
                        mode.effectiveMass() * Units.G * given.spectrum().psa(mode.period()))
                .map(shear -> shear * shear)
                .sum());
        if (result.getBaseShear() < LOW_SHEAR * exact) {
            Jobs.warn(
                    given.job(),
                    "The base shear is only " + text(100 * result.getBaseShear() / exact) + "% of the " + text(exact)
                            + " kN that the building's own modes give. Use responseSpectrum.");
        }
    }
}
