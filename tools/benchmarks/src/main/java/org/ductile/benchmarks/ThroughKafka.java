package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordInfo;
import org.ductile.events.Request;
import org.ductile.messaging.DuctileClient;
import org.ductile.messaging.Topic;
import org.ductile.stages.Pipeline;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.ingest.RecordFiles;

/**
 * Times requests against a running system, to whose library it adds the table's records. It is no JMH benchmark, since
 * JMH cannot send at a fixed rate.
 */
public final class ThroughKafka {
    private static final String USAGE = "arguments: HOST:PORT RECORDS_FOLDER {table|small|modes=RATE|design=RATE}...";
    private static final int TABLES = 9;
    private static final int SMALL = 200;
    private static final int SECONDS = Integer.getInteger("seconds", 60);

    private final Exchange exchange;
    private final MemoryLibrary library = new MemoryLibrary();
    private final List<String> records;
    private int variant = (int) (System.currentTimeMillis() % 100_000_000);

    private ThroughKafka(DuctileClient client, Exchange exchange, List<RecordFile> files) {
        this.exchange = exchange;
        files.forEach(file -> RecordFiles.ingest(file, library));
        records = client.ingest(files.iterator(), Duration.ofMinutes(1), receipt -> {}).stream()
                .flatMap(receipt -> receipt.getRecords().stream().map(RecordInfo::getId))
                .toList();
    }

    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 3) {
            throw new IllegalArgumentException(USAGE);
        }
        try (DuctileClient client = new DuctileClient(arguments[0], Topic.DEFAULT_PREFIX);
                Exchange exchange = new Exchange(client, arguments[0])) {
            ThroughKafka runs =
                    new ThroughKafka(client, exchange, Motions.files(PaperTable.RECORDS, Path.of(arguments[1])));
            Arrays.stream(arguments).skip(2).forEach(runs::run);
        }
    }

    private void run(String name) {
        String[] words = name.split("=", -1);
        Request modes = Requests.modes();
        switch (words[0] + "/" + words.length) {
            case "table/1" -> table();
            case "small/1" -> {
                oneAtATime("modes", i -> modes);
                oneAtATime("design", this::design);
            }
            case "modes/2" -> sustain("modes", Integer.parseInt(words[1]), i -> modes);
            case "design/2" -> sustain("design", Integer.parseInt(words[1]), this::design);
            default -> throw new IllegalArgumentException(USAGE);
        }
    }

    private Request design(int index) {
        return Requests.design(records.get(index % records.size()), variant++);
    }

    /** The three ways take turns, so that they meet the same noise. The first half of the turns warms up. */
    private void table() {
        double[][] times = new double[3][2 * TABLES];
        for (int turn = 0; turn < 2 * TABLES; turn++) {
            Request local = Requests.table(records, variant, 1);
            Request fresh = Requests.table(records, variant, 1);
            Request rescaled = Requests.table(records, variant++, 2);
            Pipeline pipeline = new Pipeline(library, (service, done, total) -> {});
            times[0][turn] = millis(() -> Requests.succeeded(pipeline.run(local)));
            times[1][turn] = millis(() -> exchange.send(fresh).join());
            times[2][turn] = millis(() -> exchange.send(rescaled).join());
        }
        print(
                "table: %.0f ms in one process, %.0f ms through Kafka, %.0f ms again at another scale",
                laterMedian(times[0]), laterMedian(times[1]), laterMedian(times[2]));
    }

    private void oneAtATime(String name, IntFunction<Request> requests) {
        double[] times = IntStream.range(0, 2 * SMALL)
                .mapToObj(requests)
                .mapToDouble(request -> millis(() -> exchange.send(request).join()))
                .toArray();
        print("%s, one at a time: median %.0f ms", name, laterMedian(times));
    }

    /** A request's time counts from when it was due, so a sender that falls behind hides nothing. */
    private void sustain(String name, int rate, IntFunction<Request> requests) {
        List<Request> all =
                IntStream.range(0, rate * SECONDS).mapToObj(requests).toList();
        List<CompletableFuture<Double>> answers = new ArrayList<>();
        long start = System.nanoTime();
        for (Request request : all) {
            long due = start + answers.size() * 1_000_000_000L / rate;
            LockSupport.parkNanos(due - System.nanoTime());
            answers.add(exchange.send(request).thenApply(result -> (System.nanoTime() - due) / 1e6));
        }
        double[] times = answers.stream().mapToDouble(CompletableFuture::join).toArray();
        double seconds = (System.nanoTime() - start) / 1e9;
        double last = Numbers.median(Arrays.copyOfRange(times, times.length * 9 / 10, times.length));
        Arrays.sort(times);
        print(
                "%s, %d a second for %d s: %.0f answered a second; median %.0f ms, 99%% within %.0f ms; median of the"
                        + " last tenth %.0f ms",
                name,
                rate,
                SECONDS,
                times.length / seconds,
                Numbers.median(times),
                times[times.length * 99 / 100],
                last);
    }

    private static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static double laterMedian(double[] times) {
        return Numbers.median(Arrays.copyOfRange(times, times.length / 2, times.length));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
