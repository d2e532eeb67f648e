package org.ductile.methods.spectra;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ductile.core.HysteresisRule;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.Job;
import org.ductile.events.ModalDemand;
import org.ductile.events.ModeResult;
import org.ductile.events.RecordOrdinates;
import org.ductile.events.Request;
import org.ductile.events.Suite;
import org.ductile.methods.design.DesignMethods;
import org.ductile.methods.design.common.ModalOscillators;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.suite.Bins;
import org.ductile.methods.suite.Group;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.Jobs;
import org.ductile.spectra.InelasticPeaks;
import org.ductile.spectra.SpectraSolver.Ordinates;

/** The suite's mean spectrum and a_p at each modal period, for whichever design method asks for them. */
public final class ModalDemands {
    private final double[] periods;
    private final double damping;
    private final double hardening;
    private final HysteresisRule rule;
    private final List<double[]> grids;

    ModalDemands(Job job) {
        ModalOscillators asked = asked(job.getRequest()).orElseThrow();
        periods = job.getDraft().getModes().stream()
                .mapToDouble(ModeResult::getPeriod)
                .toArray();
        damping = DesignSpectra.structureDamping(job.getRequest());
        hardening = asked.hardening();
        rule = asked.rule();
        grids = asked.ductilities().apply(job);
    }

    static boolean areNeeded(Request request) {
        return asked(request).isPresent();
    }

    private static Optional<ModalOscillators> asked(Request request) {
        return DesignMethods.of(request).flatMap(method -> method.modalOscillators(request));
    }

    void solve(Accelerogram motion, Oscillators oscillators, RecordOrdinates into) {
        List<Ordinates> modes = IntStream.range(0, periods.length)
                .parallel()
                .mapToObj(mode -> oscillators
                        .solve(motion, new double[] {periods[mode]}, damping, hardening, rule, grids.get(mode))
                        .get(0))
                .toList();
        into.setModalPsa(modes.stream().map(Ordinates::psa).toList());
        into.setModalSa(modes.stream()
                .map(mode -> mode.constantDuctility().stream()
                        .map(InelasticPeaks::sa)
                        .toList())
                .toList());
    }

    public static void check(Request request) {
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
            List<List<Double>> sa = records.stream()
                    .map(record -> record.getModalSa().get(mode))
                    .toList();
            double[] ap = new double[grid.length];
            for (int i = 0; i < grid.length; i++) {
                int point = i;
                double[] byGroup = groups.stream()
                        .mapToDouble(group -> mean(
                                        job, group, record -> sa.get(record).get(point))
                                / mean(job, group, record -> sa.get(record).get(0)))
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
}
