package org.ductile.ingest.fdsn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ductile.events.Arrival;
import org.ductile.events.FollowedEarthquake;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.ingest.fdsn.DataCentre.Reply;
import org.ductile.ingest.feed.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PollerTest extends Polling {
    private static final Instant ORIGIN = Instant.parse("2001-02-03T04:05:00Z");
    private static final byte[] WHOLE = Samples.miniSeed(ORIGIN.minusSeconds(30), 60, 9807);

    @BeforeEach
    void start() {
        lookAfter(0);
        list(event("a", 0, 10, 6));
        stations(Instant.EPOCH);
        centre.dataselect = query -> Reply.of(WHOLE);
    }

    @Test
    void anEarthquakeArrivesOnceWhenItsWindowIsOver() {
        lookAt(ORIGIN.plusSeconds(20));
        assertThat(intake.arrivals).isEmpty();
        lookAfter(20);
        lookAfter(600);

        assertThat(intake.arrivals).singleElement().satisfies(arrival -> {
            assertThat(arrival.getKind()).isEqualTo(RecordKind.live);
            assertThat(arrival.getEarthquake()).isEqualTo("a");
            assertThat(arrival.getChannels()).hasSize(2);
        });
        assertThat(record(0).getPga()).isCloseTo(0.1, withinPercentage(2));
        assertThat(record(0).getMagnitude()).isEqualTo(6);
        assertThat(record(0).getDistance()).isCloseTo(11.12, withinPercentage(0.1));
        assertThat(centre.requests)
                .filteredOn(uri -> uri.contains("dataselect"))
                .containsExactly("/fdsnws/dataselect/1/query?network=XX&station=MILL&location=--&channel=HNE,HNN,HNZ"
                        + "&starttime=2001-02-03T04:04:30.000&endtime=2001-02-03T04:05:30.000");
        assertThat(intake.status.getError()).isNull();

        lookAfter(2 * 86_400);
        lookAfter(60);
        assertThat(followed()).isEmpty();
        assertThat(intake.arrivals).hasSize(1);
    }

    @Test
    void lateDataArriveUnderTheFirstIdAfterRevisionAndRenaming() {
        centre.dataselect = query -> Reply.of(404);
        lookAt(ORIGIN.plusSeconds(60));
        assertThat(intake.status.getError()).isNull();
        centre.dataselect = query -> Reply.of(Samples.miniSeed(ORIGIN.minusSeconds(30), 40, 9807));
        list(event("a", 1, 10.05, 6.1), event("b", 3, 10.2, 6.3));
        lookAfter(60);
        lookAfter(600);
        centre.dataselect = query -> Reply.of(WHOLE);
        list(event("b", 4, 10.2, 6.4));
        lookAfter(60);

        assertThat(intake.arrivals).extracting(Arrival::getEarthquake).containsExactly("a", "a");
        assertThat(record(0).getWarnings()).anyMatch(text -> text.contains("understated"));
        assertThat(record(1).getWarnings()).noneMatch(text -> text.contains("understated"));
        assertThat(record(1).getMagnitude()).isEqualTo(6.4);
    }

    @Test
    void aDeletedEventIsNotFetchedUnlessItComesBack() {
        lookAt(ORIGIN.plusSeconds(10));
        list(event("a", 0, 10, 6).replace("earthquake", "not existing"));
        lookAfter(60);
        centre.event = query -> Reply.of(404);
        lookAfter(60);
        assertThat(intake.arrivals).isEmpty();

        list(event("a", 0, 10, 6));
        lookAfter(60);
        assertThat(intake.arrivals).hasSize(1);
    }

    @Test
    void aCrashBeforeTheArrivalLosesNeitherItNorItsId() {
        intake.crash = true;
        assertThatThrownBy(() -> lookAt(ORIGIN.plusSeconds(60))).hasMessage("crashed");
        list(event("b", 0, 10, 6));
        lookAfter(60);

        assertThat(intake.arrivals).extracting(Arrival::getEarthquake).containsExactly("a");
    }

    @Test
    void anOutageLongerThanTheLookBackMissesNothing() {
        lookAfter(20 * 86_400);

        assertThat(intake.arrivals).extracting(Arrival::getKind).containsExactly(RecordKind.live);
    }

    @Test
    void ofAChannelWithAGapTheStrongerPieceArrivesWithAWarning() {
        byte[] weak = Samples.miniSeed(ORIGIN.minusSeconds(30), 35, 1000);
        byte[] strong = Samples.miniSeed(ORIGIN.plusSeconds(10), 20, 9807);
        centre.dataselect = query -> Reply.of(ByteBuffer.allocate(weak.length + strong.length)
                .put(weak)
                .put(strong)
                .array());
        lookAt(ORIGIN.plusSeconds(60));

        assertThat(record(0).getStart()).isEqualTo("2001-02-03T04:05:10Z");
        assertThat(record(0).getWarnings()).anyMatch(text -> text.contains("HNE is unbroken only from"));
    }

    @Test
    void anEpochThatBeginsInsideTheWindowGivesTheSensitivity() {
        stations(ORIGIN.minusSeconds(10));
        lookAt(ORIGIN.plusSeconds(60));

        assertThat(record(0).getStart()).isEqualTo("2001-02-03T04:04:50Z");
        assertThat(record(0).getPga()).isCloseTo(0.1, withinPercentage(2));
    }

    @Test
    void pagesAreFollowedAndRefusedPeriodsHalved() {
        settings.put("page-size", "2");
        centre.event = query -> {
            if (span(query) > 2000) {
                return Reply.of(413);
            }
            return quakeMl(IntStream.range(0, 9)
                    .filter(i -> !ORIGIN.plusSeconds(300L * i).isBefore(time(query, "starttime"))
                            && !ORIGIN.plusSeconds(300L * i).isAfter(time(query, "endtime")))
                    .skip(Integer.parseInt(query.getOrDefault("offset", "1")) - 1L)
                    .limit(2)
                    .mapToObj(i -> event("e" + i, 300 * i, 10, 5))
                    .toArray(String[]::new));
        };
        centre.station = query -> Reply.of(204);
        lookAt(ORIGIN.plusSeconds(3000));

        assertThat(followed()).hasSize(9);
        assertThat(centre.requests).anyMatch(uri -> uri.endsWith("offset=5"));
    }

    @Test
    void refusedRadiiAndWindowsAreHalved() {
        Function<Map<String, String>, Reply> stations = centre.station;
        centre.station =
                query -> query.getOrDefault("maxradius", "").startsWith("0.89") && !query.containsKey("minradius")
                        ? Reply.of(413)
                        : stations.apply(query);
        centre.dataselect = query ->
                span(query) > 30 ? Reply.of(413) : Reply.of(Samples.miniSeed(time(query, "starttime"), 31, 9807));
        lookAt(ORIGIN.plusSeconds(60));

        assertThat(record(0).getNpts()).isGreaterThanOrEqualTo(61 * 50);
        assertThat(intake.status.getError()).isNull();
    }

    @Test
    void aSensorThatGetsNoReplyDoesNotHoldUpTheNext() {
        Function<Map<String, String>, Reply> stations = centre.station;
        String nearer = "XX|DEAD||HNE|10|20|0|0|0|0||1|1|M/S**2|50|1960-01-01T00:00:00|\n";
        centre.station = query -> query.containsKey("format")
                ? Reply.of(nearer + FdsnText.text(stations.apply(query).body()))
                : stations.apply(query);
        centre.dataselect = query -> {
            if (query.containsValue("DEAD")) {
                throw new IllegalStateException("hang up");
            }
            return Reply.of(WHOLE);
        };
        lookAt(ORIGIN.plusSeconds(60));

        assertThat(intake.arrivals).hasSize(1);
        assertThat(intake.status.getError()).contains("XX.DEAD..HN", "cannot be reached");
    }

    @Test
    void aBusyServiceIsLeftAloneForAsLongAsItAsks() {
        centre.dataselect = query -> new Reply(429, new byte[0], Map.of("Retry-After", "120"));
        lookAt(ORIGIN.plusSeconds(60));
        assertThat(intake.status.getError()).contains("429");
        centre.requests.clear();
        centre.dataselect = query -> Reply.of(WHOLE);

        lookAfter(119);
        assertThat(centre.requests).isEmpty();
        lookAfter(1);
        assertThat(intake.arrivals).hasSize(1);
    }

    @Test
    void neitherARedirectNorAnEntityIsFollowed() {
        try (DataCentre other = new DataCentre()) {
            centre.event = query -> new Reply(302, new byte[0], Map.of("Location", other.url()));
            lookAfter(600);
            assertThat(intake.status.getError()).contains("redirect");

            centre.event = query ->
                    Reply.of("<!DOCTYPE q [<!ENTITY e SYSTEM \"" + other.url() + "\">]><quakeml>&e;</quakeml>");
            lookAfter(60);
            assertThat(intake.status.getError()).contains("DOCTYPE");
            assertThat(other.requests).isEmpty();
        }
    }

    @Test
    void hugeSlowAndMisaddressedRepliesAreErrors() {
        centre.event = query -> Reply.of(new byte[Http.MAX_BYTES + 100_000]);
        lookAfter(30);
        assertThat(intake.status.getError()).contains("too much data");

        settings.put("url", centre.url() + "/typo");
        lookAfter(30);
        assertThat(intake.status.getError()).contains("check the address");

        settings.putAll(Map.of("url", centre.url(), "timeout", "PT0.1S"));
        centre.event = query -> {
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
            return Reply.of(204);
        };
        lookAfter(30);
        assertThat(intake.status.getError()).contains("no whole reply");
    }

    @Test
    void settingsAreCheckedAndNoneMeansOff() {
        assertThat(FdsnSettings.of(Map.of())).isEmpty();
        assertThatThrownBy(() -> FdsnSettings.of(Map.of("radius", "5"))).hasMessageContaining("ductile.fdsn.url");
        settings.put("raduis", "5");
        assertThatThrownBy(() -> FdsnSettings.of(settings)).hasMessageContaining("ductile.fdsn.raduis");
    }

    private List<FollowedEarthquake> followed() {
        return load().orElseThrow().getEarthquakes();
    }

    private RecordInfo record(int arrival) {
        return intake.arrivals.get(arrival).getChannels().get(0).getInfo();
    }

    private void list(String... events) {
        centre.event = query -> quakeMl(events);
    }

    private void stations(Instant change) {
        String rows = Samples.CHANNELS.stream()
                .map(code -> "XX|MILL||" + code + "|10.1|20|0|0|0|0|Made up|1|1|M/S**2|50|")
                .map(row -> row + "1960-01-01T00:00:00|" + change + "\n" + row + change + "|\n")
                .collect(Collectors.joining());
        centre.station = query -> Reply.of(query.containsKey("format") ? rows : Samples.stationXml(change));
    }

    private static Instant time(Map<String, String> query, String name) {
        return Instant.parse(Objects.requireNonNull(query.get(name)) + "Z");
    }

    private static long span(Map<String, String> query) {
        return Duration.between(time(query, "starttime"), time(query, "endtime"))
                .toSeconds();
    }

    private static Reply quakeMl(String... events) {
        return Reply.of("<quakeml><eventParameters>" + String.join("", events) + "</eventParameters></quakeml>");
    }

    private static String event(String id, int seconds, double latitude, double magnitude) {
        return """
                <event publicID="smi:test/query?eventid=%s"><type>earthquake</type><origin><time><value>%s</value></time>
                <latitude><value>%s</value></latitude><longitude><value>20</value></longitude></origin>
                <magnitude><mag><value>%s</value></mag></magnitude></event>
                """.formatted(id, ORIGIN.plusSeconds(seconds), latitude, magnitude);
    }
}
