package org.ductile.structure.section;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private final Catalogue catalogue = new Catalogue(List.of());

    /** Published tables: European ones in cm, and AISC's in inches, whose dimensions are rounded to three digits. */
    @ParameterizedTest
    @CsvSource({
        "IPE400, 0.01, 0.1, 84.46, 23130, 1318, 1307, 229.0, 51.08",
        "he 300 b, 0.01, 0.1, 149.1, 25170, 8563, 1869, 870.1, 185.0",
        "W14x132, 0.0254, 1.5, 38.8, 1530, 548, 234, 113, 12.3",
        "W24x76, 0.0254, 1.5, 22.4, 2100, 82.5, 200, 28.6, 2.68"
    })
    @Verifies(
            subject = Subject.STEEL,
            problem = "IPE, HEB and W sections: A, I, Z and J, in cm or inches",
            source = "European and AISC's section tables")
    void propertiesMatchTheTables(
            String name,
            double unit,
            double percent,
            double area,
            double strong,
            double weak,
            double modulus,
            double weakModulus,
            double torsion) {
        Section section = catalogue.find(name);

        assertAnswer(section.area() / Math.pow(unit, 2)).isCloseTo(area, withinPercentage(percent));
        assertAnswer(section.inertia() / Math.pow(unit, 4)).isCloseTo(strong, withinPercentage(percent));
        assertAnswer(section.weakInertia() / Math.pow(unit, 4)).isCloseTo(weak, withinPercentage(percent));
        assertAnswer(section.plasticModulus() / Math.pow(unit, 3)).isCloseTo(modulus, withinPercentage(percent));
        assertAnswer(section.weakPlasticModulus() / Math.pow(unit, 3))
                .isCloseTo(weakModulus, withinPercentage(percent));
        assertAnswer(section.torsion() / Math.pow(unit, 4)).isCloseTo(torsion, withinPercentage(2 * percent));
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThatThrownBy(() -> catalogue.find("IPE40O")).hasMessageContaining("IPE400");
        assertThatThrownBy(() -> catalogue.find("BOX100x60")).hasMessageContaining("half its width");
    }
}
