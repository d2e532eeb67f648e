package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.ductile.core.HysteresisRule;
import org.ductile.motion.Accelerogram;
import org.ductile.spectra.InelasticPeaks;
import org.ductile.spectra.SpectraSolver;
import org.ductile.spectra.kernel.Kernel;

/** Compares the strengths of {@link PaperTable} with those of {@link NewmarkStrengths}. It takes a few minutes. */
public final class TableAccuracy {
    private TableAccuracy() {}

    /** A folder of records, and perhaps a file for the reference strengths, g, by record, period and ductility. */
    public static void main(String[] arguments) throws IOException {
        List<Accelerogram> motions =
                Motions.first(PaperTable.RECORDS, Path.of(arguments.length > 0 ? arguments[0] : Motions.PEER));
        SpectraSolver solver = new SpectraSolver(
                PaperTable.DAMPING,
                PaperTable.HARDENING,
                HysteresisRule.BILINEAR,
                PaperTable.DUCTILITIES,
                new double[0],
                Kernel.fastest());
        double[] found = motions.stream()
                .flatMap(motion -> solver.solve(motion, PaperTable.PERIODS).stream())
                .flatMap(ordinates -> ordinates.constantDuctility().stream())
                .mapToDouble(InelasticPeaks::yieldCoefficient)
                .toArray();
        double[] expected = motions.parallelStream()
                .flatMapToDouble(TableAccuracy::reference)
                .toArray();
        if (arguments.length > 1) {
            Files.write(
                    Path.of(arguments[1]),
                    Arrays.stream(expected).mapToObj(Double::toString).toList());
        }
        double[] errors = new double[found.length];
        Arrays.setAll(errors, i -> 100 * Math.abs(found[i] / expected[i] - 1));
        Arrays.sort(errors);
        long beyond = Arrays.stream(errors).filter(error -> error > 1).count();
        System.out.printf(
                Locale.ROOT,
                "%d strengths by the %s kernel: %.2f%% within 1%%, %d beyond; median error %.3f%%, largest %.1f%%%n",
                errors.length,
                solver.kernel().name(),
                100 - 100.0 * beyond / errors.length,
                beyond,
                errors[errors.length / 2],
                errors[errors.length - 1]);
    }

    private static DoubleStream reference(Accelerogram motion) {
        return Arrays.stream(PaperTable.PERIODS)
                .flatMap(period ->
                        Arrays.stream(new NewmarkStrengths(motion, period, PaperTable.DAMPING, PaperTable.HARDENING)
                                .largest(PaperTable.DUCTILITIES)));
    }
}
