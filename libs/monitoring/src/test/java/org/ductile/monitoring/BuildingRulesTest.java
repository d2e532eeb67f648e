package org.ductile.monitoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.ductile.core.InvalidInputException;
import org.ductile.events.RecordInfo;
import org.junit.jupiter.api.Test;

/** What a watched building must have, and which stations it is tied to. */
class BuildingRulesTest extends Shaken {
    @Test
    void tiesAreByNameOrByDistanceAcrossTheDateLine() {
        RecordInfo station = step("E", 0.1).getInfo();
        station.setLatitude(0.0);
        station.setLongitude(179.96);
        String near = ELASTIC + "latitude: 0\nlongitude: -179.96\n";

        assertThat(Ties.of(building(near)).distance(Station.of(station))).isCloseTo(0.08 * 111.195, within(0.001));
        assertThat(Ties.of(building(near)).hold(Station.of(station))).isTrue();
        assertThat(Ties.of(building(near + "radius: 8")).hold(Station.of(station)))
                .isFalse();
        assertThat(Ties.of(building(near + "stations: [XX.ABC]")).hold(Station.of(station)))
                .isFalse();
        assertThat(Ties.of(building(near + "stations: [XX.ABC]\nradius: 9")).hold(Station.of(station)))
                .isTrue();
        assertThat(Ties.of(building(ELASTIC + "stations: [abc]")).hold(Station.of(station)))
                .isTrue();
    }

    @Test
    void refusalsNameTheField() {
        Map.of(
                        ELASTIC,
                        "stations",
                        NAMED + ELASTIC + "bearing: 400",
                        "bearing",
                        ELASTIC + "latitude: 1",
                        "longitude",
                        NAMED + ELASTIC + "radius: 1",
                        "radius",
                        NAMED + ELASTIC + "driftLimits: [0.01, 0.01]",
                        "driftLimits[1]",
                        NAMED + STOREY.formatted(", strengths: [1, 2]"),
                        "structure.shear.strengths",
                        NAMED + "structure: {modal: {mass: 1, periods: [1], massRatios: [1]}}",
                        "structure.modal.shapes")
                .forEach((text, field) -> assertThatThrownBy(() -> building(text))
                        .isInstanceOfSatisfying(
                                InvalidInputException.class,
                                e -> assertThat(e.field()).isEqualTo(field)));
    }
}
