package org.ductile.pipeline;

import org.ductile.events.Job;

/** A stage that handles a job in one piece. Run it through {@link Steps}. */
@FunctionalInterface
public interface Stage {
    /** Adds the stage's section to the job's result. Deterministic; throws to fail the job. */
    void apply(Job job);
}
