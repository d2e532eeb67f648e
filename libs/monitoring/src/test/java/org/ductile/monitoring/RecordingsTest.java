package org.ductile.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.ductile.events.Arrival;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.RecordKind;
import org.junit.jupiter.api.Test;

/** Which channels are of one recording, and which recordings of one earthquake. */
class RecordingsTest extends Shaken {
    @Test
    void aCorrectedChannelKeepsItsPartnerButAnAftershockDoesNot() {
        Partners partners = new Partners();
        CatalogueEntry north = step("N", 0.2);
        CatalogueEntry later = step("E", 0.01);
        CatalogueEntry east = step("E", 0.1);
        CatalogueEntry corrected = step("E", 0.3);
        Stream.of(east, north, corrected).forEach(one -> one.getInfo().setStart("2020-01-01T00:00:00Z"));
        later.getInfo().setStart("2020-01-01T00:01:00Z");
        partners.complete(arrival(east, north));

        assertThat(partners.complete(arrival(corrected)).getChannels())
                .extracting(channel -> channel.getInfo().getId())
                .containsExactlyInAnyOrder("E0.3", "N0.2");
        assertThat(partners.complete(arrival(later)).getChannels()).hasSize(1);
    }

    @Test
    void twoFilesOfOneRecordingAreJoinedButNotARepeatOrADrill() {
        Partners partners = new Partners();
        Arrival drill = arrival(step("N", 0.2));
        drill.setKind(RecordKind.drill);

        assertThat(Stream.of(arrival(step("E", 0.1)), arrival(step("E", 0.1)), drill, arrival(step("N", 0.2)))
                        .map(arrival -> partners.complete(arrival).getChannels().size()))
                .containsExactly(1, 1, 1, 2);
    }

    @Test
    void theBestSharedClueSaysWhetherItIsTheSameEarthquake() {
        EarthquakeClues full = new EarthquakeClues("a", "kobe", 0L, 5_000L, 0L);
        EarthquakeClues blank = new EarthquakeClues(null, null, null, null, 0L);
        assertThat(List.of(
                        new EarthquakeClues("a", "revised", 900_000L, null, 0L),
                        new EarthquakeClues(null, "hyogo", 16_000L, null, 86_400_000L),
                        new EarthquakeClues(null, null, null, 100_000L, 86_400_000L),
                        new EarthquakeClues(null, "kobe", null, null, 600_000L)))
                .allMatch(clues -> Earthquakes.same(full, clues));
        assertThat(List.of(
                        new EarthquakeClues("b", "kobe", 0L, null, 0L),
                        new EarthquakeClues(null, "kobe", 17_000L, null, 0L),
                        new EarthquakeClues(null, "aftershock", null, 40_000L, 0L),
                        new EarthquakeClues(null, "kobe", null, null, 86_400_000L),
                        new EarthquakeClues(null, "other", null, null, 0L),
                        blank))
                .noneMatch(clues -> Earthquakes.same(full, clues));
        assertThat(Earthquakes.same(blank, new EarthquakeClues(null, null, null, null, 60_000L)))
                .isTrue();
        assertThat(Earthquakes.same(blank, new EarthquakeClues(null, null, null, null, 600_000L)))
                .isFalse();
    }
}
