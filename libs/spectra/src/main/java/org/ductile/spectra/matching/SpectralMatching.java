package org.ductile.spectra.matching;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ductile.core.Cancellation;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.spectra.design.PeriodGrid;
import org.ductile.spectra.matching.ControlOscillator.Peak;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Matches a record to a design spectrum by adding wavelets, after Lilhanand and Tseng (1988) and Al Atik and
 * Abrahamson (2010).
 *
 * <p>The record is first scaled to the target. Each round then gives every controlling peak a wavelet, and finds the
 * amplitudes by damped least squares (Levenberg and Marquardt). The damping keeps the change small, and rises after a
 * round that does not lower the misfit.
 */
public final class SpectralMatching {
    /**
     * The matched motion is the original with the wavelets added, times the factor.
     *
     * @param misfit the largest relative distance from the target
     */
    public record Match(double factor, List<Wavelet> wavelets, double misfit, double pga) {}

    private static final double PERIOD_RATIO = 1.008;
    /** One control period in so many always takes part in a round; the others where the misfit is large. */
    private static final int STRIDE = 3;

    private static final double TOLERANCE = 0.05;
    private static final double MOST_RESTRAINT = 0.3;
    private static final int MOST_ROUNDS = 50;
    private static final int LEAST_SAMPLES_A_PERIOD = 4;
    private static final int MOST_SAMPLES = 200_000;

    private final List<ControlOscillator> controls;
    private final Map<Wavelet, Double> amplitudes = new LinkedHashMap<>();
    private Accelerogram current;
    private double[] levels;
    private double restraint = MOST_RESTRAINT;

    private SpectralMatching(Accelerogram motion, List<ControlOscillator> controls) {
        this.controls = controls;
        current = motion;
        levels = levels(motion);
    }

    /** Matches over a range of periods, s. */
    public static Match match(Accelerogram motion, DesignSpectrum target, double damping, double from, double to) {
        if (from < LEAST_SAMPLES_A_PERIOD * motion.dt() - 1e-12) {
            throw new InvalidInputException(
                    "from",
                    "must be at least four time steps, " + Numbers.text(LEAST_SAMPLES_A_PERIOD * motion.dt()) + " s");
        }
        if (motion.length() > MOST_SAMPLES) {
            throw new InvalidInputException("a record of more than " + MOST_SAMPLES + " samples cannot be matched");
        }
        List<ControlOscillator> controls = Arrays.stream(PeriodGrid.over(target, from, to, PERIOD_RATIO))
                .mapToObj(period -> new ControlOscillator(period, damping, target.psa(period), motion))
                .toList();
        return new SpectralMatching(motion, controls).run();
    }

    private Match run() {
        double factor = misfit() <= TOLERANCE
                ? 1
                : Math.exp(-Arrays.stream(levels).map(Math::log).average().orElseThrow());
        current = current.scaled(factor);
        levels = Numbers.times(levels, factor);
        Match best = state(factor);
        for (int round = 0; round < MOST_ROUNDS && best.misfit() > TOLERANCE; round++) {
            Cancellation.check();
            adjust();
            if (misfit() < best.misfit()) {
                best = state(factor);
            }
        }
        return best;
    }

    private Match state(double factor) {
        List<Wavelet> wavelets = amplitudes.entrySet().stream()
                .map(entry -> entry.getKey().withAmplitude(entry.getValue() / factor))
                .toList();
        return new Match(factor, wavelets, misfit(), current.pga());
    }

