package org.ductile.methods.sizing;

import static org.ductile.core.Numbers.list;
import static org.ductile.core.Numbers.text;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.design.steel.Group;
import org.ductile.design.steel.Ratios;
import org.ductile.design.steel.SeismicDemand;
import org.ductile.design.steel.Sizing;
import org.ductile.design.steel.Trial;
import org.ductile.events.Job;
import org.ductile.events.MemberKind;
import org.ductile.events.Request;
import org.ductile.events.SizedDirection;
import org.ductile.events.SizedGroup;
import org.ductile.events.SizingResult;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Eigenmode;
import org.ductile.structure.Mode;
import org.ductile.structure.model.LoadCase;
import org.ductile.structure.section.Section;
import org.ductile.structure.solver.ElasticModel;
import org.ductile.structure.spatial.SpatialModel.Kind;
import org.ductile.structure.spatial.SpatialModes;

/** The outcome of member design as a result holds it, with its warnings. */
record SizingResults(Job job, Sizing sizing, Sizing.Outcome outcome, SeismicLoads loads) {
    /** A change of period by this share makes what was read at the given periods doubtful. */
    private static final double SHIFT = 0.1;

    private static final double USUAL_DRIFT = 0.025;
    private static final List<String> NOT_CHECKED = List.of(
            "connections, panel zones, splices and bases",
            "the braces of beams",
            "deflection, vibration, wind and fire",
            "patterned live load",
            "torsion in members",
            "floors and foundations");

    SizingResult report() {
        ElasticModel frame = outcome.trial().frame();
        SpatialModes modes = SpatialModes.solve(frame);
        SizingResult result = new SizingResult(
                outcome.groups().stream().map(this::group).toList(),
                Sizing.weight(frame),
                modes.modes().stream()
                        .limit(job.getDraft().getModes().size())
                        .map(Eigenmode::period)
                        .toList(),
                List.of(direction(0), direction(1)),
                outcome.rounds(),
                NOT_CHECKED);
        warnOfPeriods(result);
        warnOfLoads(result, modes);
        return result;
    }

    private SizedGroup group(Group group) {
        Trial trial = outcome.trial();
        Section section = group.first(trial.frame()).section();
        Ratios ratios = trial.ratios(group);
        boolean column = group.kind() == Kind.COLUMN;
        return SizedGroup.newBuilder()
                .setStorey(group.storey() + 1)
                .setKind(column ? MemberKind.column : MemberKind.beam)
                .setPosition(group.position())
                .setCount(group.members().size())
                .setSection(section.name())
                .setWeight(Sizing.DENSITY * section.area() * group.length(trial.frame()))
                .setUtilisation(ratios.utilisation())
                .setGovernedBy(ratios.governedBy())
                .setMember(trial.critical(group).label().name())
                .setBending(ratios.bending())
                .setShear(ratios.shear())
                .setAxial(column ? ratios.axial() : null)
                .setStrongColumn(column ? ratios.strongColumn() : null)
                .setCompactness(ratios.compactness())
                .setBracing(
                        column || Objects.requireNonNull(section.plates()).box()
                                ? null
                                : sizing.bracing(group, section))
                .build();
    }

    private SizedDirection direction(int axis) {
        SeismicDemand shaking = outcome.trial().shakings().get(axis);
        return new SizedDirection(
                job.getRequest().getDirection() + 90.0 * axis,
                loads.givenPeriod(axis),
                shaking.period(),
                shaking.forces().along().baseShear(),
                list(shaking.drifts()),
                IntStream.range(0, shaking.drifts().length)
                        .mapToDouble(storey -> outcome.trial().stability(shaking, storey))
                        .max()
                        .orElseThrow());
    }

    private void warnOfPeriods(SizingResult result) {
        Request request = job.getRequest();
        boolean held = loads.holdsPeriods();
        Optional<String> stale = loads.method().givenFrameOnly();
        result.getDirections().stream()
                .filter(one -> Math.abs(one.getPeriod() / one.getGivenPeriod() - 1) > SHIFT)
                .filter(one -> held || stale.isPresent() || request.getRecords() != null)
                .findFirst()
                .ifPresent(one -> Jobs.warn(
                        job,
                        "Sizing moves the period from " + text(one.getGivenPeriod()) + " s to " + text(one.getPeriod())
                                + " s, but "
                                + (held
                                        ? "the forces are"
                                        : stale.map(name -> name + " and any scaling of records are")
                                                .orElse("any scaling of records is"))
                                + " for the given frame. Send design.structure again to bring them up to date."));
        double longest = result.getPeriods().get(0);
        if (!held
                && DesignSpectra.of(request)
                        .filter(spectrum -> !spectrum.covers(longest))
                        .isPresent()) {
            Jobs.warn(
                    job,
                    "The spectrum does not cover the sized frame's period of " + text(longest)
                            + " s. Its nearest end value is used there.");
        }
    }

    private void warnOfLoads(SizingResult result, SpatialModes modes) {

        loads.warnings(modes).stream()
                .filter(warning -> !job.getDraft().getWarnings().contains(warning))
                .forEach(warning -> Jobs.warn(job, "For the sized frame: " + warning));
        double mass = loads.massShare(modes);
        if (mass < Mode.ENOUGH_MASS && loads.method().isModal()) {
            Jobs.warn(
                    job,
                    "The members are sized with modes that hold only " + text(100 * mass)
                            + "% of the mass along one axis, so they may be too weak. Raise modes.count.");
        }
        if (Arrays.stream(outcome.trial().frame().model().floorLoads(LoadCase.of(1, 0)))
                .anyMatch(load -> load == 0)) {
            Jobs.warn(job, "A floor has no deadLoad, so the members are sized without its weight.");
        }
        double drift = result.getDirections().stream()
                .flatMap(one -> one.getDrifts().stream())
                .reduce(0.0, Math::max);
        if (drift > USUAL_DRIFT && Resizing.options(job.getRequest()).getDriftLimit() == null) {
            Jobs.warn(
                    job,
                    "The sized frame is expected to drift by " + text(100 * drift)
                            + "%, more than codes allow. Give design.sizing.driftLimit to stiffen it.");
        }
    }
}
