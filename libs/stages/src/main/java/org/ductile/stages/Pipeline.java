package org.ductile.stages;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.ductile.contract.RequestHash;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.StageName;
import org.ductile.events.Task;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.SplitStage;
import org.ductile.pipeline.Steps;
import org.ductile.stages.cost.Budget;
import org.ductile.stages.design.DesignStage;
import org.ductile.stages.evaluation.EvaluationStage;
import org.ductile.stages.ingest.Admission;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.modes.ModesStage;
import org.ductile.stages.spectra.SpectraStage;

/** All stages in one process, on the threads of the current fork-join pool. */
public final class Pipeline {
    /** Hears of finished tasks, from any thread. */
    @FunctionalInterface
    public interface Listener {
        void progress(String service, int done, int total);
    }

    private final MemoryLibrary library;
    private final Listener listener;
    private final Budget budget;

    public Pipeline() {
        this(new MemoryLibrary(), (service, done, total) -> {});
    }

    public Pipeline(MemoryLibrary library, Listener listener) {
        this(library, listener, Budget.USUAL);
    }

    public Pipeline(MemoryLibrary library, Listener listener, Budget budget) {
        this.budget = budget;
        this.library = library;
        this.listener = listener;
    }

    /** A request without an id is named after its content. The request is not changed. */
    public Result run(Request request) {
        String id = Objects.requireNonNullElseGet(
                request.getId(), () -> RequestHash.of(request).substring(0, 16));
        Job job = Admission.admit(id, Request.newBuilder(request).build(), library, Long.MAX_VALUE, budget);
        for (Optional<StageName> next = Jobs.next(job); next.isPresent(); next = Jobs.next(job)) {
            switch (next.get()) {
                case modes -> Steps.apply(new ModesStage(), job);
                case spectra -> spread(new SpectraStage(), job, Jobs.service(next.get()));
                case design -> Steps.apply(new DesignStage(), job);
                case evaluation -> spread(new EvaluationStage(), job, Jobs.service(next.get()));
            }
        }
        return job.getDraft();
    }

    private void spread(SplitStage stage, Job job, String service) {
        List<Task> tasks = Steps.split(stage, job);
        if (tasks.isEmpty()) {
            return;
        }
        AtomicInteger done = new AtomicInteger();
        listener.progress(service, 0, tasks.size());
        List<Part> parts = tasks.parallelStream()
                .map(task -> {
                    Part part = Steps.work(stage, task, library);
                    listener.progress(service, done.incrementAndGet(), tasks.size());
                    return part;
                })
                .toList();
        Steps.gather(stage, job, parts);
    }
}
