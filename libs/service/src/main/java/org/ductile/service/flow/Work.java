package org.ductile.service.flow;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.ductile.contract.Problems;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.Problem;
import org.ductile.events.StageName;
import org.ductile.events.Task;
import org.ductile.events.TaskOutcome;
import org.ductile.messaging.Topic;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.Stage;
import org.ductile.pipeline.Steps;

/**
 * The stateless work of the services. Work that is cancelled or past its deadline is dropped, even if it has begun,
 * since the ledger answers for it.
 */
public final class Work {
    private Work() {}

    /** Passes a job through a stage that takes it in one piece. */
    public static List<Outgoing> job(StageName name, Stage stage, Predicate<String> cancelled, Incoming message) {
        Job job = message.decode(Job.class);
        requireFor(name, job);
        return advance(job, cancelled, () -> {
            Steps.apply(stage, job);
            return List.of(Outgoing.progress(Jobs.id(job), Jobs.service(name), 1, 1), Outgoing.onward(job));
        });
    }

    /** Does one task of a split job. */
    public static List<Outgoing> task(
            Split split, RecordSource records, Predicate<String> cancelled, Incoming message) {
        Task task = message.decode(Task.class);
        Job job = task.getJob();
        requireFor(split.name(), job);
        List<Part> parts = task.getParts();
        if (parts != null) {
            return advance(job, cancelled, () -> {
                Steps.gather(split.stage(), job, parts);
                return List.of(Outgoing.onward(job));
            });
        }
        String id = Jobs.id(job);
        Optional<Part> part = CancellableWork.run(
                () -> Steps.work(split.stage(), task, records), () -> isLate(job) || cancelled.test(id));
        if (isLate(job)) {
            return List.of();
        }
        Outgoing outcome = outcome(split, job, part.orElseGet(() -> failed(task, Problems.cancelled())));
        if (outcome.fits()) {
            return List.of(outcome);
        }
        Problem tooLarge =
                Problems.of(Problems.TOO_LARGE, Topic.tooLarge("a part of the result", outcome.value().length));
        return List.of(outcome(split, job, failed(task, tooLarge)));
    }

    private static List<Outgoing> advance(Job job, Predicate<String> cancelled, Supplier<List<Outgoing>> step) {
        String id = Jobs.id(job);
        return CancellableWork.run(step, () -> isLate(job) || cancelled.test(id))
                .orElseGet(() -> isLate(job) ? List.of() : List.of(Outgoing.cancelled(id)));
    }

    private static Part failed(Task task, Problem problem) {
        return Part.newBuilder().setIndex(task.getIndex()).setError(problem).build();
    }

    /** Refuses a job that has come to the wrong stage. */
    public static void requireFor(StageName name, Job job) {
        if (!Jobs.next(job).equals(Optional.of(name))) {
            throw new InvalidInputException("remaining", "the job's next stage is not " + name);
        }
    }

    private static Outgoing outcome(Split split, Job job, Part part) {
        return Outgoing.of(split.parts(), Jobs.id(job), new TaskOutcome(Jobs.id(job), job.getHop(), part));
    }

    private static boolean isLate(Job job) {
        return System.currentTimeMillis() > job.getDeadline();
    }
}
