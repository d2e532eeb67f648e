package org.ductile.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ductile.contract.RequestHash;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Request;
import org.ductile.messaging.Codec;
import org.ductile.stages.Admission;
import org.ductile.stages.json.EventJson;

/** The example requests, damaged as YAML, JSON and Avro, from their bytes through the checks of admission. */
class RequestFuzzTest {
    /** The inputs in each try of a property. */
    private static final int BATCH = Integer.getInteger("ductile.fuzz", 2);

    private static final Duration HANG = Duration.ofSeconds(60);
    private static final Duration CPU_CAP = Duration.ofSeconds(5);
    private static final long ALLOCATION_CAP = 512L << 20;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.])-?\\d[\\d.]*");
    private static final Pattern PIECE = Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}|\"?[\\w.]+\"?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "2",
            "0.5",
            "100",
            "2147483647",
            "99999999999999999999",
            "1e-9",
            "1e-320",
            "1e308",
            "1e999999999",
            "NaN");
    private static final List<String> VALUES = List.of(
            "null",
            "true",
            "[]",
            "{}",
            "[null]",
            "[[]]",
            "[1]",
            "\"\"",
            "\"\\ud800\"",
            "&a [*a]",
            "!!binary x",
            "!!float x",
            "? [a]",
            "<<",
            ".inf",
            "0x",
            "1_",
            "---",
            "|");
    private static final List<String> MARKS = List.of("[", "{", "{a: ", "- ", "\"", "\n", "\t", "\0", "9", "\\", "#");
    private static final List<byte[]> YAML = examples();
    private static final List<Request> REQUESTS =
            YAML.stream().map(yaml -> EventJson.read(yaml, Request.class)).toList();

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(seed = "1", tries = 100)
    void textIsAdmittedOrRefusedWithinTheCaps(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < BATCH; i++) {
            String text = example(random);
            for (int faults = 1 + random.nextInt(2); faults > 0; faults--) {
                text = damage(text, random);
            }
            byte[] bytes = random.nextInt(8) == 0 ? damage(text.getBytes(UTF_8), random) : text.getBytes(UTF_8);
            admitOrRefuse(() -> EventJson.read(bytes, Request.class));
        }
    }

    @Property(seed = "1", tries = 100)
    void avroIsAdmittedOrRefusedWithinTheCaps(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        for (int i = 0; i < BATCH; i++) {
            byte[] once = damage(Codec.encode(pick(REQUESTS, random)), random);
            byte[] bytes = random.nextBoolean() ? once : damage(once, random);
            admitOrRefuse(() -> Codec.decode(bytes, Request.class));
        }
    }

    private static void admitOrRefuse(Supplier<Request> parser) {
        assertTimeoutPreemptively(HANG, () -> {
            try {
                Request request = parser.get();
                String hash = RequestHash.of(request);
                Admission.check(request);
                assertThat(RequestHash.of(Codec.decode(Codec.encode(request), Request.class)))
                        .as("the request after a hop")
                        .isEqualTo(hash);
            } catch (InvalidInputException refusal) {
                assertThat(refusal.getMessage())
                        .isNotBlank()
                        .hasSizeLessThan(1000)
                        .doesNotContain("Exception", "java.");
            }
            // The thread is new, so its totals are this request's.
            assertThat(Duration.ofNanos(THREADS.getCurrentThreadCpuTime())).isLessThan(CPU_CAP);
            assertThat(THREADS.getCurrentThreadAllocatedBytes()).isLessThan(ALLOCATION_CAP);
        });
    }

    private static String example(Random random) {
        return random.nextBoolean()
                ? new String(pick(YAML, random), UTF_8).replaceAll("(?m)^#.*\n", "")
                : EventJson.write(pick(REQUESTS, random));
    }

    /** Most faults keep the syntax, so that they reach the checks behind the parser. */
    private static String damage(String text, Random random) {
        return switch (random.nextInt(6)) {
            case 0, 1, 2 -> replace(text, NUMBER, pick(NUMBERS, random), random);
            case 3 -> replace(text, PIECE, pick(VALUES, random), random);
            case 4 ->
                replace(
                        text,
                        PIECE,
                        pick(matches(PIECE, example(random)), random).group(),
                        random);
            default -> replace(text, PIECE, pick(MARKS, random).repeat(1 << random.nextInt(14)), random);
        };
    }

    private static byte[] damage(byte[] bytes, Random random) {
        int at = random.nextInt(bytes.length);
        int rest = Math.min(bytes.length, at + (random.nextInt(4) > 0 ? 1 : random.nextInt(16)));
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(bytes, 0, at);
        damaged.write(random.nextInt(random.nextBoolean() ? 256 : 8));
        damaged.write(bytes, rest, bytes.length - rest);
        return damaged.toByteArray();
    }

    private static String replace(String text, Pattern pattern, String replacement, Random random) {
        List<MatchResult> found = matches(pattern, text);
        if (found.isEmpty()) {
            return text;
        }
        MatchResult old = pick(found, random);
        return text.substring(0, old.start()) + replacement + text.substring(old.end());
    }

    private static List<MatchResult> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().toList();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<byte[]> examples() {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("ductile.root"), "examples"))) {
            List<byte[]> examples = new ArrayList<>();
            for (Path file : files.filter(path -> path.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                examples.add(Files.readAllBytes(file));
            }
            return examples;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
