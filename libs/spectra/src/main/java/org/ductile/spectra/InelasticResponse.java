package org.ductile.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.AnalysisException;
import org.ductile.core.HysteresisRule;
import org.ductile.core.Numbers;
import org.ductile.spectra.YieldingResponse.Trial;
import org.ductile.spectra.kernel.Kernel;

/**
 * Constant-strength and constant-ductility ordinates of one period, for an oscillator with a bilinear backbone
 * whose viscous damping keeps its elastic value.
 *
 * <p>Ductility does not fall steadily with strength, and the answer is the largest strength that gives it. So
 * strengths are scanned down from the elastic one in steps of 3%. The first step that passes a ductility is cut in
 * four, and the first quarter that passes it is interpolated. One scan serves every ductility.
 */
public final class InelasticResponse {
    private static final double SCAN_RATIO = 1.03;
    private static final int CUTS = 4;
    private static final double LARGEST_REDUCTION = 1e5;
    private static final Comparator<Trial> BY_REDUCTION = Comparator.comparingDouble(Trial::reduction);

    private final ElasticResponse elastic;
    private final double hardening;
    private final HysteresisRule rule;
    private final Kernel kernel;

    public InelasticResponse(ElasticResponse elastic, double hardening, HysteresisRule rule, Kernel kernel) {
        this.rule = rule;
        this.elastic = elastic;
        this.hardening = hardening;
        this.kernel = kernel;
    }

    /** The response for each ratio, from 1 up, of the elastic peak force to the yield force. */
    public List<InelasticPeaks> atReductions(double... reductions) {
        if (reductions.length == 0) {
            return List.of();
        }
        if (elastic.isRigid()) {
            return Arrays.stream(reductions).mapToObj(this::rigidAtReduction).toList();
        }
        double[] yielding =
                Arrays.stream(reductions).filter(r -> r > 1).distinct().sorted().toArray();
        Trial[] trials = yielding.length == 0 ? new Trial[0] : oscillators().run(yielding);
        return Arrays.stream(reductions)
                .mapToObj(r -> peaks(r > 1 ? trials[Arrays.binarySearch(yielding, r)] : elasticTrial()))
                .toList();
    }

    /** The response at the largest strength that gives each ductility, from 1 up. */
    public List<InelasticPeaks> atDuctilities(double... ductilities) {
        if (ductilities.length == 0) {
            return List.of();
        }
        double largest = Arrays.stream(ductilities).max().orElseThrow();
        if (elastic.isRigid() || largest == 1) {
            return Arrays.stream(ductilities)
                    .mapToObj(mu -> peaks(new Trial(1 + hardening * (mu - 1), mu, elastic.sa())))
                    .toList();
        }
        YieldingResponse oscillators = oscillators();
        List<Trial> trials = scan(oscillators, largest);
        int[] steps = Arrays.stream(ductilities)
                .mapToInt(mu -> firstReaching(trials, mu))
                .toArray();
        double[] cuts = Arrays.stream(steps)
                .filter(step -> step > 0)
                .distinct()
                .sorted()
                .flatMap(step -> IntStream.range((step - 1) * CUTS + 1, step * CUTS))
                .mapToDouble(cut -> Math.pow(SCAN_RATIO, (double) cut / CUTS))
                .toArray();
        List<Trial> refined = new ArrayList<>(trials);
        refined.addAll(Arrays.asList(oscillators.run(cuts)));
        refined.sort(BY_REDUCTION);
        List<InelasticPeaks> found = new ArrayList<>();
        for (int i = 0; i < ductilities.length; i++) {
            // Only a ductility's own step is searched, so its answer does not depend on which others are asked for.
            int from = Collections.binarySearch(refined, trials.get(Math.max(0, steps[i] - 1)), BY_REDUCTION);
            found.add(peaks(crossing(refined.subList(from, refined.size()), ductilities[i])));
        }
        return found;
    }

    /** The trials at the reductions 1, 1.03, 1.03² and so on, up to the first that reaches a ductility. */
    private List<Trial> scan(YieldingResponse oscillators, double ductility) {
        List<Trial> trials = new ArrayList<>(List.of(elasticTrial()));
        for (Trial last = trials.get(0); !(last.ductility() >= ductility); last = trials.get(trials.size() - 1)) {
            if (last.reduction() > LARGEST_REDUCTION) {
                throw new AnalysisException("no strength gives a ductility of " + Numbers.text(ductility) + " at "
                        + Numbers.text(elastic.period) + " s");
            }
            double[] reductions = IntStream.range(trials.size(), trials.size() + oscillators.lanes())
                    .mapToDouble(step -> Math.pow(SCAN_RATIO, step))
                    .toArray();
            trials.addAll(Arrays.asList(oscillators.runUpTo(reductions, ductility)));
        }
        return trials;
    }

    private static int firstReaching(List<Trial> trials, double ductility) {
        int index = 0;
        while (trials.get(index).ductility() < ductility) {
            index++;
        }
        return index;
    }

    private static Trial crossing(List<Trial> trials, double ductility) {
        int index = firstReaching(trials, ductility);
        if (index == 0) {
            return trials.get(0);
        }
        Trial below = trials.get(index - 1);
        Trial above = trials.get(index);
        double share = (ductility - below.ductility()) / (above.ductility() - below.ductility());
        return new Trial(
                below.reduction() + share * (above.reduction() - below.reduction()),
                ductility,
                below.sa() + share * (above.sa() - below.sa()));
    }

    /** A rigid oscillator carries the PGA statically, on its hardening branch. */
    private InelasticPeaks rigidAtReduction(double reduction) {
        if (reduction > 1 && hardening == 0) {
            throw new AnalysisException("at a period of " + Numbers.text(elastic.period)
                    + " s, an oscillator without hardening has no finite ductility; leave that period out");
        }
        return peaks(new Trial(reduction, reduction > 1 ? 1 + (reduction - 1) / hardening : 1, elastic.sa()));
    }

    private YieldingResponse oscillators() {
        return new YieldingResponse(elastic, hardening, rule, kernel);
    }

    private Trial elasticTrial() {
        return new Trial(1, 1, elastic.sa());
    }

    /** A new peak of displacement is reached only while yielding, so the peak force lies on the backbone. */
    private InelasticPeaks peaks(Trial trial) {
        double strength = elastic.psa() / trial.reduction();
        double force = strength * Math.min(trial.ductility(), 1 + hardening * (trial.ductility() - 1));
        return new InelasticPeaks(trial.ductility(), strength, elastic.sd() / trial.reduction(), trial.sa(), force);
    }
}
