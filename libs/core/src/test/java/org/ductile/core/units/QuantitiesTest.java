package org.ductile.core.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ductile.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantitiesTest {
    /** The customary factors to seven digits, as tables of conversions print them. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 mi            | DISTANCE        | 1.609344
            500 m           | DISTANCE        | 0.5
            1 sq ft         | AREA            | 0.09290304
            1 in²           | AREA            | 6.4516e-4
            5 ft2           | AREA            | 0.4645152
            1 in^3          | SECTION_MODULUS | 1.638706e-5
            1cm3            | SECTION_MODULUS | 1e-6
            1 in⁴           | SECOND_MOMENT   | 4.162314e-7
            2.5e8 mm4       | SECOND_MOMENT   | 2.5e-4
            1 KSI           | STRESS          | 6.894757
            1 psi           | STRESS          | 6.894757e-3
            29,000 ksi      | STRESS          | 199948.0
            200 GPa         | STRESS          | 200000
            355 N/mm2       | STRESS          | 355
            355 Mpa         | STRESS          | 355
            1 kgf/cm2       | STRESS          | 0.0980665
            1 kg/cm²        | STRESS          | 0.0980665
            1 psf           | AREA_LOAD       | 0.04788026
            1 lb per sq ft  | AREA_LOAD       | 0.04788026
            2 kPa           | AREA_LOAD       | 2
            100 kg/m2       | AREA_LOAD       | 0.980665
            1 kips          | FORCE           | 4.448222
            1k              | FORCE           | 4.448222
            1 lbf           | FORCE           | 4.448222e-3
            1 tf            | FORCE           | 9.80665
            2 MN            | FORCE           | 2000
            1 200 KN        | FORCE           | 1200
            1,234,567 N     | FORCE           | 1234.567
            1,234.5         | FORCE           | 1234.5
            1 kip-ft        | MOMENT          | 1.355818
            3 kNm           | MOMENT          | 3
            1 klf           | LINE_LOAD       | 14.59390
            1 plf           | LINE_LOAD       | 0.01459390
            1 kip/in        | STIFFNESS       | 175.1268
            1 kN/mm         | STIFFNESS       | 1000
            1 kip           | MASS            | 0.4535924
            9.80665 kN      | MASS            | 1
            1 lb            | MASS            | 4.535924e-4
            1 kip s2/in     | MASS            | 175.1268
            1 kip-sec²/ft   | MASS            | 14.59390
            1 slug          | MASS            | 0.01459390
            2 Mg            | MASS            | 2
            1 kip ft s2     | MASS_INERTIA    | 1.355818
            1 kip-in-s2     | MASS_INERTIA    | 0.1129848
            1 kip·ft²       | MASS_INERTIA    | 0.04214011
            1 kgm2          | MASS_INERTIA    | 0.001
            1 ft/s2         | ACCELERATION    | 0.03108095
            980.665 Gal     | ACCELERATION    | 1
            9.80665 m s⁻²   | ACCELERATION    | 1
            40 %g           | ACCELERATION    | 0.4
            250 mg          | ACCELERATION    | 0.25
            1 in/s          | VELOCITY        | 0.0254
            2500 fps        | SPEED           | 762
            5 ms            | TIME            | 0.005
            1 rad           | ANGLE           | 57.29578
            -30°            | ANGLE           | -30
            84%             | PERCENTILE      | 84
            1/50            | NUMBER          | 0.02
            """)
    void unitsHaveTheirKnownSizes(String text, Measure measure, double expected) {
        assertThat(Quantities.parse(text, measure)).isCloseTo(expected, withinPercentage(5e-5));
    }

    /** So a request has one hash, whichever way its numbers are written. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            30 ft        | LENGTH | 9.144
            162 in.      | LENGTH | 4.1148
            3300mm       | LENGTH | 3.3
            13'-6"       | LENGTH | 4.1148
            13' 6''      | LENGTH | 4.1148
            13′6″        | LENGTH | 4.1148
            13'1         | LENGTH | 3.9878
            13 ft 6 in   | LENGTH | 4.1148
            -13'-6 1/2"  | LENGTH | -4.1275
            6½ in        | LENGTH | 0.1651
            3/4"         | LENGTH | 0.01905
            7%           | NUMBER | 0.07
            """)
    void aDecimalResultIsExact(String text, Measure measure, double expected) {
        assertThat(Quantities.parse(text, measure)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            50 ksi    | LENGTH       | expected a length, in a unit such as m or ft, but "ksi" is the unit of a stress
            13'-6"    | FORCE        | "ft" is the unit of a length
            5%        | ACCELERATION | "%" is the unit of a ratio
            5 m       | NUMBER       | expected a plain number
            100 t     | FORCE        | is the unit of a mass; for its weight write kgf or tf
            500 g     | MASS         | is the unit of an acceleration
            2 Hz      | TIME         | is the unit of a frequency
            100 tons  | MASS         | "tons" is ambiguous; write t for 1000 kg
            2 Ton/m2  | AREA_LOAD    | "Ton" is ambiguous
            5 mN      | FORCE        | "mN" is ambiguous
            3 cubits  | LENGTH       | unknown unit "cubits"; expected a length
            13 ft1    | LENGTH       | unknown unit
            3,500 m   | LENGTH       | write 3500 or 3.500
            1,125 in  | LENGTH       | is ambiguous
            1,200     | MASS         | is ambiguous
            0,500 ksi | STRESS       | expected a number with a decimal point
            3,5 m     | LENGTH       | expected a number with a decimal point
            10² m     | LENGTH       | expected a number
            3-4 m     | LENGTH       | expected a number
            1/0 in    | LENGTH       | expected a number
            13'-12"   | LENGTH       | 12 inches or more
            ft        | LENGTH       | expected a number
            """)
    void whatIsWrongOrAmbiguousIsRefusedByName(String text, Measure measure, String message) {
        assertThatThrownBy(() -> Quantities.parse(text, measure))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void longTextIsRefusedUnread() {
        assertThatThrownBy(() -> Quantities.parse("1" + " m/m".repeat(1_000_000), Measure.NUMBER))
                .isInstanceOf(InvalidInputException.class)
                .message()
                .hasSizeLessThan(200);
    }

    @Property(seed = "1")
    void whatIsShownReadsBack(
            @ForAll Measure measure,
            @ForAll UnitSystem units,
            @ForAll @DoubleRange(min = -1e9, max = 1e9) double value,
            @ForAll boolean blank) {
        String text = units.value(measure, value) + (blank ? " " : "") + units.symbol(measure);

        assertThat(Quantities.parse(text, measure)).isCloseTo(value, within(1e-15 * Math.abs(value)));
    }

    @Property(seed = "2")
    void feetAndInchesAreTheirInches(@ForAll @IntRange(max = 999) int feet, @ForAll @IntRange(max = 11) int inches) {
        assertThat(Quantities.parse(feet + "'-" + inches + "\"", Measure.LENGTH))
                .isEqualTo(Quantities.parse(12 * feet + inches + " in", Measure.LENGTH));
    }

    @Property(seed = "3", tries = 20_000)
    void anyTextIsReadOrRefused(@ForAll("jumbles") String text, @ForAll Measure measure) {
        try {
            assertThat(Quantities.parse(text, measure)).isNotNaN();
        } catch (InvalidInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        "1|0|12|000|e999|.|,| |-|/|'|\"|^|²|½|%|ft|in|kip|t|m|s|sq|per|$1|\\|\n|٣".split("\\|", -1))
                .list()
                .ofMaxSize(7)
                .map(parts -> "1" + String.join("", parts));
    }
}
