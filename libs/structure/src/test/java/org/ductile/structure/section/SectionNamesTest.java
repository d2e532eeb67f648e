package org.ductile.structure.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.InvalidInputException;

class SectionNamesTest {
    private final Catalogue catalogue = new Catalogue(List.of());

    @Provide
    Arbitrary<String> listed() {
        return Arbitraries.oneOf(
                Arbitraries.of(Rolled.names().toList()),
                Arbitraries.of(Tubes.names().toList()));
    }

    @Provide
    Arbitrary<String> scribbled() {
        Arbitrary<String> size = Arbitraries.oneOf(
                Arbitraries.of("0", ".5", "1/2", "3-1/2", "1", "8", "8.625", "12", "12.7", "203", "9999"),
                Arbitraries.strings().withChars("01258./- eX").ofMaxLength(5));
        return Combinators.combine(
                        Arbitraries.of("HSS", "W", "HE", "BOX", ""), size.list().ofMaxSize(4))
                .as((family, sizes) -> family + String.join("x", sizes));
    }

    @Property(seed = "1", tries = 200)
    void caseAndBlanksDoNotMatter(@ForAll("listed") String name, @ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder typed = new StringBuilder();
        for (String part : name.split("(?<=[A-Z])|(?=X)", -1)) {
            String written = random.nextBoolean() ? part : part.toLowerCase(Locale.ROOT);
            typed.append(part.equals("X") && random.nextBoolean() ? "×" : written)
                    .append(List.of("", " ", "\t", "\u00a0").get(random.nextInt(4)));
        }
        assertThat(catalogue.find(typed.toString())).isEqualTo(catalogue.find(name));
    }

    @Property(seed = "1", tries = 200)
    void aTubeHasTheSizesOfItsNameInEitherUnit(
            @ForAll @IntRange(min = 4, max = 12) int width,
            @ForAll @IntRange(max = 10) int deeper,
            @ForAll @IntRange(min = 3, max = 15) int sixteenths) {
        int depth = width + deeper;
        String metric =
                String.format(Locale.ROOT, "HSS%.1fx%.1fx%.4f", 25.4 * depth, 25.4 * width, 25.4 * sixteenths / 16);
        for (String name : List.of("HSS" + depth + "x" + width + "x" + sixteenths + "/16", metric)) {
            Section.Plates plates = Objects.requireNonNull(catalogue.find(name).plates());
            assertThat(plates.depth()).isCloseTo(0.0254 * depth, withinPercentage(1e-9));
            assertThat(plates.width()).isCloseTo(0.0254 * width, withinPercentage(1e-9));
            assertThat(plates.web()).isCloseTo(0.93 * 0.0254 * sixteenths / 16, withinPercentage(1e-9));
        }
    }

    @Property(seed = "1", tries = 300)
    void anyNameIsRefusedOrGivesASoundSectionThatItsOwnNameFindsAgain(@ForAll("scribbled") String name) {
        Section section;
        try {
            section = catalogue.find(name);
        } catch (InvalidInputException e) {
            assertThat(e.reason()).containsAnyOf("no section is named", "the wall of", "give more digits");
            return;
        }
        assertThat(List.of(section.area(), section.weakInertia(), section.torsion(), section.weakPlasticModulus()))
                .allSatisfy(value -> assertThat(value).isPositive().isFinite());
        assertThat(section.inertia()).isGreaterThanOrEqualTo(section.weakInertia());
        assertThat(catalogue.find(section.name())).isEqualTo(section);
    }
}
