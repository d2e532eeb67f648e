package org.ductile.structure.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    private final Catalogue catalogue = new Catalogue(List.of());

    /** Published tables: European ones in cm, and AISC's in inches, whose dimensions are rounded to three digits. */
    @ParameterizedTest
    @CsvSource({
        "IPE400, 0.01, 0.1, 84.46, 23130, 1318, 1307, 229.0, 51.08",
        "he 300 b, 0.01, 0.1, 149.1, 25170, 8563, 1869, 870.1, 185.0",
        "W14x132, 0.0254, 1.5, 38.8, 1530, 548, 234, 113, 12.3",
        "W24x76, 0.0254, 1.5, 22.4, 2100, 82.5, 200, 28.6, 2.68",
        "W44x408, 0.0254, 1.5, 120, 38700, 1520, 2000, 297, 134",
        "W920x1377, 0.0254, 1.5, 272, 73000, 4940, 4130, 862, 1430",
        "W14x873, 0.0254, 1.5, 257, 18100, 6170, 2030, 1020, 2270",
        "W6x8.5, 0.0254, 1.5, 2.52, 14.9, 1.99, 5.73, 1.56, 0.0333",
        "HSS8x8x1/2, 0.0254, 0.5, 13.5, 125, 125, 37.5, 37.5, 204",
        "HSS12x8x5/8, 0.0254, 0.5, 21.0, 397, 210, 82.1, 61.9, 454",
        "HSS3-1/2x3-1/2x1/4, 0.0254, 0.5, 2.91, 5.04, 5.04, 3.50, 3.50, 8.35",
        "HSS20x4x1/4, 0.0254, 0.5, 10.8, 458, 34.3, 61.5, 18.7, 111",
        "HSS8.625x0.500, 0.0254, 0.5, 11.9, 100, 100, 31.0, 31.0, 199",
        "HSS10x0.500, 0.0254, 0.5, 13.9, 159, 159, 42.3, 42.3, 317"
    })
    @Verifies(
            subject = Subject.STEEL,
            problem = "IPE, HEB, W and HSS sections: A, I, Z and J, in cm or inches",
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

    @ParameterizedTest
    @CsvSource({
        "W610x113, W610X113, W24X76",
        "w 360 × 196, W360X196, W14X132",
        "W150x13, W150X13, W6X8.5",
        "W150x13.5, W150X13.5, W6X9",
        "W310x39, W310X38.7, W12X26",
        "W310x21.0, W310X21, W12X14",
        "HSS8X8X.500, HSS8X8X1/2, HSS8X8X1/2",
        "HSS8x8x0.5, HSS8X8X1/2, HSS8X8X1/2",
        "HSS8x8x.313, HSS8X8X5/16, HSS8X8X5/16",
        "HSS 3 1/2 x 3.5 x 1/4, HSS3-1/2X3-1/2X1/4, HSS3-1/2X3-1/2X1/4",
        "HSS8.625x.5, HSS8.625X0.500, HSS8.625X0.500",
        "HSS10x1/2, HSS10.000X0.500, HSS10.000X0.500",
        "HSS203.2x203.2x12.7, HSS203.2X203.2X12.7, HSS8X8X1/2",
        "HSS203x203x13, HSS203.2X203.2X12.7, HSS8X8X1/2",
        "HSS254x254x19.0, HSS254X254X19.1, HSS10X10X3/4",
        "HSS219.1x12.7, HSS219.1X12.7, HSS8.625X0.500",
        "HSS245x13, HSS244.5X12.7, HSS9.625X0.500",
        "HSS101.6x6, HSS101.6X6, HSS4.000X0.237"
    })
    void aSectionHasSeveralNames(String typed, String name, String usName) {
        assertThat(catalogue.find(usName).name()).isEqualTo(usName);
        assertThat(catalogue.find(typed)).isEqualTo(catalogue.find(usName).named(name));
    }

    /** Sizing writes the names into a structure, which is read again. */
    @Test
    void everyListedNameFindsItself() {
        assertThat(Stream.concat(Rolled.names(), Tubes.names()))
                .doesNotHaveDuplicates()
                .allSatisfy(name -> assertThat(catalogue.find(name).name()).isEqualTo(name));
    }

    /** A W shape's name ends in its nominal mass, lb/ft or kg/m, at a density of 7850 kg/m³. */
    @Test
    void everyWShapeWeighsWhatBothItsNamesSay() {
        List<List<String>> pairs = Table.rows("metric.txt");
        assertThat(pairs.stream().map(pair -> pair.get(0)))
                .hasSize(289)
                .isEqualTo(Catalogue.rolled().stream()
                        .map(Section::name)
                        .filter(name -> name.startsWith("W"))
                        .toList());
        for (List<String> pair : pairs) {
            double mass = 7850 * catalogue.find(pair.get(1)).area();
            assertThat(mass)
                    .as("%s", pair)
                    .isCloseTo(
                            1.488164 * Designation.of(pair.get(0)).orElseThrow().value(1), withinPercentage(3));
            assertThat(mass)
                    .as("%s", pair)
                    .isCloseTo(Designation.of(pair.get(1)).orElseThrow().value(1), withinPercentage(3));
        }
    }

    @Test
    void aTubeThatIsNotStandardIsTakenAsWritten() {
        double wall = 0.93 * 0.010;
        assertThat(catalogue.find("HSS200x200x10").area())
                .isCloseTo(4 * wall * (0.2 - wall) - 3 * (4 - Math.PI) * wall * wall, withinPercentage(1e-9));
        assertThat(catalogue.find("HSS254x10.0").area())
                .isCloseTo(Math.PI * (0.254 - wall) * wall, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "HSS8",
                "HSS8x8",
                "HSS12x2",
                "HSS8x8x0",
                "HSS8x8x1/0",
                "HSS8x8x12.7",
                "HSS203x203x1/2",
                "HSS8x8x1 1/16",
                "HSS31/2x31/2x1/4",
                "HSS8x8x8x1/2",
                "HSS2x2x1",
                "HSS36x36x1/8",
                "HSS2000x2000x20",
                "HSS8x8x"
            })
    void anAbsurdTubeIsRefused(String name) {
        assertThatThrownBy(() -> catalogue.find(name))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("a tube is written as");
    }

    @Test
    void aTubeThatMayBeTwoIsRefused() {
        assertThatThrownBy(() -> catalogue.find("HSS89x8")).hasMessageContaining("HSS88.9X7.6 or HSS88.9X8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W14x133        | W14X132, W14X145, W14X120
            W610x114       | W610X113, W610X125, W610X101
            W15x50         | W16X50, W14X48, W14X53
            IPE410         | IPE400, IPE450, IPE360
            HE300          | HEA300, HEB300, HEM300
            HSS8x8x1/3     | HSS8X8X5/16, HSS8X8X3/8, HSS8X8X1/4
            HSS8x12x5/8    | HSS12X8X5/8
            HSS8x8x12.7    | HSS8X8X5/8
            HSS8x8         | HSS8X8X
            HSS203x203x130 | HSS203.2X203.2X15.9
            """)
    void theNearestNamesAreNearInSize(String typed, String nearest) {
        assertThatThrownBy(() -> catalogue.find(typed)).hasMessageContaining("the nearest are " + nearest);
    }

    @Test
    void theUsersOwnSectionsComeFirstAndAreOffered() {
        Catalogue mine = new Catalogue(Stream.of("Roof girder", "W14x140", "W610x113")
                .map(name -> new Section(name, 1, 1, 1, 1, 1, 1, null))
                .toList());

        assertThat(mine.find("W610X113").plates()).isNull();
        assertThat(mine.find("W24x76").plates()).isNotNull();
        assertThatThrownBy(() -> mine.find("roofgirdr")).hasMessageContaining("nearest are Roof girder");
        assertThatThrownBy(() -> mine.find("W14x133")).hasMessageContaining("W14X132, W14x140, W14X145");
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThatThrownBy(() -> catalogue.find("IPE40O")).hasMessageContaining("IPE400");
        assertThatThrownBy(() -> catalogue.find("BOX100x60")).hasMessageContaining("half its width");
    }
}
