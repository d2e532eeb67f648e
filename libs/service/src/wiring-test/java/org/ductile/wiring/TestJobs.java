package org.ductile.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.StageName;
import org.ductile.events.Task;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.Steps;
import org.ductile.stages.Admission;
import org.ductile.stages.ModesStage;
import org.ductile.stages.SpectraStage;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.json.EventJson;

/** Jobs as record-ingest admits them. */
public final class TestJobs {
    /** One storey, with the period {@link #PERIOD}. */
    public static final String STRUCTURE = "structure: {shear: {heights: [3], masses: [100], stiffnesses: [5000]}}\n";

    public static final double PERIOD = 2 * Math.PI * Math.sqrt(100.0 / 5000);

    private TestJobs() {}

    public static Job admit(String yaml, MemoryLibrary library) {
        Request request = EventJson.read(yaml.getBytes(UTF_8), Request.class);
        return Admission.admit(Channels.KEY, request, library, Long.MAX_VALUE);
    }

    /** Takes a job through those of the stages modes and spectra that come before this one. */
    public static void advance(Job job, StageName to, MemoryLibrary library) {
        while (Jobs.next(job).orElseThrow() != to) {
            if (Jobs.next(job).orElseThrow() == StageName.modes) {
                Steps.apply(new ModesStage(), job);
            } else {
                SpectraStage stage = new SpectraStage();
                List<Task> tasks = Steps.split(stage, job);
                if (!tasks.isEmpty()) {
                    Steps.gather(
                            stage,
                            job,
                            tasks.stream()
                                    .map(task -> Steps.work(stage, task, library))
                                    .toList());
                }
            }
        }
    }
}
