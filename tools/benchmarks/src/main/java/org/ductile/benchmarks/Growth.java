package org.ductile.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.ductile.core.Numbers;
import org.ductile.events.ReadingOptions;
import org.ductile.events.RecordFile;
import org.ductile.events.Result;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.stages.Pipeline;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.ingest.RecordFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A request for constant-ductility spectra, and the same with ten times the records, samples or periods. The larger
 * suites repeat the motions of the smallest, so that the work is alike. All run on one core, in one small heap.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 4, time = 1)
@Fork(
        value = 1,
        jvmArgsPrepend = {
            "--add-modules=jdk.incubator.vector",
            "-Xmx32m",
            "-XX:+UseSerialGC",
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0"
        })
@SuppressWarnings("NullAway.Init")
public class Growth {
    private static final int RECORDS = 8;
    private static final int PERIODS = 20;

    @Param({"nothing", "records", "samples", "periods"})
    public String tenfold;

    /** How often the smallest suite repeats each motion. Only a record's first rise and last decay can be skipped. */
    @Param("1")
    public int repeats;

    private final MemoryLibrary library = new MemoryLibrary();
    private String request;

    @Setup
    public void prepare() {
        List<String> ids = new ArrayList<>();
        for (Accelerogram motion : SimulatedMotions.generate(RECORDS, 1)) {
            for (int copy = 0; copy < times("records"); copy++) {
                // A library keeps equal samples once.
                RecordFile file = file(motion.scaled(1 + copy / 100.0), repeats * times("samples"));
                ids.add("'"
                        + RecordFiles.ingest(file, library).getRecords().get(0).getId() + "'");
            }
        }
        request = "records: {ids: %s}\nspectra: {periods: %s, ductilities: [2, 4, 6], perRecord: false}"
                .formatted(ids, Numbers.list(Numbers.geometric(0.1, 3, PERIODS * times("periods"))));
    }

    @Benchmark
    public Result spectra() {
        return Requests.succeeded(new Pipeline(library, (service, done, total) -> {}).run(Requests.read(request)));
    }

    private int times(String what) {
        return tenfold.equals(what) ? 10 : 1;
    }

    private static RecordFile file(Accelerogram motion, int times) {
        StringBuilder column = new StringBuilder();
        for (double sample : motion.samples()) {
            column.append((float) sample).append('\n');
        }
        return RecordFile.newBuilder()
                .setId("motion")
                .setName("motion.txt")
                .setContent(StandardCharsets.UTF_8.encode(column.toString().repeat(times)))
                .setReading(ReadingOptions.newBuilder()
                        .setDt(motion.dt())
                        .setUnits("g")
                        .build())
                .build();
    }
}
