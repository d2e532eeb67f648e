package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.Pipeline;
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

/** A six-storey frame of four by four bays, shaken and pushed, from the request to the result on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 10)
@Measurement(iterations = 10)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class NonlinearFrame {
    private static final String FRAME = """
            structure:
              frame:
                grid: {x: [0, 5.5, 11, 16.5, 22], y: [0, 5.5, 11, 16.5, 22]}
                hinges: {model: bilinear}
                storeys:
            """
            + "      - {height: 3.5, mass: 310, column: BOX280x20, beam: IPE400}\n".repeat(3)
            + "      - {height: 3.5, mass: 310, column: BOX220x15, beam: IPE330}\n".repeat(3);

    @Param("../shared/records/peer/RSN1602_DUZCE_BOL090.AT2")
    public String record;

    private Accelerogram motion;

    @Setup
    public void prepare() throws IOException {
        motion = Motions.one(Path.of(record));
    }

    @Benchmark
    public Result history() {
        return run(Requests.under(motion, request("history: {damping: mass}")));
    }

    @Benchmark
    public Result pushover() {
        return run(request("pushover: {pattern: triangular, roofDrifts: [0.01, 0.02, 0.03], targetDrift: 0.02}"));
    }

    private static Request request(String check) {
        return Requests.unbuilt(FRAME + "evaluation: {" + check + "}");
    }

    private static Result run(Request request) {
        return Requests.succeeded(new Pipeline().run(request));
    }
}
