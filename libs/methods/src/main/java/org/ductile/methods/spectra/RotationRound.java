package org.ductile.methods.spectra;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Job;
import org.ductile.events.PairSpectra;
import org.ductile.events.Part;
import org.ductile.events.SpectraOptions;
import org.ductile.events.SuiteRecord;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.methods.suite.Horizontals;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;
import org.ductile.spectra.RotatedSpectrum;

/** RotD50 and RotD100 of each recording that has two horizontals in the suite, as they are scaled. */
public record RotationRound(SpectraOptions options, Oscillators oscillators) implements SplitStage {
    private static final int PAIRS_A_TASK = 2;

    @Override
    public int recordsPerTask(Job job) {
        return 2 * PAIRS_A_TASK;
    }

    /** The two of each pair, one after the other. */
    @Override
    public List<Integer> order(Job job) {
        return Horizontals.order(job);
    }

    @Override
    public void work(Job share, RecordSource records, Part part) {
        List<PairSpectra> pairs = new ArrayList<>();
        for (int i = 0; i < share.getSuite().size(); i += 2) {
            List<SuiteRecord> two = share.getDraft().getRecords().subList(i, i + 2);
            CatalogueEntry first = share.getSuite().get(i);
            CatalogueEntry second = share.getSuite().get(i + 1);
            double factor = two.get(0).getScaleFactor();
            Horizontals pair = Horizontals.of(
                    first.getInfo(),
                    records.load(first),
                    second.getInfo(),
                    records.load(second).scaled(ratio(two.get(1).getScaleFactor(), factor)));
            List<RotatedSpectrum> rotated =
                    oscillators.rotate(pair, RequestedSpectra.periods(options), options.getDamping());
            pairs.add(new PairSpectra(
                    two.stream().map(SuiteRecord::getId).toList(),
                    two.stream().map(SuiteRecord::getName).toList(),
                    rotated.stream().map(one -> factor * one.rotd50()).toList(),
                    rotated.stream().map(one -> factor * one.rotd100()).toList()));
        }
        part.setPairs(pairs);
    }

    /** Rounded, so that the pair is the same whatever its common scale. */
    private static double ratio(double second, double first) {
        return BigDecimal.valueOf(second / first).round(new MathContext(12)).doubleValue();
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        List<PairSpectra> pairs =
                parts.stream().flatMap(part -> part.getPairs().stream()).toList();
        Objects.requireNonNull(job.getDraft().getSpectra()).setPairs(pairs);
        int single = job.getSuite().size() - 2 * pairs.size();
        if (single > 0) {
            Jobs.warn(
                    job,
                    "RotD needs two horizontals of one recording, at right angles and with one time step. Records without such a partner: "
                            + single + ".");
        }
    }
}
