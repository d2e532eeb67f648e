package org.ductile.methods.design.walls;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.design.walls.Layout;
import org.ductile.design.walls.Reinforcement;
import org.ductile.events.LimitState;
import org.ductile.events.Request;
import org.ductile.events.Wall;
import org.ductile.events.WallDesignOptions;
import org.ductile.events.WallPlanStructure;
import org.ductile.events.WallSteel;
import org.ductile.events.WallVariant;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.WallPlan;

/** The walls, steel and limit states of a request with {@code design.modalPushover}. */
final class WallProblem {
    static final String FIELD = "design.modalPushover";
    private static final String PLAN = "structure.wallPlan";
    private static final double YIELD_STRAINS = 40;

    /** Any steel ratio would do for a relativeSteel of 1; this one keeps the relative periods near real ones. */
    private static final double UNIT_RATIO = 0.01;

    final WallDesignOptions options;
    final WallPlanStructure plan;
    final WallSteel steel;
    final Layout layout;
    private final Reinforcement reinforcement;

    WallProblem(Request request) {
        options = Objects.requireNonNull(
                Objects.requireNonNull(request.getDesign()).getModalPushover());
        WallPlanStructure given =
                request.getStructure() == null ? null : request.getStructure().getWallPlan();
        if (given == null) {
            throw new InvalidInputException(PLAN, "is missing, and " + FIELD + " needs it");
        }
        plan = given;
        steel = Objects.requireNonNullElseGet(
                options.getSteel(), () -> WallSteel.newBuilder().build());
        reinforcement = new Reinforcement(steel.getFy(), steel.getE(), steel.getTensileRatio(), steel.getBarDiameter());
        layout = distribute(bySteel(request.getDirection()));
    }

    /** Refuses walls or options that the method cannot take. */
    static void check(Request request) {
        WallProblem problem = new WallProblem(request);
        WallDesignOptions options = problem.options;
        if (options.getModalHardening() && options.getVariant() != WallVariant.iterative) {
            throw new InvalidInputException(FIELD + ".modalHardening", "is only for the variant iterative");
        }
        if (request.getRecords() == null) {
            if (options.getVariant() == WallVariant.history || options.getModalHardening()) {
                String use = options.getModalHardening() ? "modalHardening" : "the variant history";
                throw new InvalidInputException("records", "are missing, and " + use + " needs them");
            }
            if (request.getSpectrum() == null) {
                throw new InvalidInputException("records", "are missing, and " + FIELD + " needs them or a spectrum");
            }
        } else if (request.getRecords().getScale() != null
                && request.getRecords().getScale().getToSpectrum() != null) {
            throw new InvalidInputException(
                    "records.scale.toSpectrum",
                    "needs a first period, which walls have only after their design; use match with from and to, in s");
        }
        if (problem.steel.getMinRatio() > problem.steel.getMaxRatio()) {
            throw new InvalidInputException(FIELD + ".steel.minRatio", "must not be above maxRatio");
        }
        Set<String> names = new HashSet<>();
        for (LimitState state : problem.states()) {
            if (!names.add(state.getName())) {
                throw new InvalidInputException(FIELD + ".limitStates[" + names.size() + "].name", "is used twice");
            }
        }
    }

    List<LimitState> states() {
        return options.getLimitStates().isEmpty()
                ? List.of(LimitState.newBuilder().setName("ultimate").build())
                : options.getLimitStates();
    }

    /** A wall's own limit replaces that of the default limit state, and caps those of given ones. */
    double[] limits(LimitState state) {
        double strain = Objects.requireNonNullElse(state.getSteelStrain(), YIELD_STRAINS * reinforcement.yieldStrain());
        return IntStream.range(0, layout.count())
                .mapToDouble(i -> {
                    Double own = plan.getWalls().get(i).getLimitDisplacement();
                    double limit = Math.min(
                            state.getDrift() * plan.getHeight(),
                            reinforcement.displacementAt(strain, size(i, "length"), plan.getHeight()));
                    if (own == null) {
                        return limit;
                    }
                    return options.getLimitStates().isEmpty() ? own : Math.min(own, limit);
                })
                .toArray();
    }

    /** A wall's yield moment for a steel ratio of 1, kN m. */
    double unitMoment(int i) {
        return reinforcement.unitMoment(size(i, "length"), size(i, "thickness"));
    }

    private Layout bySteel(double direction) {
        List<WallPlan.Wall> walls = new ArrayList<>();
        for (Wall wall : plan.getWalls()) {
            int i = walls.size();
            for (String designed : List.of("stiffness", "strength")) {
                if (wall.get(designed) != null) {
                    throw new InvalidInputException(path(i, designed), "is what " + FIELD + " finds; leave it out");
                }
            }
            if (wall.getRelativeSteel() != null && options.getStrengthEccentricity() != null) {
                throw new InvalidInputException(path(i, "relativeSteel"), "cannot be given with strengthEccentricity");
            }
            double strength = UNIT_RATIO
                    * Objects.requireNonNullElse(wall.getRelativeSteel(), 1.0)
                    * unitMoment(i)
                    / plan.getHeight();
            double yielding = Objects.requireNonNullElse(
                    wall.getYieldDisplacement(), reinforcement.yieldDisplacement(size(i, "length"), plan.getHeight()));
            walls.add(new WallPlan.Wall(
                    wall.getX(), wall.getY(), Direction.of(wall.getAngle()), strength / yielding, strength));
        }
        Diaphragm floor = new Diaphragm(plan.getMass(), plan.getInertia(), 0, 0);
        return new Layout(new WallPlan(floor, plan.getHeight(), walls), Direction.of(direction));
    }

    private Layout distribute(Layout bySteel) {
        try {
            bySteel.requireRestraint();
        } catch (InvalidInputException e) {
            throw e.within(PLAN);
        }
        Double eccentricity = options.getStrengthEccentricity();
        Layout along;
        try {
            along = eccentricity == null ? bySteel : bySteel.withEccentricity(eccentricity);
        } catch (InvalidInputException e) {
            throw e.within(FIELD);
        }
        int[] across = IntStream.range(0, along.count()).filter(along::isAcross).toArray();
        int[] open = IntStream.of(across)
                .filter(i -> plan.getWalls().get(i).getRelativeSteel() == null)
                .toArray();
        if (open.length > 0 && open.length < across.length) {
            throw new InvalidInputException(
                    path(open[0], "relativeSteel"),
                    "is missing; give it for all walls across the shaking, or for none");
        }
        return open.length == 0 ? along : along.withEqualStrengthAcross();
    }

    private double size(int i, String field) {
        if (plan.getWalls().get(i).get(field) instanceof Double value) {
            return value;
        }
        throw new InvalidInputException(path(i, field), "is missing, and " + FIELD + " needs it");
    }

    private static String path(int i, String field) {
        return PLAN + ".walls[" + i + "]." + field;
    }
}
