package org.ductile.pipeline;

import java.util.List;
import java.util.stream.IntStream;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Job;
import org.ductile.motion.Accelerogram;

/** Where a worker gets the samples that a job refers to. Safe for several threads. */
@FunctionalInterface
public interface RecordSource {
    /** The unscaled motion. */
    Accelerogram load(CatalogueEntry entry);

    /** The motion at a place in a job's suite, times its scale factor. */
    default Accelerogram scaled(Job job, int place) {
        return load(job.getSuite().get(place))
                .scaled(job.getDraft().getRecords().get(place).getScaleFactor());
    }

    /** All the motions of a job's suite, each times its scale factor. */
    default List<Accelerogram> allScaled(Job job) {
        return IntStream.range(0, job.getSuite().size())
                .mapToObj(place -> scaled(job, place))
                .toList();
    }
}
