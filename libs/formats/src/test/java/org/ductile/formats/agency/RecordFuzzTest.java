package org.ductile.formats.agency;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ductile.formats.agency.BinarySamples.ascii;
import static org.ductile.formats.agency.BinarySamples.join;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Companions;
import org.ductile.formats.ReadOptions;
import org.ductile.formats.Source;
import org.ductile.formats.Sources;
import org.ductile.formats.registry.RecordFormats;

/** Damaged files of every format, bare or packed, from their bytes to processed channels. */
class RecordFuzzTest {
    /** The inputs in each try of a property. */
    private static final int BATCH = Integer.getInteger("ductile.fuzz", 2);

    private static final Duration HANG = Duration.ofSeconds(60);
    private static final Duration CPU_CAP = Duration.ofSeconds(5);
    private static final long ALLOCATION_CAP = 512L << 20;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private static final Pattern NUMBER = Pattern.compile("-?\\d*\\.?\\d+([eE][-+]?\\d+)?");
    private static final List<String> NUMBERS = List.of(
            "0",
            "-1",
            "1",
            "1999999",
            "2147483647",
            "99999999999999999999",
            "1e-9",
            "1e-320",
            "1e308",
            "1e999",
            "NaN",
            "");
    private static final List<String> MARKS = List.of("\n", "\r", "\0", " ", ",", ";", "\"", "=", ":", "(", "<", "&");
    private static final byte[] XML = ascii(BinarySamples.stationXml());
    private static final byte[] TABLE = ascii("file,dt,units,magnitude,distance,vs30\nfile,0.01,g,6.5,12,400\n");
    private static final List<byte[]> FILES = Stream.concat(
                    TextFormatsTest.samples().stream().map(sample -> ascii(sample.text())),
                    Stream.of(
                            ascii("""
                                    PEER NGA STRONG MOTION DATABASE RECORD
                                    Trial, 1/1/2000, Station, 90
                                    ACCELERATION TIME SERIES IN UNITS OF G
                                    NPTS=   6, DT=   .0100 SEC
                                     .1E-01 -.2E-01 .3E-01
                                     .1E-01 -.4E-01 .2E-01
                                    """),
                            ascii("time (s),x (g),y (g)\n0.00,0.1,0\n0.01,-0.2,0.1\n0.02,0.3,0.2\n0.03,0.1,-0.1\n"),
                            ascii("dt = 0.01 s\nunits: cm/s2\n1.5\n-20\n31\n4\n-2\n"),
                            BinarySamples.sac(ByteOrder.BIG_ENDIAN).array(),
                            BinarySamples.sac(ByteOrder.LITTLE_ENDIAN).array(),
                            BinarySamples.seed("HN2", 0, BinarySamples.FLOAT_32, ByteOrder.BIG_ENDIAN),
                            BinarySamples.seed("HN1", 0, BinarySamples.STEIM_1, ByteOrder.LITTLE_ENDIAN),
                            join(BinarySamples.seed("HN1", 0), BinarySamples.seed("HN1", 10))))
            .toList();

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(seed = "1", tries = 100)
    void aFileGivesChannelsOrAReasonWithinTheCaps(@ForAll("seeds") long seed) throws IOException {
        Random random = new Random(seed);
        for (int i = 0; i < BATCH; i++) {
            tryOne(random);
        }
    }

    private static void tryOne(Random random) throws IOException {
        byte[] file = file(random);
        Companions companions = new Companions(null, RecordFuzzTest::requireClear);
        byte[] xml = random.nextInt(8) == 0 ? damage(XML, random) : XML;
        companions.add("stations.xml", () -> xml);
        if (random.nextInt(4) == 0) {
            byte[] table = damage(TABLE, random);
            companions.add("metadata.csv", () -> table);
        }

        assertTimeoutPreemptively(HANG, () -> {
            read(file, companions);
            // The thread is new, so its totals are this file's.
            assertThat(Duration.ofNanos(THREADS.getCurrentThreadCpuTime())).isLessThan(CPU_CAP);
            assertThat(THREADS.getCurrentThreadAllocatedBytes()).isLessThan(ALLOCATION_CAP);
        });
    }

