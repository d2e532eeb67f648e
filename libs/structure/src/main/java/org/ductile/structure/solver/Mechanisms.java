package org.ductile.structure.solver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.Vectors;
import org.ductile.structure.model.Doubts;
import org.ductile.structure.model.Floor;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.FloorFreedoms;
import org.ductile.structure.spatial.StoreyDrifts;

/**
 * Refuses a model that can move without straining a member, and says where and which way.
 *
 * <p>Inverse iteration from random loads finds the softest way to move. Its strain energy is then summed over the
 * members, where rounding leaves a mechanism some 1e-25 of what the freedoms would store one at a time. The softest
 * real building keeps over 1e-11, so neither a small pivot nor a stiff link can mislead.
 */
final class Mechanisms {
    /** Of a freedom's own stiffness. */
    private static final double WEAK_SPRING = 1e-12;

    private static final double NO_ENERGY = 1e-16;
    private static final int ITERATIONS = 2;
    private static final long SEED = 1;

    private final Model model;
    private final Freedoms freedoms;
    private final List<Element> elements;

    /** By freedom: the stiffness of its node's or floor's movements together, or of its rotations; never 0. */
    private final double[] scales;

    Mechanisms(Model model, Freedoms freedoms, List<Element> elements, double[] diagonal) {
        this.model = model;
        this.freedoms = freedoms;
        this.elements = elements;
        Map<Integer, Double> sums = new HashMap<>();
        for (int freedom = 0; freedom < diagonal.length; freedom++) {
            sums.merge(group(freedom), diagonal[freedom], Double::sum);
        }
        scales = new double[diagonal.length];
        Arrays.setAll(scales, freedom -> Math.max(1, sums.getOrDefault(group(freedom), 0.0)));
    }

    private int group(int freedom) {
        return freedom < freedoms.floors()
                ? -1 - (freedom % Diaphragm.FREEDOMS == 1 ? freedom - 1 : freedom)
                : 2 * freedoms.node(freedom) + (freedoms.turns(freedom) ? 1 : 0);
    }

    double weakSpring(int freedom) {
        return WEAK_SPRING * scales[freedom];
    }

    /**
     * While the floors are held.
     *
     * @param solver gives the displacements of all freedoms under loads at all
     * @param singular whether there is known to be a mechanism
     */
    void refuseAtJoints(UnaryOperator<double[]> solver, boolean singular) {
        double[] weights = scales.clone();
        Arrays.setAll(weights, i -> i < freedoms.floors() || freedoms.turns(i) ? 0 : scales[i]);
        double[] shape = softest(weights, solver);
        if (singular || strainsNothing(shape, weights, shape)) {
            int node = IntStream.range(0, model.nodes().size())
                    .boxed()
                    .max(Comparator.comparingDouble(one -> movement(one, shape).length()))
                    .orElseThrow();
            throw refusal("node " + model.nodes().get(node).name() + " "
                    + way(movement(node, shape).unit()));
        }
    }

    /** {@code expand} gives the displacements of all freedoms for those of the floors. */
    void refuseAtFloors(double[][] condensed, UnaryOperator<double[]> expand) {
        FloorFreedoms moving = new FloorFreedoms(model.planar());
        double[] weights = moving.extend(moving.restrict(Arrays.copyOf(scales, freedoms.floors())));
        for (int i = 0; i < weights.length; i++) {
            condensed[i][i] += weakSpring(i);
        }
        double[] shape =
                softest(weights, loads -> moving.solve(condensed, loads).orElse(loads));
        if (strainsNothing(shape, weights, expand.apply(shape))) {
            List<Diaphragm> floors =
                    model.floors().stream().map(Floor::diaphragm).toList();
            throw refusal(StoreyDrifts.largest(floors, shape));
        }
    }

    private static double[] softest(double[] weights, UnaryOperator<double[]> solver) {
        Random random = new Random(SEED);
        double[] shape = new double[weights.length];
        Arrays.setAll(shape, i -> weights[i] == 0 ? 0 : random.nextGaussian() / Math.sqrt(weights[i]));
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            double[] loads = shape;
            Arrays.setAll(loads, i -> weights[i] * loads[i]);
            shape = solver.apply(loads);
        }
        return shape;
    }

    private boolean strainsNothing(double[] shape, double[] weights, double[] displacements) {
        double energy = 0;
        for (Element element : elements) {
            energy += strain(element, element.deformations(displacements));
        }
        return energy < NO_ENERGY * Vectors.dot(shape, weights, shape);
    }

    /** As force squared over stiffness, so that the rounding of a pin's large rotation does not count. */
    private static double strain(Element element, double[] deformations) {
        double[] forces = element.forces(deformations);
        double energy = 0;
        for (int basic = 0; basic < Element.BASICS; basic++) {
            energy += forces[basic] == 0 ? 0 : forces[basic] * forces[basic] / element.rigidity(basic);
        }
        return energy;
    }

    private Vector3 movement(int node, double[] shape) {
        double[] along = IntStream.rangeClosed(0, Freedoms.Z)
                .map(slot -> freedoms.of(node, slot))
                .mapToDouble(freedom -> freedom == Freedoms.HELD ? 0 : shape[freedom])
                .toArray();
        return new Vector3(along[0], along[1], along[2]);
    }

    private static String way(Vector3 unit) {
        double[] sizes = {Math.abs(unit.x()), Math.abs(unit.y()), Math.abs(unit.z())};
        String[] ways = {"along x", "along y", "vertically, along z"};
        int most = sizes[2] >= Math.max(sizes[0], sizes[1]) ? 2 : sizes[0] >= sizes[1] ? 0 : 1;
        return (sizes[most] > 0.99 ? "" : "mostly ") + ways[most];
    }

    private InvalidInputException refusal(String what) {
        return new InvalidInputException("the building is a mechanism: nothing holds " + what
                + ". Check the pins and supports there"
                + (Doubts.isFlat(model) ? ", or give planar: true, since all nodes lie in the x-z plane" : ""));
    }
}
