package org.ductile.ingest.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.events.Arrival;
import org.ductile.events.RecordKind;
import org.ductile.ingest.feed.MemoryIntake;
import org.ductile.ingest.feed.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderWatcherTest {
    private final MemoryIntake intake = new MemoryIntake();
    private final byte[] record = Samples.miniSeed(intake.now, 20, 5000);
    private Path root;
    private FolderWatcher watcher;

    @BeforeEach
    void start(@TempDir Path folder) throws IOException {
        root = folder;
        watcher = watcher();
        Files.writeString(root.resolve("mill.xml"), Samples.stationXml(Instant.EPOCH));
    }

    @AfterEach
    void stop() throws IOException {
        watcher.close();
    }

    @Test
    void aFileDroppedTwiceGivesTheSameRecordsAndBothCopiesAreKept() throws IOException {
        for (int drop = 0; drop < 2; drop++) {
            Files.write(root.resolve("a.mseed"), record);
            scan(30);
        }

        assertThat(intake.arrivals).hasSize(2).allMatch(arrival -> arrival.getKind() == RecordKind.live);
        assertThat(intake.arrivals.get(1).getChannels())
                .hasSize(2)
                .isEqualTo(intake.arrivals.get(0).getChannels());
        assertThat(root.resolve("a.mseed")).doesNotExist();
        assertThat(root.resolve("done/a.mseed")).hasBinaryContent(record);
        assertThat(root.resolve("done/2-a.mseed")).hasBinaryContent(record);
        assertThat(intake.status.getLastRecord()).isNotNull();
    }

    @Test
    void subfoldersSetTheKindAndShareTheCompanionsAboveThem() throws IOException {
        Files.write(root.resolve("drill/a.mseed"), record);
        Files.write(Files.createDirectories(root.resolve("archive/2001")).resolve("a.mseed"), record);
        scan(5);

        assertThat(intake.arrivals).extracting(Arrival::getKind).containsExactly(RecordKind.drill, RecordKind.archive);
    }

    @Test
    void theComponentsOfSeveralFilesMakeOneArrival() throws IOException {
        for (int channel = 0; channel < 3; channel++) {
            int size = record.length / 3;
            Files.write(
                    root.resolve(channel + ".mseed"), Arrays.copyOfRange(record, channel * size, (channel + 1) * size));
        }
        scan(5);

        assertThat(intake.arrivals)
                .singleElement()
                .satisfies(arrival -> assertThat(arrival.getChannels()).hasSize(2));
    }

    @Test
    void aHorizontalWaitsForAPartnerThatIsStillSettlingButNotForOneThatIsAbsent() throws IOException {
        int size = record.length / 3;
        Files.write(root.resolve("e.mseed"), Arrays.copyOfRange(record, 0, size));
        scan(1);
        Files.write(root.resolve("n.mseed"), Arrays.copyOfRange(record, size, 2 * size));
        scan(3);
        Files.write(root.resolve("drill/e.mseed"), Arrays.copyOfRange(record, 0, size));
        scan(3);

        assertThat(intake.arrivals)
                .extracting(arrival -> arrival.getChannels().size())
                .containsExactly(2, 1);
    }

    @Test
    void aFileWaitsWhileItGrowsOrHasATemporaryName() throws IOException {
        Files.write(root.resolve("b.mseed.part"), record);
        for (int at = 0; at < record.length; at += 1024) {
            Files.write(
                    root.resolve("a.mseed"),
                    Arrays.copyOfRange(record, at, at + 1024),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            scan(1);
        }
        assertThat(intake.arrivals).isEmpty();

        scan(30);

        assertThat(intake.arrivals).hasSize(1);
        assertThat(root.resolve("b.mseed.part")).exists();
    }

    @Test
    void aFileWhoseWriterStallsComesBackFromRejected() throws IOException {
        try (OutputStream out = Files.newOutputStream(root.resolve("a.mseed"))) {
            out.write(record, 0, 700);
            scan(30);
            assertThat(root.resolve("rejected/a.mseed")).exists();
            out.write(record, 700, record.length - 700);
        }
        scan(30);

        assertThat(intake.arrivals).hasSize(1);
        assertThat(root.resolve("rejected")).isEmptyDirectory();
    }

    @Test
    void aTableMayComeAfterItsRecord() throws IOException {
        Files.writeString(
                root.resolve("a.txt"),
                IntStream.range(0, 500)
                        .mapToObj(i -> "" + 0.1 * Math.sin(i / 5.0))
                        .collect(Collectors.joining("\n")));
        scan(10);
        Files.writeString(root.resolve("metadata.csv"), "file,dt,units,station\na.txt,0.01,g,Mill\n");
        scan(30);

        assertThat(intake.arrivals.get(0).getChannels().get(0).getInfo().getStation())
                .isEqualTo("Mill");
        assertThat(root.resolve("done/a.txt")).exists();
    }

    @Test
    void badFilesAndLinksAreSetAsideWithTheReason(@TempDir Path elsewhere) throws IOException {
        Files.write(root.resolve("empty.at2"), new byte[0]);
        Files.createSymbolicLink(root.resolve("link.mseed"), Files.write(elsewhere.resolve("a.mseed"), record));
        scan(30);

        assertThat(intake.arrivals).isEmpty();
        assertThat(root.resolve("rejected/empty.at2.reason.txt")).content().contains("the file is empty");
        assertThat(root.resolve("rejected/link.mseed.reason.txt")).content().contains("is a link");
        assertThat(elsewhere.resolve("a.mseed")).exists();
    }

    @Test
    void aSecondReplicaWaitsAndTakesOverWhatTheFirstDidNotFinish() throws IOException {
        Files.write(root.resolve("a.mseed"), record);
        intake.crash = true;
        assertThatThrownBy(() -> scan(5)).hasMessage("crashed");
        FolderWatcher first = watcher;
        watcher = watcher();
        scan(5);
        assertThat(intake.arrivals).isEmpty();

        first.close();
        scan(5);

        assertThat(intake.arrivals).hasSize(1);
    }

    private FolderWatcher watcher() throws IOException {
        return new FolderWatcher(root, Duration.ofSeconds(2), Duration.ofSeconds(20), intake, intake);
    }

    private void scan(int seconds) {
        for (int second = 0; second < seconds; second++) {
            watcher.scan();
            intake.pass(1);
        }
    }
}
