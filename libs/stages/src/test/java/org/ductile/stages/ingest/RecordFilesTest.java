package org.ductile.stages.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.events.Companion;
import org.ductile.events.ReadingOptions;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.junit.jupiter.api.Test;

class RecordFilesTest {
    private static final String AT2 = """
            PEER NGA STRONG MOTION DATABASE RECORD
            Made-up, 1/1/2000, Nowhere, 90
            ACCELERATION TIME SERIES IN UNITS OF G. FILTER POINTS: HP=0.2 Hz LP=25.0 Hz
            NPTS= 4, DT= .01 SEC
            0 .25 -.1 0
            """;

    private final MemoryLibrary library = new MemoryLibrary();

    private Receipt ingest(String text, ReadingOptions.Builder reading, String... tables) {
        List<Companion> companions = List.of(tables).stream()
                .map(table -> new Companion("metadata.csv", ByteBuffer.wrap(table.getBytes(UTF_8))))
                .toList();
        return RecordFiles.ingest(
                new RecordFile(
                        "1",
                        "a.txt",
                        ByteBuffer.wrap(text.getBytes(UTF_8)),
                        companions,
                        reading.build(),
                        RecordKind.library),
                library);
    }

    private RecordInfo only(String text, String... tables) {
        return ingest(text, ReadingOptions.newBuilder(), tables).getRecords().get(0);
    }

    @Test
    void metadataOutlivesACopyWithoutIt() {
        only(AT2, "file,event,magnitude,rrup,tags\na.txt,Renamed,6.5,12,dam");

        assertThat(only(AT2))
                .extracting("event", "magnitude", "distance", "tags")
                .containsExactly("Renamed", 6.5, 12.0, List.of("dam"));
        assertThat(only(AT2, "file,magnitude\na.txt,6.6"))
                .extracting("magnitude", "distance")
                .containsExactly(6.6, 12.0);
    }

    @Test
    void aRecordKeepsItsFirstName() {
        only(AT2);
        RecordFile copy = new RecordFile(
                "2", "copy.txt", ByteBuffer.wrap(AT2.getBytes(UTF_8)), List.of(), null, RecordKind.library);

        assertThat(RecordFiles.ingest(copy, library).getRecords())
                .extracting("name")
                .containsExactly("a.txt");
    }

    @Test
    void aHeaderGivesTheRecordingAndTheUsablePeriods() {
        RecordInfo first = only(AT2);

        assertThat(first)
                .extracting("shortestUsablePeriod", "longestUsablePeriod")
                .containsExactly(0.05, 4.0);
        assertThat(only(AT2.replace(", 90", ", 180").replace(".25", ".3")).getRecording())
                .isNotNull()
                .isEqualTo(first.getRecording());
        assertThat(only(AT2.replace("2000", "2001").replace(".25", ".4")).getRecording())
                .isNotEqualTo(first.getRecording());
    }

    @Test
    void textIsProcessedOnlyOnRequest() {
        String text = IntStream.range(0, 1000)
                .mapToObj(i -> String.valueOf(1 + 0.1 * Math.sin(0.3 * i)))
                .collect(Collectors.joining("\n"));
        ReadingOptions.Builder reading = ReadingOptions.newBuilder().setDt(0.01).setUnits("g");

        RecordInfo untouched = ingest(text, reading).getRecords().get(0);
        RecordInfo processed = ingest(text, reading.setProcess(true).setHighPass(0.4))
                .getRecords()
                .get(0);

        assertThat(untouched.getPga()).isGreaterThan(1);
        assertThat(untouched.getWarnings()).singleElement().asString().contains("--process");
        assertThat(processed.getPga()).isBetween(0.095, 0.11);
        assertThat(processed.getProcessing()).contains("0.4 to 40 Hz");
        assertThat(processed.getLongestUsablePeriod()).isEqualTo(2);
    }

    @Test
    void aBadChannelDoesNotStopTheOthers() {
        Receipt receipt = ingest("t,x (g),y (g),z (g)\n0,0.1,0,250\n0.01,0.2,0,-3", ReadingOptions.newBuilder());

        assertThat(receipt.getRecords()).extracting("component").containsExactly("x");
        assertThat(String.join("\n", receipt.getWarnings()))
                .contains("channel 2: every sample is zero", "z: the peak acceleration is 250 g");
    }
}
