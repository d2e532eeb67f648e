package org.ductile.design.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ductile.core.AnalysisException;

/**
 * A mode's pushover under the forces Mφ, exact from one wall's yield to the next: step 8. It is kept in the terms of
 * the mode's oscillator: D is the centre of mass's displacement over Γφ, and A the base shear over the effective mass.
 *
 * <p>The curve reverses where a yielding wall moves the centre of mass back, against the push. It has no meaning from
 * there on, so the branch before goes on instead.
 */
public final class ModalCurve {
    /** A point of the curve, with the rates of A and of the walls' displacements by D on the branch that follows. */
    private record Branch(double d, double a, double[] walls, double slope, double[] rates) {}

    /** A yielded wall keeps this share of its stiffness, so that a mechanism has a shape. */
    private static final double RESIDUAL = 1e-8;

    private static final double ROUNDING = 1e-6;
    private static final int EVENTS_A_WALL = 20;

    private final PlanMode mode;
    private final List<Branch> branches = new ArrayList<>();
    private final double reversal;

    ModalCurve(Layout layout, PlanMode mode) {
        this.mode = mode;
        this.reversal = push(layout);
    }

    public PlanMode mode() {
        return mode;
    }

    /** The D at which the curve reverses; infinite if it does not. */
    public double reversal() {
        return reversal;
    }

    /** The values of D at the corners before an end, and that end. */
    public double[] corners(double end) {
        return DoubleStream.concat(branches.stream().mapToDouble(Branch::d).filter(d -> d < end), DoubleStream.of(end))
                .toArray();
    }

    /** A, m/s², for the layout's relative strengths. */
    public double acceleration(double d) {
        Branch branch = branchAt(d);
        return branch.a + branch.slope * (d - branch.d);
    }

    double[] wallDisplacements(double d) {
        Branch branch = branchAt(d);
        return IntStream.range(0, branch.walls.length)
                .mapToDouble(i -> branch.walls[i] + branch.rates[i] * (d - branch.d))
                .toArray();
    }

    /** The D at which the first wall reaches its limit. */
    public double reach(double[] limits) {
        double least = Double.POSITIVE_INFINITY;
        for (Branch branch : branches) {
            if (least <= branch.d) {
                break;
            }
            least = branch.d
                    + IntStream.range(0, limits.length)
                            .mapToDouble(i -> distance(branch.walls[i], branch.rates[i], limits[i]))
                            .min()
                            .orElseThrow();
        }
        return least;
    }

    /**
     * Steps 9 and 10: the bilinear curve with the same first slope, end and area, up to the first wall's limit. If no
     * wall yields before that, it is fitted up to twice the first yield.
     */
    public Oscillator oscillator(double[] limits) {
        if (branches.size() == 1) {
            return new Oscillator(mode.period(), Double.POSITIVE_INFINITY, 0);
        }
        double firstYield = branches.get(1).d;
        double end = Math.min(reversal, reach(limits) > 1.001 * firstYield ? reach(limits) : 2 * firstYield);
        double stiffness = branches.get(0).slope;
        double last = acceleration(end);
        if (stiffness * end - last <= ROUNDING * last) {
            return new Oscillator(mode.period(), Double.POSITIVE_INFINITY, 0);
        }
        double[] corners = corners(end);
        double area = IntStream.range(1, corners.length)
                .mapToDouble(i ->
                        (corners[i] - corners[i - 1]) * (acceleration(corners[i]) + acceleration(corners[i - 1])) / 2)
                .sum();
        double yielding = Math.min(last / stiffness, (2 * area - last * end) / (stiffness * end - last));
        yielding = Math.max(firstYield, yielding);
        return new Oscillator(mode.period(), yielding, Math.max(0, (last / stiffness - yielding) / (end - yielding)));
    }

    private Branch branchAt(double d) {
        int index = branches.size() - 1;
        while (index > 0 && branches.get(index).d > d) {
            index--;
        }
        return branches.get(index);
    }

    /** Fills the branches and returns the reversal. A wall's stretch is the elastic part of its displacement. */
    private double push(Layout layout) {
        int count = layout.count();
        boolean[] yielded = new boolean[count];
        double[] stretches = new double[count];
        double[] walls = new double[count];
        double elastic = Math.pow(mode.period() / (2 * Math.PI), 2);
        double d = 0;
        double a = 0;
        for (int event = 0; event < EVENTS_A_WALL * count; event++) {
            double[] floor = floorRates(layout, yielded);
            double[] rates = layout.wallDisplacements(floor);
            double noise = ROUNDING * Arrays.stream(rates).map(Math::abs).max().orElseThrow();
            int unloading = IntStream.range(0, count)
                    .filter(i -> yielded[i] && rates[i] * Math.signum(stretches[i]) < -noise)
                    .findFirst()
                    .orElse(-1);
            if (unloading >= 0) {
                yielded[unloading] = false;
                continue;
            }
            int next = -1;
            double step = Double.POSITIVE_INFINITY;
            for (int i = 0; i < count; i++) {
                double gap = distance(stretches[i], rates[i], layout.yieldDisplacement(i));
                if (!yielded[i] && Math.abs(rates[i]) > noise && gap < step) {
                    step = gap;
                    next = i;
                }
            }
            double flexibility = layout.shaking().project(floor)[0] / mode.massRatio();
            // Walls that yield together leave no branch between them.
            if (step * noise
                    > ROUNDING
                            * ROUNDING
                            * Arrays.stream(walls).map(Math::abs).max().orElseThrow()) {
                if (!branches.isEmpty() && flexibility < elastic * (1 - ROUNDING)) {
                    return d;
                }
                double[] byD =
                        Arrays.stream(rates).map(rate -> rate / flexibility).toArray();
                branches.add(new Branch(d, a, walls.clone(), 1 / flexibility, byD));
            }
            if (next < 0) {
                return Double.POSITIVE_INFINITY;
            }
            for (int i = 0; i < count; i++) {
                walls[i] += step * rates[i];
                stretches[i] += yielded[i] ? 0 : step * rates[i];
            }
            d += step * flexibility;
            a += step;
            yielded[next] = true;
        }
        throw new AnalysisException("a modal pushover does not settle: its walls keep yielding and unloading");
    }

    /** The floor's displacements for a unit of A. */
    private double[] floorRates(Layout layout, boolean[] yielded) {
        double[] masses = layout.plan().masses();

        double[] load = IntStream.range(0, masses.length)
                .mapToDouble(i -> masses[i] * mode.shape()[i])
                .toArray();
        return layout.scaled(i -> yielded[i] ? RESIDUAL : 1)
                .plan()
                .deflection(load)
                .orElseThrow(() -> new AnalysisException("the walls are a mechanism"));
    }

    /** How long a value takes to reach ±bound at a rate. */
    private static double distance(double value, double rate, double bound) {
        return rate == 0 ? Double.POSITIVE_INFINITY : Math.max(0, (Math.copySign(bound, rate) - value) / rate);
    }
}
