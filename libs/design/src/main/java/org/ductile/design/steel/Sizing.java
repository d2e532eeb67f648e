package org.ductile.design.steel;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ductile.core.AnalysisException;
import org.ductile.core.Cancellation;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.section.Section;
import org.ductile.structure.solver.ElasticModel;
import org.ductile.structure.solver.Element;
import org.ductile.structure.spatial.SpatialModel.Kind;
import org.ductile.structure.spatial.SpatialModes;

/**
 * Sizes a special moment frame. Each round analyses the frame, and gives each group the lightest section that passes:
 * beams first, then columns from the roof down. Once a choice repeats, sections may only grow, which ends any cycle.
 * Then each storey that is too soft gets the step that stiffens it most for its weight, until none is. The frame that
 * is returned passes every check under its own forces.
 */
public final class Sizing {
    /** t/m³. */
    public static final double DENSITY = 7.85;

    private static final int FREE_ROUNDS = 15;
    private static final int MOST_ROUNDS = 300;
    /** The least growth of the second moment in a step for stiffness. */
    private static final double STEP = 1.1;

    /** The last analysis, whose frame has the chosen sections. */
    public record Outcome(Trial trial, List<Group> groups, int rounds) {}

    private final ElasticModel given;
    private final Rules rules;
    private final List<Group> groups;

    public Sizing(ElasticModel given, Rules rules) {
        this.given = given;
        this.rules = rules;
        groups = Group.of(given, rules.byPosition());
    }

    /** The weight of a frame's members on centre lines, t. */
    public static double weight(ElasticModel frame) {
        return DENSITY
                * frame.elements().stream()
                        .mapToDouble(
                                member -> member.length() * member.section().area())
                        .sum();
    }

    /** The largest spacing of the lateral braces that an I beam is taken to have, m. */
    public double bracing(Group group, Section section) {
        return strengths(group, section).bracing(rules.expectedYield());
    }

