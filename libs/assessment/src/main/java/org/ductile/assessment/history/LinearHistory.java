package org.ductile.assessment.history;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ductile.core.AnalysisException;
import org.ductile.core.Numbers;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.response.Quantity;
import org.ductile.structure.response.Response;

/**
 * Linear response history by modal superposition (Cruz and Chopra 1985, Part I, 3.1). Every quantity is the sum over
 * the modes of its value under a pseudo-acceleration of 1 g, times the mode's pseudo-acceleration at that time.
 *
 * <p>The modes are solved exactly, at points between the samples too. The sums are formed at every sample, and between
 * two samples only for a quantity that could pass its peak there. Immutable, so records may run in parallel.
 */
public final class LinearHistory {
    /** At 100 points a period, sampling misses a harmonic's peak by at most 0.05%. */
    private static final int POINTS_A_PERIOD = 100;

    private static final double SHORTEST_STEP = 2.5e-4;
    private static final double MOST_OPERATIONS = 1e11;

    /** A mode whose Γφ stays below this is not excited: what is left is rounding. */
    private static final double UNEXCITED = 1e-9;

    private final Floors floors;
    private final List<Mode> modes;
    private final int[] excited;
    private final double[] dampingRatios;

    /** By excited mode: all quantities end to end, under 1 g. */
    private final double[][] unit;

    /** For modes with shapes, longest period first. */
    public LinearHistory(Floors floors, List<Mode> modes, Damping damping, double ratio) {
        this.floors = floors;
        this.modes = List.copyOf(modes);
        double[] omegas = modes.stream().mapToDouble(Mode::omega).toArray();
        double[] coefficients = damping.coefficients(ratio, omegas);
        dampingRatios = IntStream.range(0, omegas.length)
                .mapToDouble(n -> coefficients[n] / (2 * omegas[n]))
                .toArray();
        excited = IntStream.range(0, modes.size())
                .filter(n -> Math.abs(modes.get(n).participation())
                                * Numbers.peak(modes.get(n).shape())
                        > UNEXCITED)
                .toArray();
        if (excited.length == 0) {
            throw new AnalysisException("the shaking excites no mode that has a shape");
        }
        unit = Arrays.stream(excited)
                .mapToObj(n -> Response.of(modes.get(n), floors, 1))
                .map(response -> Arrays.stream(Quantity.values())
                        .flatMapToDouble(quantity -> Arrays.stream(response.get(quantity)))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The peaks from rest to one first period after the record. */
    public LinearPeaks under(Accelerogram motion) {
        double shortest = modes.get(excited[excited.length - 1]).period();
        int points = (int) Math.ceil(motion.dt() / Math.max(SHORTEST_STEP, shortest / POINTS_A_PERIOD));
        double samples = motion.length() + Math.ceil(modes.get(excited[0]).period() / motion.dt());
        if (samples * excited.length * (10.0 * points + 2.0 * unit[0].length) > MOST_OPERATIONS
                || samples > Integer.MAX_VALUE) {
            throw new AnalysisException("the linear history would take more than " + Numbers.text(MOST_OPERATIONS)
                    + " operations; shorten the record, or check the units of masses and stiffnesses");
        }
        ModalStep[] steps = Arrays.stream(excited)
                .mapToObj(n -> ModalStep.of(modes.get(n).omega(), dampingRatios[n], motion.dt() / points))
                .toArray(ModalStep[]::new);
        ModalSuperposition sum = new ModalSuperposition(unit, steps, points);
        double[] ground = new double[points + 1];
        for (int sample = 0; sample < samples; sample++) {
            motion.interpolate(sample, points, ground);
            sum.advance(ground);
        }
        double[] psa = new double[modes.size()];
        for (int n = 0; n < excited.length; n++) {
            psa[excited[n]] = sum.modalPeak(n);
        }
        return new LinearPeaks(byQuantity(sum.peaks()), psa);
    }

    private Map<Quantity, double[]> byQuantity(double[] peaks) {
        Response layout = Response.of(modes.get(excited[0]), floors, 1);
        Map<Quantity, double[]> quantities = new EnumMap<>(Quantity.class);
        int start = 0;
        for (Quantity quantity : Quantity.values()) {
            int end = start + layout.get(quantity).length;
            quantities.put(quantity, Arrays.copyOfRange(peaks, start, end));
            start = end;
        }
        return quantities;
    }
}
