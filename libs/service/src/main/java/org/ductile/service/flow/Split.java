package org.ductile.service.flow;

import org.ductile.events.Job;
import org.ductile.events.StageName;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.SplitStage;

/** A stage whose work is split by record, with the topics that carry its tasks and their outcomes. */
public record Split(StageName name, SplitStage stage, Topic tasks, Topic longTasks, Topic parts) {
    public Topic tasksOf(Job job) {
        return job.getLengthy() ? longTasks : tasks;
    }
}