    private static void read(byte[] file, Companions companions) {
        Consumer<String> problems = RecordFuzzTest::requireClear;
        try {
            for (Source source : Sources.of("file", file, companions, problems)) {
                assertThat(RecordFormats.read(source, ReadOptions.DEFAULT, problems))
                        .isNotEmpty()
                        .allSatisfy(channel -> {
                            assertThat(channel.motion().dt()).isPositive().isFinite();
                            assertThat(channel.motion().pga()).isFinite();
                        });
            }
        } catch (InvalidInputException refusal) {
            requireClear(refusal.reason());
        }
    }

    private static void requireClear(String reason) {
        assertThat(reason).isNotBlank().hasSizeLessThan(1000).doesNotContain("Exception", "java.");
    }

    private static byte[] file(Random random) throws IOException {
        byte[] sample = pick(FILES, random);
        if (random.nextInt(4) > 0) {
            return damage(sample, random);
        }
        byte[] packed = pack(sample, random);
        return damage(random.nextInt(4) == 0 ? pack(packed, random) : packed, random);
    }

    private static byte[] pack(byte[] content, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        switch (random.nextInt(3)) {
            case 0 -> {
                try (OutputStream gzip = new GZIPOutputStream(bytes)) {
                    gzip.write(content);
                }
            }
            case 1 -> {
                try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                    ZipEntry entry = new ZipEntry("folder/file");
                    entry.setTime(0);
                    zip.putNextEntry(entry);
                    zip.write(content);
                }
            }
            default -> {
                try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
                    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
                    TarArchiveEntry entry = new TarArchiveEntry("folder/".repeat(random.nextInt(30)) + "file");
                    entry.setModTime(0);
                    entry.setSize(content.length);
                    tar.putArchiveEntry(entry);
                    tar.write(content);
                    tar.closeArchiveEntry();
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] damage(byte[] original, Random random) {
        byte[] bytes = original;
        for (int faults = 1 + random.nextInt(3); faults > 0 && bytes.length > 0; faults--) {
            int at = random.nextInt(random.nextBoolean() ? bytes.length : Math.min(bytes.length, 128));
            int end = Math.min(bytes.length, at + 1 + random.nextInt(80));
            byte[] other = pick(FILES, random);
            bytes = switch (random.nextInt(10)) {
                case 0 -> Arrays.copyOf(bytes, at);
                case 1 -> splice(bytes, at, end, new byte[0]);
                case 2 -> splice(bytes, at, at, ascii(pick(MARKS, random).repeat(1 << random.nextInt(14))));
                case 3 -> splice(bytes, at, at, Arrays.copyOfRange(bytes, at, end));
                case 4 -> splice(bytes, at, end, Arrays.copyOfRange(other, random.nextInt(other.length), other.length));
                case 5 -> splice(bytes, at, at + 1, new byte[] {(byte) (random.nextBoolean() ? 0x7f : 0xff)});
                case 6, 7 -> splice(bytes, at, at + 1, new byte[] {(byte) random.nextInt(256)});
                default -> withExtremeNumber(bytes, random);
            };
        }
        return bytes;
    }

    /** The new number is padded to the old one's width, so that fixed columns stay in place if it fits. */
    private static byte[] withExtremeNumber(byte[] bytes, Random random) {
        List<MatchResult> numbers = NUMBER.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .results()
                .toList();
        if (numbers.isEmpty()) {
            return bytes;
        }
        MatchResult old = pick(numbers, random);
        String number = pick(NUMBERS, random);
        String padding = " ".repeat(Math.max(0, old.end() - old.start() - number.length()));
        return splice(bytes, old.start(), old.end(), ascii(padding + number));
    }

    private static byte[] splice(byte[] bytes, int from, int to, byte[] replacement) {
        return join(Arrays.copyOf(bytes, from), replacement, Arrays.copyOfRange(bytes, to, bytes.length));
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