    private void adjust() {
        double[] samples = current.samples();
        List<Peak> peaks = IntStream.range(0, levels.length)
                .parallel()
                .filter(i -> i % STRIDE == 0 || (Math.abs(levels[i] - 1) > TOLERANCE / 2 && isWorstNearby(i)))
                .mapToObj(i -> controls.get(i).peaks(samples, levels[i]))
                .flatMap(List::stream)
                .toList();
        List<Wavelet> wavelets = peaks.stream()
                .flatMap(peak -> peak.oscillator().waveletsFor(peak, samples.length))
                .distinct()
                .toList();
        if (wavelets.isEmpty()) {
            return;
        }
        List<double[]> shapes =
                wavelets.stream().map(wavelet -> wavelet.shape(current.dt())).toList();
        DMatrixRMaj sensitivities = new DMatrixRMaj(peaks.size(), wavelets.size());
        double[] strongest = new double[wavelets.size()];
        for (int j = 0; j < wavelets.size(); j++) {
            double[] column = new double[peaks.size()];
            for (int i = 0; i < column.length; i++) {
                column[i] = peaks.get(i).oscillator().sensitivity(peaks.get(i), wavelets.get(j), shapes.get(j));
            }
            strongest[j] = Math.max(Numbers.peak(column), 1 / current.pga() / 100);
            for (int i = 0; i < column.length; i++) {
                sensitivities.set(i, j, column[i] / strongest[j]);
            }
        }
        DMatrixRMaj shortfalls = new DMatrixRMaj(
                peaks.stream().mapToDouble(peak -> 1 - peak.level()).toArray());
        DMatrixRMaj normal = new DMatrixRMaj(wavelets.size(), wavelets.size());
        CommonOps_DDRM.multInner(sensitivities, normal);
        DMatrixRMaj gradient = CommonOps_DDRM.multTransA(sensitivities, shortfalls, null);
        while (true) {
            double[] solution = solve(normal, gradient);
            List<Wavelet> sized = IntStream.range(0, solution.length)
                    .mapToObj(j -> wavelets.get(j).withAmplitude(solution[j] / strongest[j]))
                    .toList();
            if (accept(sized, shapes, restraint >= MOST_RESTRAINT)) {
                restraint = Math.max(restraint / 3, 0.0001);
                return;
            }
            restraint = Math.min(4 * restraint, MOST_RESTRAINT);
        }
    }

    private boolean isWorstNearby(int control) {
        return IntStream.of(control - 1, control + 1)
                .filter(i -> i >= 0 && i < levels.length)
                .allMatch(i -> Math.abs(levels[i] - 1) <= Math.abs(levels[control] - 1));
    }

    private double[] solve(DMatrixRMaj normal, DMatrixRMaj gradient) {
        DMatrixRMaj restrained = normal.copy();
        for (int j = 0; j < restrained.numRows; j++) {
            restrained.add(j, j, restraint);
        }
        DMatrixRMaj solution = new DMatrixRMaj(gradient.numRows, 1);
        return CommonOps_DDRM.solveSPD(restrained, gradient, solution) ? solution.data : new double[gradient.numRows];
    }

    /** Keeps the wavelets if they lower the misfit, or if forced to, which gets out of a dead end. */
    private boolean accept(List<Wavelet> wavelets, List<double[]> shapes, boolean forced) {
        double[] samples = current.samples();
        for (int j = 0; j < wavelets.size(); j++) {
            wavelets.get(j).addTo(samples, shapes.get(j));
        }
        Accelerogram trial = new Accelerogram(current.dt(), samples);
        double[] trialLevels = levels(trial);
        if (!forced && squaredError(trialLevels) > squaredError(levels)) {
            return false;
        }
        current = trial;
        levels = trialLevels;
        wavelets.forEach(wavelet -> amplitudes.merge(wavelet.withAmplitude(1), wavelet.amplitude(), Double::sum));
        return true;
    }

    private double[] levels(Accelerogram motion) {
        return controls.parallelStream()
                .mapToDouble(control -> control.level(motion))
                .toArray();
    }

    private double misfit() {
        return Arrays.stream(levels).map(level -> Math.abs(level - 1)).max().orElseThrow();
    }

    private static double squaredError(double[] levels) {
        return Arrays.stream(levels).map(level -> (level - 1) * (level - 1)).sum();
    }
}
