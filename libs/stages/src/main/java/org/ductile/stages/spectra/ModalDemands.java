package org.ductile.stages.spectra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.DesignOptions;
import org.ductile.events.Job;
import org.ductile.events.ModalDemand;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.events.ModeResult;
import org.ductile.events.RecordOrdinates;
import org.ductile.events.Request;
import org.ductile.events.Suite;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.Jobs;
import org.ductile.spectra.InelasticPeaks;
import org.ductile.spectra.SpectraSolver.Ordinates;
import org.ductile.stages.design.SelectedDuctility;
import org.ductile.stages.suite.Bins;
import org.ductile.stages.suite.Group;

/**
 * The suite's mean spectrum and a_p at each modal period. With a design spectrum each mode's ductility is known beforehand, and is solved
 * for exactly. Without one it depends on the suite's mean, so a fine grid of ductilities is solved.
 */
final class ModalDemands {
    private static final double GRID_RATIO = 1.005;

    private final double[] periods;
    private final double damping;
    private final double hardening;
    private final List<double[]> grids;

    ModalDemands(Job job) {
        Request request = job.getRequest();
        periods = job.getDraft().getModes().stream()
                .mapToDouble(ModeResult::getPeriod)
                .toArray();
        damping = Objects.requireNonNull(request.getStructure()).getDamping();
        ModalDuctilityOptions options = options(request).orElse(null);
        hardening = options == null ? 0 : options.getHardening();
        if (options == null) {
            grids = Collections.nCopies(periods.length, new double[] {1});
            return;
        }
        Optional<double[]> exact =
                DesignSpectra.of(request).map(spectrum -> SelectedDuctility.byMode(job, options, spectrum));
        grids = IntStream.range(0, periods.length)
                .mapToObj(mode -> exact.map(mu -> grid(mu[mode], 2))
                        .orElseGet(() -> fineGrid(SelectedDuctility.ductility(options))))
                .toList();
    }

    static boolean areNeeded(Request request) {
        boolean onSuite = request.getSpectrum() == null
                && request.getDesign() != null
                && request.getDesign().getResponseSpectrum() != null;
        return onSuite
                || options(request).filter(options -> options.getAp().isEmpty()).isPresent();
    }

    void solve(Accelerogram motion, Oscillators oscillators, RecordOrdinates into) {
        List<Ordinates> modes = IntStream.range(0, periods.length)
                .parallel()
                .mapToObj(mode -> oscillators
                        .solve(motion, new double[] {periods[mode]}, damping, hardening, grids.get(mode))
                        .get(0))
                .toList();
        into.setModalPsa(modes.stream().map(Ordinates::psa).toList());
        into.setModalSa(modes.stream()
                .map(mode -> mode.constantDuctility().stream()
                        .map(InelasticPeaks::sa)
                        .toList())
                .toList());
    }

    static void check(Request request) {
        Suite suite = request.getRecords();
        if (areNeeded(request) && suite != null && suite.getBins() != null && suite.getScale() == null) {
            throw new InvalidInputException(
                    "records.scale",
                    "is missing; with bins, pga or toSpectrum gives the reference PGA at which a_p is read");
        }
    }

    /** With bins, a_p is read between the two bins beside the reference PGA, as in the paper's Figure 3. */
    List<ModalDemand> gather(Job job, List<RecordOrdinates> records) {
        Group all = new Group(
                "all", null, IntStream.range(0, records.size()).boxed().toList());
        List<Group> groups =
                Bins.of(job.getRequest()).map(bins -> bins.groups(job)).orElse(List.of(all));
        double[] pgas = groups.stream()
                .mapToDouble(group -> Objects.requireNonNullElse(group.pga(), 0.0))
                .toArray();
        double reference = Objects.requireNonNullElse(job.getReferencePga(), 0.0);
        if (pgas[0] > 0 && (reference < pgas[0] || reference > pgas[pgas.length - 1])) {
            Jobs.warn(
                    job,
                    "The reference PGA of " + Numbers.text(reference)
                            + " g lies outside the bins, so a_p is the nearest bin's.");
        }
        List<ModalDemand> demands = new ArrayList<>();
        for (int n = 0; n < periods.length; n++) {
            int mode = n;
            double[] grid = grids.get(mode);
            double[] ap = new double[grid.length];
            for (int i = 0; i < grid.length; i++) {
                int point = i;
                double[] byGroup = groups.stream()
                        .mapToDouble(group -> mean(
                                        job,
                                        group,
                                        record -> records.get(record)
                                                .getModalSa()
                                                .get(mode)
                                                .get(point))
                                / mean(
                                        job,
                                        group,
                                        record -> records.get(record)
                                                .getModalSa()
                                                .get(mode)
                                                .get(0)))
                        .toArray();
                ap[i] = Numbers.interpolate(pgas, byGroup, reference);
            }
            double psa =
                    mean(job, all, record -> records.get(record).getModalPsa().get(mode));
            demands.add(new ModalDemand(periods[mode], psa, Numbers.list(grid), Numbers.list(ap)));
        }
        return demands;
    }

    private static double mean(Job job, Group group, IntToDoubleFunction unscaled) {
        return group.members().stream()
                .mapToDouble(record -> group.factor(job, record) * unscaled.applyAsDouble(record))
                .average()
                .orElseThrow();
    }

    private static double[] fineGrid(double ductility) {
        return grid(ductility, 2 + (int) (Math.log(ductility) / Math.log(GRID_RATIO)));
    }

    private static double[] grid(double ductility, int points) {
        return ductility > 1 ? Numbers.geometric(1, ductility, points) : new double[] {1};
    }

    private static Optional<ModalDuctilityOptions> options(Request request) {
        return Optional.ofNullable(request.getDesign()).map(DesignOptions::getModalDuctility);
    }
}
