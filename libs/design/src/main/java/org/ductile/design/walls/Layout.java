package org.ductile.design.walls;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.Vectors;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.WallPlan;
import org.ductile.structure.spatial.WallPlan.Wall;

/**
 * Elastoplastic walls of relative strengths under shaking in one direction: steps 4 to 6. A wall's yield displacement
 * does not depend on its strength, so a design only has to find one factor on all strengths and stiffnesses.
 *
 * <p>A wall at right angles to the shaking is across it. Any other is along it, with its strength's component.
 */
public record Layout(WallPlan plan, Direction shaking) {
    private static final double NEGLIGIBLE = 1e-6;

    public int count() {
        return plan.walls().size();
    }

    public Wall wall(int i) {
        return plan.walls().get(i);
    }

    public double yieldDisplacement(int i) {
        return wall(i).strength() / wall(i).stiffness();
    }

    public boolean isAcross(int i) {
        return Math.abs(share(i)) < NEGLIGIBLE;
    }

    /** Whether a wall is neither parallel nor at right angles to the shaking. */
    public boolean isSkew(int i) {
        return !isAcross(i) && Math.abs(share(i)) < 1 - NEGLIGIBLE;
    }

    /** Step 15. */
    public double baseShear() {
        return along().mapToDouble(this::shear).sum();
    }

    /** The centre of strength, over the distance between the outer walls along the shaking. */
    public double strengthEccentricity() {
        return width() < NEGLIGIBLE ? 0 : strengthCentre() / width();
    }

    /** Each wall with its strength and stiffness times a factor. */
    public Layout scaled(IntToDoubleFunction factor) {
        List<Wall> walls = IntStream.range(0, count())
                .mapToObj(i -> new Wall(
                        wall(i).x(),
                        wall(i).y(),
                        wall(i).direction(),
                        wall(i).stiffness() * factor.applyAsDouble(i),
                        wall(i).strength() * factor.applyAsDouble(i)))
                .toList();
        return new Layout(new WallPlan(plan.floor(), plan.height(), walls), shaking);
    }

    /** Step 4a: one factor on the walls to the right of the wanted centre of strength puts it there. */
    public Layout withEccentricity(double eccentricity) {
        double centre = eccentricity * width();
        IntPredicate right = i -> !isAcross(i) && offset(i) > centre;
        double toRight = along().filter(right)
                .mapToDouble(i -> shear(i) * (offset(i) - centre))
                .sum();
        double toLeft = along().filter(right.negate())
                .mapToDouble(i -> shear(i) * (centre - offset(i)))
                .sum();
        if (Math.min(toLeft, toRight) <= NEGLIGIBLE * Math.max(toLeft, toRight)) {
            throw new InvalidInputException(
                    "strengthEccentricity",
                    "must put the centre of strength between the outer walls along the shaking");
        }
        return scaled(i -> right.test(i) ? toLeft / toRight : 1);
    }

    /** The walls across the shaking share equally the strength of those along it. */
    public Layout withEqualStrengthAcross() {
        double each = baseShear() / (double) across().count();
        return scaled(i -> isAcross(i) ? each / wall(i).strength() : 1);
    }

    /** Refuses a plan outside the method's range. */
    public void requireRestraint() {
        if (along().findAny().isEmpty()) {
            throw new InvalidInputException("walls", "none lies along the shaking; check direction and their angles");
        }
        double gyration = plan.floor().inertia() / plan.floor().mass();
        if (twistStiffness()
                <= NEGLIGIBLE
                        * gyration
                        * across().mapToDouble(i -> wall(i).stiffness()).sum()) {
            throw new InvalidInputException(
                    "walls",
                    "give no torsional restraint: once those along the shaking yield, nothing stops the floor from"
                            + " turning. The method needs walls at right angles to the shaking, on at least two lines");
        }
    }

    IntStream along() {
        return IntStream.range(0, count()).filter(i -> !isAcross(i));
    }

    IntStream across() {
        return IntStream.range(0, count()).filter(this::isAcross);
    }

    /** A wall's displacement when the floor moves by a unit along the shaking. */
    double share(int i) {
        return wall(i).direction().cos() * shaking.cos() + wall(i).direction().sin() * shaking.sin();
    }

    /** For a wall along the shaking: how far to the right of the centre of mass its force acts, m. */
    double offset(int i) {
        return plan.movement(wall(i))[2] / share(i);
    }

    double strengthCentre() {
        return along().mapToDouble(i -> shear(i) * offset(i)).sum() / baseShear();
    }

    /** For a wall across the shaking: its distance from the centre of such walls' stiffness, m. */
    double arm(int i) {
        return position(i)
                - across().mapToDouble(j -> wall(j).stiffness() * position(j)).sum()
                        / across().mapToDouble(j -> wall(j).stiffness()).sum();
    }

    /** The torsional stiffness of the walls across the shaking, kN m. */
    double twistStiffness() {
        return across().mapToDouble(i -> wall(i).stiffness() * Math.pow(arm(i), 2))
                .sum();
    }

    /** Each wall's displacement, from the floor's three. */
    double[] wallDisplacements(double[] floor) {
        return plan.walls().stream()
                .map(plan::movement)
                .mapToDouble(unit -> Vectors.dot(unit, floor))
                .toArray();
    }

    private double position(int i) {
        return shaking.along(wall(i).x(), wall(i).y());
    }

    private double shear(int i) {
        return wall(i).strength() * Math.abs(share(i));
    }

    private double width() {
        return along().mapToDouble(this::offset).max().orElse(0)
                - along().mapToDouble(this::offset).min().orElse(0);
    }
}
