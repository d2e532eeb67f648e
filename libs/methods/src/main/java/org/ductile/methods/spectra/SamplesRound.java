package org.ductile.methods.spectra;

import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.SuiteRecord;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;

/** Puts the scaled or matched samples into the result, for export. */
public final class SamplesRound implements SplitStage {
    private static final long MAX_SAMPLES = 2_000_000;
    private static final int RECORDS_A_TASK = 8;

    @Override
    public int recordsPerTask(Job job) {
        long samples = job.getSuite().stream()
                .mapToLong(entry -> entry.getInfo().getNpts())
                .sum();
        if (samples > MAX_SAMPLES) {
            throw new InvalidInputException(
                    "records.samples",
                    "the suite has " + samples + " samples, and a result holds " + MAX_SAMPLES
                            + "; export it in parts");
        }
        return RECORDS_A_TASK;
    }

    @Override
    public void work(Job share, RecordSource records, Part part) {
        part.setSamples(share.getSuite().stream()
                .map(entry -> Numbers.list(records.load(entry).samples()))
                .toList());
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        List<List<Double>> samples =
                parts.stream().flatMap(part -> part.getSamples().stream()).toList();
        for (int i = 0; i < samples.size(); i++) {
            SuiteRecord record = job.getDraft().getRecords().get(i);
            record.setDt(job.getSuite().get(i).getInfo().getDt());
            record.setValues(Numbers.list(Numbers.times(Numbers.array(samples.get(i)), record.getScaleFactor())));
        }
    }
}