    /**
     * The sized frame.
     *
     * @param earthquake the response of a frame with these modes along two directions at right angles
     * @param storeyFactors on each storey's seismic member forces
     * @throws AnalysisException if no candidate is enough, or the sections do not settle
     */
    public Outcome size(Function<SpatialModes, List<SeismicDemand>> earthquake, double[] storeyFactors) {
        ElasticModel frame = given;
        Set<List<Section>> seen = new HashSet<>();
        boolean growing = false;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            Cancellation.check();
            Section[] before = frame.elements().stream().map(Element::section).toArray(Section[]::new);
            Optional<SpatialModes> modes = modes(frame);
            if (modes.isEmpty()) {
                frame = frame.with(steadied(before));
                growing = true;
                continue;
            }
            Trial trial = new Trial(frame, rules, earthquake.apply(modes.get()), storeyFactors);
            choose(trial, growing);
            if (Arrays.equals(before, trial.sections)) {
                growing = true;
                if (!stiffen(trial)) {
                    requireStrength(trial);
                    return new Outcome(trial, groups, round);
                }
            }
            growing |= !seen.add(List.of(trial.sections)) || round >= FREE_ROUNDS;
            frame = frame.with(List.of(trial.sections));
        }
        throw new AnalysisException("the sections did not settle in " + MOST_ROUNDS + " rounds of member design");
    }

    /** Empty if the frame is unstable under its weight. */
    private static Optional<SpatialModes> modes(ElasticModel frame) {
        try {
            return Optional.of(SpatialModes.solve(frame));
        } catch (InvalidInputException unstable) {
            return Optional.empty();
        }
    }

    private List<Section> steadied(Section[] before) {
        Section[] sections = before.clone();
        groups.forEach(group -> stiffer(group, before).ifPresent(section -> assign(group, section, sections)));
        if (Arrays.equals(before, sections)) {
            throw new AnalysisException("the frame is unstable under its weight with the stiffest sections on offer");
        }
        return List.of(sections);
    }

    private void choose(Trial trial, boolean growing) {
        List<Group> order = new ArrayList<>(groups);
        order.sort(Comparator.comparing((Group group) -> group.kind() != Kind.BEAM)
                .thenComparing(group -> -group.storey()));
        for (Group group : order) {
            Section now = trial.sections[group.members().get(0)];
            if (growing && passes(trial, group, now)) {
                continue;
            }
            List<Section> allowed = candidates(group).stream()
                    .filter(section -> !growing || section.equals(now) || section.area() > now.area())
                    .toList();
            Section chosen = allowed.stream()
                    .filter(section -> passes(trial, group, section))
                    .findFirst()
                    .or(() -> allowed.stream()
                            .min(Comparator.comparingDouble(
                                    section -> trial.ratios(group, section).worst())))
                    .orElse(now);
            assign(group, chosen, trial.sections);
        }
    }

    private static boolean passes(Trial trial, Group group, Section section) {
        return group.members().stream()
                .allMatch(i -> trial.checks.carries(i, section)
                        && trial.checks.of(i, section).worst() <= 1);
    }

    private void requireStrength(Trial trial) {
        for (Group group : groups) {
            Ratios ratios = trial.ratios(group);
            if (!(ratios.worst() <= 1)) {
                throw new AnalysisException("no section on offer is enough for " + group.name() + ": the best, "
                        + group.first(trial.frame()).section().name() + ", has a ratio of " + text(ratios.worst())
                        + " in the check "
                        + (ratios.compactness() > ratios.utilisation() ? "compactness" : ratios.governedBy())
                        + "; offer other sections, or lower the forces");
            }
        }
    }

    /** Takes a step in the softest storeys. False if none is too soft. */
    private boolean stiffen(Trial trial) {
        Section[] before = trial.sections.clone();
        double[] softness = IntStream.range(0, given.floors().count())
                .mapToDouble(storey -> trial.softness(storey, rules.driftLimit()))
                .toArray();
        double worst = Arrays.stream(softness).max().orElseThrow();
        for (int storey = 0; storey < softness.length; storey++) {
            if (softness[storey] > (1 + worst) / 2 && worst > 1) {
                int soft = storey;
                Group best = groups.stream()
                        .filter(group ->
                                group.storey() == soft || (group.storey() == soft - 1 && group.kind() == Kind.BEAM))
                        .filter(group -> stiffer(group, before).isPresent())
                        .max(Comparator.comparingDouble(group -> worth(trial, group, before)))
                        .orElseThrow(() ->
                                new AnalysisException("no sections on offer are stiff enough: storey " + (soft + 1)
                                        + " is left with " + text(softness[soft])
                                        + " times the limit of its drift or its stability coefficient"));
                assign(best, stiffer(best, before).orElseThrow(), trial.sections);
            }
        }
        return !Arrays.equals(before, trial.sections);
    }

    /** Relief for each unit of steel. A floor's beams serve two storeys, so half of theirs counts. */
    private double worth(Trial trial, Group group, Section[] sections) {
        Section stiffer = stiffer(group, sections).orElseThrow();
        double steel = (stiffer.area() - sections[group.members().get(0)].area()) * group.length(given);
        return trial.relief(group, stiffer) * (group.kind() == Kind.BEAM ? 0.5 : 1) / steel;
    }

    private Optional<Section> stiffer(Group group, Section[] sections) {
        Section now = sections[group.members().get(0)];
        return candidates(group).stream()
                .filter(section -> section.area() > now.area() && section.inertia() >= STEP * now.inertia())
                .filter(section -> group.kind() == Kind.BEAM || section.weakInertia() >= now.weakInertia())
                .filter(section -> strengths(group, section).compactness(0, rules.expectedYield()) <= 1)
                .findFirst();
    }

    private Strengths strengths(Group group, Section section) {
        return Strengths.of(section, group.first(given).member().material());
    }

    private List<Section> candidates(Group group) {
        return group.kind() == Kind.BEAM ? rules.beams() : rules.columns();
    }

    private static void assign(Group group, Section section, Section[] sections) {
        group.members().forEach(i -> sections[i] = section);
    }
}
