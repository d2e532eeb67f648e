package org.ductile.formats.agency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ductile.formats.agency.StageGains.Stage;
import org.junit.jupiter.api.Test;

class StageGainsTest {
    /** 0.5 V per m/s², and 400,000 counts per V. */
    private static final StageGains GAINS =
            new StageGains(List.of(new Stage(0.5, "M/S**2", "V"), new Stage(4e5, "V", "COUNTS")));

    private static List<String> check(double sensitivity) {
        return GAINS.check(1 / 9.80665 / sensitivity);
    }

    @Test
    void aSensitivityNearTheProductPasses() {
        assertThat(check(2.04e5)).isEmpty();
    }

    @Test
    void anotherIsWarnedOfWithItsLikelyCause() {
        assertThat(check(2e4)).singleElement().asString().contains("10 times too large", "decimal point");
        assertThat(check(2e5 * 9.80665)).singleElement().asString().contains("too small", "per g");
        assertThat(check(1e5)).singleElement().asString().contains("range");
    }
}
