package org.ductile.formats.agency;

import static org.assertj.core.api.Assertions.assertThat;

import org.ductile.formats.Format;
import org.junit.jupiter.api.Test;

class FormatNamesTest {
    /** Results and stored records carry these names, so renaming a reader's class must not change one. */
    @Test
    void releasedNamesStay() {
        String released = "afad asdf bbp bhrc cosmos csmip csn cwb esm evt geonet itaca knet miniseed peer pesmos"
                + " renadic sac slist smc tspair unam";

        assertThat(Agencies.all().stream().map(Format::name))
                .doesNotHaveDuplicates()
                .contains(released.split(" "));
    }
}
