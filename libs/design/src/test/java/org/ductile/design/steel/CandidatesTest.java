package org.ductile.design.steel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ductile.structure.section.Section;
import org.junit.jupiter.api.Test;

class CandidatesTest {
    @Test
    void theFamilyHssHoldsTheStandardSquareTubes() {
        assertThat(Candidates.of(List.of("hss")))
                .extracting(Section::name)
                .allMatch(name -> name.matches("HSS(.+)X\\1X.+"))
                .startsWith("HSS1-1/2X1-1/2X1/8")
                .endsWith("HSS22X22X1");
    }

    @Test
    void theFamilyWHoldsEachShapeOnce() {
        assertThat(Candidates.of(List.of("W"))).hasSize(289);
    }
}
