package org.ductile.pipeline;

import java.util.Collections;
import java.util.List;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.Request;
import org.ductile.events.StageName;

/** A stage that a job passes several times, once for each round of its work. Admission plans that many visits.
 * A round repeats by putting a visit back at the front of the job's remaining stages as it gathers.
 */
public abstract class Rounds implements SplitStage {
    private final StageName name;

    protected Rounds(StageName name) {
        this.name = name;
    }

    /** The rounds that a request needs, in order; perhaps none. */
    protected abstract List<SplitStage> rounds(Request request);

    /** The visits to plan for a request. */
    public final List<StageName> visits(Request request) {
        return Collections.nCopies(rounds(request).size(), name);
    }

    @Override
    public final int recordsPerTask(Job job) {
        return current(job, 0).recordsPerTask(job);
    }

    @Override
    public final List<Integer> order(Job job) {
        return current(job, 0).order(job);
    }

    @Override
    public final void work(Job share, RecordSource records, Part part) {
        current(share, 0).work(share, records, part);
    }

    @Override
    public final void gather(Job job, List<Part> parts) {
        // The job has been moved past this visit by now.
        current(job, 1).gather(job, parts);
    }

    private SplitStage current(Job job, int passed) {
        List<SplitStage> rounds = rounds(job.getRequest());
        return rounds.get(rounds.size() - Collections.frequency(job.getRemaining(), name) - passed);
    }
}
