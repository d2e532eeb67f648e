package org.ductile.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import io.quarkus.test.Mock;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import org.ductile.contract.Problems;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Companion;
import org.ductile.events.LedgerEvent;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordKind;
import org.ductile.events.StageName;
import org.ductile.ingest.feed.Samples;
import org.ductile.messaging.Topic;
import org.ductile.wiring.Channels;
import org.ductile.wiring.Sent;
import org.ductile.wiring.TestJobs;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RecordIngestWiringTest {
    @Inject
    Channels channels;

    /** The catalogue is a store of Streams. This one stays empty. */
    @Produces
    @Mock
    @Singleton
    static Catalogue catalogue() {
        return mock(Catalogue.class);
    }

    @Test
    void aRequestGoesToTheLedgerAsAJob() {
        List<Sent> outputs = channels.deliver(Topic.REQUESTS, (TestJobs.STRUCTURE + "modes: {}").getBytes(UTF_8));

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.LEDGER);
        assertThat(outputs).extracting(Sent::key).containsOnly(Channels.KEY);
        assertThat(outputs.get(0).as(LedgerEvent.class).getAdmitted().getRemaining())
                .containsExactly(StageName.modes);
    }

    @Test
    void aCancellationGoesToTheLedgerAsAFailure() {
        List<Sent> outputs = channels.deliver(Topic.CANCELLATIONS, new byte[0]);

        assertThat(outputs).extracting(Sent::topic).containsExactly(Topic.LEDGER);
        assertThat(outputs.get(0).as(LedgerEvent.class).getFinished().getError().getCode())
                .isEqualTo(Problems.CANCELLED);
    }

    @Test
    void aFileIsStoredAndCataloguedBeforeItsArrivalAndReceipt() {
        ByteBuffer samples = ByteBuffer.wrap(Samples.miniSeed(Instant.parse("2024-01-01T00:00:00Z"), 20, 5000));
        Companion station = new Companion(
                "a.xml", ByteBuffer.wrap(Samples.stationXml(Instant.EPOCH).getBytes(UTF_8)));
        RecordFile file = new RecordFile(Channels.KEY, "a.mseed", samples, List.of(station), null, RecordKind.live);

        List<Sent> outputs = channels.deliver(Topic.RECORD_FILES, file);

        assertThat(outputs)
                .extracting(Sent::topic)
                .containsExactly(
                        Topic.RECORDS,
                        Topic.CATALOGUE,
                        Topic.RECORDS,
                        Topic.CATALOGUE,
                        Topic.RECORDS,
                        Topic.CATALOGUE,
                        Topic.ARRIVALS,
                        Topic.RECEIPTS);
        for (int i = 0; i < 6; i += 2) {
            assertThat(outputs.get(i + 1).as(CatalogueEntry.class).getOffset())
                    .isEqualTo(outputs.get(i).offset());
        }
        assertThat(outputs.get(7).as(Receipt.class).getRecords()).hasSize(3);
    }

    @Test
    void anUnreadableMessageGivesADeadLetterAndAnswersWhoeverWaits() {
        channels.assertDeadLetter(Topic.REQUESTS, Topic.LEDGER);
        channels.assertDeadLetter(Topic.RECORD_FILES, Topic.RECEIPTS);
        channels.assertDeadLetter(Topic.CANCELLATIONS);
    }
}
