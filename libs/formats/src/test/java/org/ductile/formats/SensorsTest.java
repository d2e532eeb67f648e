package org.ductile.formats;

import static org.assertj.core.api.Assertions.assertThat;

import org.ductile.formats.Header.Axis;
import org.ductile.formats.Header.Placement;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which way a channel points and where it sits, from the words that agencies use. */
class SensorsTest {
    private static Header named(String component) {
        Header header = new Header();
        Components.name(header, component);
        return header;
    }

    @ParameterizedTest
    @ValueSource(strings = {"UP", "XUP", "DWN", "U-D", "UD2", "V", "VRT", "Vertical", "HNZ", "BHZ00", "accZ", "上下"})
    void aVerticalIsKnownUnderAnyName(String component) {
        assertThat(named(component)).extracting("axis", "azimuth").containsExactly(Axis.VERTICAL, null);
    }

    @ParameterizedTest
    @CsvSource({"090, 90", "N-S, 0", "HNE, 90", "S30E, 150", "N10W, 350", "270 Deg, 270", "W, 270", "HN1,", "T,"})
    void aHorizontalHasTheAzimuthOfItsName(String component, @Nullable Double azimuth) {
        assertThat(named(component)).extracting("axis", "azimuth").containsExactly(Axis.HORIZONTAL, azimuth);
    }

    @ParameterizedTest
    @ValueSource(strings = {"acc (m/s2)", "acceleration", "Upland"})
    void otherWordsGiveNoDirection(String component) {
        assertThat(named(component).axis).isEqualTo(Axis.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Roof: above the basement stairs | STRUCTURE
            2nd Floor: North End            | STRUCTURE
            1st Floor: Center               | GROUND
            Basement                        | GROUND
            Free-field                      | GROUND
            Downhole                        | BOREHOLE
            Depth 100 ft                    | BOREHOLE
            Depth 1.5 m                     | GROUND
            North wall                      | UNKNOWN
            """)
    void aLocationTellsThePlacement(String location, Placement placement) {
        assertThat(Placements.ofLocation(location)).isEqualTo(placement);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mill Dam, crest    | STRUCTURE
            Town Hall (Roof)   | STRUCTURE
            Mill Hospital FF   | GROUND
            Pine Crest         | UNKNOWN
            Tower Road         | UNKNOWN
            """)
    void onlyTheEndOfAStationsNameDoes(String station, Placement placement) {
        assertThat(Placements.ofStation(station)).isEqualTo(placement);
    }
}
