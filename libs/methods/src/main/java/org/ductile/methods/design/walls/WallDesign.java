package org.ductile.methods.design.walls;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.core.Units;
import org.ductile.design.walls.Layout;
import org.ductile.design.walls.SpectrumDemand;
import org.ductile.events.Combination;
import org.ductile.events.DesignResult;
import org.ductile.events.DesignedWall;
import org.ductile.events.Job;
import org.ductile.events.LimitStateDesign;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.events.Wall;
import org.ductile.events.WallDesignResult;
import org.ductile.events.WallVariant;
import org.ductile.methods.modes.Modes;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.units.UnitSlips;
import org.ductile.pipeline.Jobs;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.structure.Stability;

/** Steps 13 to 15: the walls for the strength that {@link WallRound} found, or that the design spectrum needs. */
final class WallDesign {
    private final Job job;
    private final WallProblem problem;

    WallDesign(Job job) {
        this.job = job;
        this.problem = new WallProblem(job.getRequest());
    }

    /** The design. Adds the designed plan's modes, and warnings, to the job. */
    DesignResult design() {
        WallDesignResult search = Objects.requireNonNullElseGet(job.getWallDesign(), this::onSpectrum);
        job.setWallDesign(null);
        LimitStateDesign governing = search.getLimitStates().stream()
                .filter(state -> state.getName().equals(search.getGoverning()))
                .findFirst()
                .orElseThrow();
        double shear = governing.getBaseShear();
        double factor = shear / problem.layout.baseShear();
        Layout layout = problem.layout.scaled(i -> factor);
        List<DesignedWall> walls = IntStream.range(0, layout.count())
                .mapToObj(i -> wall(layout, i, governing))
                .toList();
        Jobs.warn(job, UnitSlips.ofWalls(problem.plan.getWalls()));
        checkSteel(walls);
        checkRange(search, governing, walls);
        search.getLimitStates().forEach(state -> checkStability(state, shear));
        Structure structure = structure(walls, search);
        Modes.add(job, structure);
        double height = problem.plan.getHeight();
        return DesignResult.newBuilder()
                .setMethod("modalPushover")
                .setCombination(search.getVariant() == WallVariant.priestley ? null : Combination.cqc)
                .setBaseShear(shear)
                .setReferencePga(job.getReferencePga())
                .setFloorForces(List.of(shear))
                .setStoreyShears(List.of(shear))
                .setOverturningMoments(List.of(shear * height))
                .setDisplacements(List.of(governing.getRoofDisplacement()))
                .setDrifts(List.of(governing.getRoofDisplacement() / height))
                .setWalls(walls)
                .setModalPushover(search)
                .setStructure(structure)
                .build();
    }

    private WallDesignResult onSpectrum() {
        Request request = job.getRequest();
        DesignSpectrum spectrum = DesignSpectra.of(request).orElseThrow();
        double damping = DesignSpectra.damping(request);
        if (damping != Structures.required(request, "design").getDamping()) {
            Jobs.warn(
                    job, "The design spectrum is for 5% damping, so the walls' design does not use structure.damping.");
        }
        return new LimitStates(
                        problem, factor -> new SpectrumDemand(spectrum, factor, damping), text -> Jobs.warn(job, text))
                .solve();
    }

    private DesignedWall wall(Layout layout, int i, LimitStateDesign state) {
        double moment = layout.wall(i).strength() * problem.plan.getHeight();
        double displacement = state.getWallDisplacements().get(i);
        return DesignedWall.newBuilder()
                .setStrength(layout.wall(i).strength())
                .setStiffness(layout.wall(i).stiffness())
                .setMoment(moment)
                .setSteelRatio(moment / problem.unitMoment(i))
                .setYieldDisplacement(layout.yieldDisplacement(i))
                .setLimitDisplacement(state.getLimitDisplacements().get(i))
                .setDisplacement(displacement)
                .setDuctility(displacement / layout.yieldDisplacement(i))
                .build();
    }

    /** An evaluation shakes with the records as they are, so the walls carry the limits that go with that shaking. */
    private Structure structure(List<DesignedWall> designed, WallDesignResult search) {
        List<LimitStateDesign> unscaled = IntStream.range(
                        0, search.getLimitStates().size())
                .filter(n -> problem.states().get(n).getFactor() == 1)
                .mapToObj(search.getLimitStates()::get)
                .toList();
        if (unscaled.isEmpty() && job.getRequest().getEvaluation() != null) {
            Jobs.warn(job, "No limit state has a factor of 1, so a history of the design has no performance index.");
        }
        List<Wall> walls = new ArrayList<>();
        for (Wall given : problem.plan.getWalls()) {
            int i = walls.size();
            walls.add(Wall.newBuilder()
                    .setX(given.getX())
                    .setY(given.getY())
                    .setAngle(given.getAngle())
                    .setStiffness(designed.get(i).getStiffness())
                    .setStrength(designed.get(i).getStrength())
                    .setLimitDisplacement(unscaled.stream()
                            .map(state -> state.getLimitDisplacements().get(i))
                            .min(Double::compare)
                            .orElse(null))
                    .build());
        }
        Structure structure = Structure.newBuilder(Structures.required(job.getRequest(), "design"))
                .build();
        Objects.requireNonNull(structure.getWallPlan()).setWalls(walls);
        return structure;
    }

    private void checkRange(WallDesignResult search, LimitStateDesign state, List<DesignedWall> walls) {
        List<String> doubts = new ArrayList<>();
        if (state.getModes().get(0).getPeriod() > search.getPeriod()) {
            doubts.add("the mode with most mass is not the longest, as in a torsionally flexible plan");
        }
        if (IntStream.range(0, walls.size()).anyMatch(problem.layout::isSkew)) {
            doubts.add("a wall is skew to the shaking");
        }
        if (IntStream.range(0, walls.size())
                .anyMatch(i -> problem.layout.isAcross(i) && walls.get(i).getDuctility() > 1)) {
            doubts.add("walls across the shaking yield, which weakens the torsional restraint");
        }
        if (!doubts.isEmpty()) {
            Jobs.warn(
                    job,
                    "The walls may move much further than the design expects: " + String.join("; ", doubts)
                            + ". Check the design with evaluation.history.");
        }
    }

    private void checkSteel(List<DesignedWall> walls) {
        for (int i = 0; i < walls.size(); i++) {
            double ratio = walls.get(i).getSteelRatio();
            String needs = "Wall " + (i + 1) + " needs a steel ratio of " + text(100 * ratio) + "%, ";
            if (ratio < problem.steel.getMinRatio()) {
                Jobs.warn(
                        job,
                        needs + "below the practical " + text(100 * problem.steel.getMinRatio())
                                + "%. More steel would move the centre of strength; make the wall thinner or shorter.");
            } else if (ratio > problem.steel.getMaxRatio()) {
                Jobs.warn(
                        job,
                        needs + "above the practical " + text(100 * problem.steel.getMaxRatio())
                                + "%. Make the wall thicker or longer.");
            }
        }
    }

    private void checkStability(LimitStateDesign state, double shear) {
        double coefficient =
                problem.plan.getMass() * Units.G * state.getRoofDisplacement() / (shear * problem.plan.getHeight());
        if (coefficient > Stability.NEGLIGIBLE) {
            Jobs.warn(
                    job,
                    "The design ignores P-delta, which is unsafe here: in the limit state " + state.getName()
                            + " the stability coefficient is " + text(coefficient) + ", above "
                            + text(Stability.NEGLIGIBLE) + ".");
        }
    }
}
