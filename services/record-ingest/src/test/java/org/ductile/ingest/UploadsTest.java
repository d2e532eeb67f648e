package org.ductile.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.ductile.events.Arrival;
import org.ductile.events.Companion;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordKind;
import org.ductile.ingest.feed.MemoryIntake;
import org.ductile.ingest.feed.Samples;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Topic;
import org.ductile.messaging.UploadPart;
import org.ductile.service.flow.Incoming;
import org.ductile.service.flow.Outgoing;
import org.ductile.stages.ingest.MemoryLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UploadsTest {
    private static final UploadPart ALONE = UploadPart.of(new RecordHeaders());

    private final MemoryLibrary library = new MemoryLibrary();
    private final MemoryIntake intake = new MemoryIntake();
    private final Uploads uploads = new Uploads(intake);
    private final List<Integer> acknowledged = new ArrayList<>();

    @Test
    void theFilesOfOneUploadArriveAsOneAndNoneIsAcknowledgedBefore() {
        send(0, new UploadPart("u", false));
        send(2, new UploadPart("u", false));
        assertThat(intake.arrivals).isEmpty();
        assertThat(acknowledged).isEmpty();

        send(1, new UploadPart("u", false));
        assertThat(intake.arrivals)
                .extracting(arrival -> arrival.getChannels().size())
                .containsExactly(2);
        assertThat(acknowledged).containsExactly(0, 2, 1);
    }

    @Test
    void aLoneHorizontalArrivesWhenItsUploadEndsWellOrBadly() {
        send(0, ALONE);
        send(0, new UploadPart("u", false));
        send(2, new UploadPart("u", true));
        send(0, new UploadPart("undecodable", false));
        uploads.handled(new UploadPart("undecodable", true), () -> {}, intake::publish);
        assertThat(intake.arrivals).hasSize(3);

        send(1, new UploadPart("abandoned", false));
        uploads.expire(intake::publish);
        assertThat(intake.arrivals).hasSize(3);
        intake.pass(15);
        uploads.expire(intake::publish);
        assertThat(intake.arrivals)
                .hasSize(4)
                .allMatch(arrival -> arrival.getChannels().size() == 1);
        assertThat(acknowledged).hasSize(5);
    }

    /** Sends the east, north or vertical channel as a file of its own. */
    private void send(int channel, UploadPart part) {
        byte[] all = Samples.miniSeed(intake.now, 20, 5000);
        byte[] xml = Samples.stationXml(Instant.EPOCH).getBytes(StandardCharsets.UTF_8);
        RecordFile file = new RecordFile(
                "a",
                channel + ".mseed",
                ByteBuffer.wrap(Arrays.copyOfRange(all, channel * all.length / 3, (channel + 1) * all.length / 3)),
                List.of(new Companion("a.xml", ByteBuffer.wrap(xml))),
                null,
                RecordKind.live);
        uploads.ingest(new Incoming("record-files", 0, 0, "a", Codec.encode(file)), part, library).stream()
                .filter(output -> output.topic() == Topic.ARRIVALS)
                .forEach(intake::publish);
        uploads.handled(part, () -> acknowledged.add(channel), intake::publish);
    }

    @Test
    void aKnownRecordArrivesAgainWithItsHorizontalsButALibraryFileNever() {
        assertThat(upload(RecordKind.library)).extracting(Outgoing::topic).containsExactly(Topic.RECEIPTS);

        List<Outgoing> outputs = upload(RecordKind.drill);

        assertThat(outputs).extracting(Outgoing::topic).containsExactly(Topic.ARRIVALS, Topic.RECEIPTS);
        Arrival arrival = Codec.decode(outputs.get(0).value(), Arrival.class);
        assertThat(arrival.getKind()).isEqualTo(RecordKind.drill);
        assertThat(arrival.getChannels())
                .extracting(channel -> channel.getInfo().getComponent())
                .containsExactly("HNE", "HNN");
    }

    @Test
    void neitherANameNorAnEntityReachesTheDisk(@TempDir Path folder) throws IOException {
        String xml = Samples.stationXml(Instant.EPOCH);
        byte[] seed = Samples.miniSeed(Instant.parse("2001-02-03T04:00:00Z"), 20, 5000);
        String seedPath = Files.write(folder.resolve("a.mseed"), seed).toString();
        Path xmlPath = Files.writeString(folder.resolve("a.xml"), xml);
        String doctype = "<!DOCTYPE FDSNStationXML [<!ENTITY all SYSTEM '" + xmlPath.toUri() + "'>]>";
        String entity = xml.replace("<FDSN", doctype + "<FDSN").replace("</FDSN", "&all;</FDSN");

        assertThat(receipt(seedPath, new byte[0], "a.xml", xml).getError()).isNotNull();
        assertThat(receipt(seedPath, seed, xmlPath.toString(), "").getError()).isNotNull();
        assertThat(receipt(seedPath, seed, "a.xml", entity).getError().getMessage())
                .contains("DOCTYPE");
        assertThat(receipt("a.mseed", seed, "a.xml", xml).getError()).isNull();
    }

    private Receipt receipt(String name, byte[] content, String companion, String xml) {
        List<Companion> companions =
                List.of(new Companion(companion, ByteBuffer.wrap(xml.getBytes(StandardCharsets.UTF_8))));
        RecordFile file = new RecordFile("a", name, ByteBuffer.wrap(content), companions, null, RecordKind.library);
        List<Outgoing> outputs =
                uploads.ingest(new Incoming("record-files", 0, 0, "a", Codec.encode(file)), ALONE, library);
        return Codec.decode(outputs.get(0).value(), Receipt.class);
    }

    private List<Outgoing> upload(RecordKind kind) {
        byte[] xml = Samples.stationXml(Instant.EPOCH).getBytes(StandardCharsets.UTF_8);
        RecordFile file = new RecordFile(
                "a",
                "a.mseed",
                ByteBuffer.wrap(Samples.miniSeed(Instant.parse("2001-02-03T04:00:00Z"), 20, 5000)),
                List.of(new Companion("a.xml", ByteBuffer.wrap(xml))),
                null,
                kind);
        return uploads.ingest(new Incoming("record-files", 0, 0, "a", Codec.encode(file)), ALONE, library);
    }
}
