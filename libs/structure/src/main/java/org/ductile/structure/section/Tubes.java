package org.ductile.structure.section;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.section.Designation.Size;

/**
 * Hollow structural sections, named by depth, width and nominal wall, or by diameter and wall.
 *
 * <p>A name is in inches if its first size is at most 36, and else in mm. Sizes that are those of a standard tube,
 * rounded to the digits written, mean that tube. Others are taken as written, within the range of tubes that are made.
 */
final class Tubes {
    static final String FAMILY = "HSS";
    static final String FORM = "a tube is written as HSS12x8x5/8 or HSS8.625x0.500, with a depth of 1.5 to 36 in and a"
            + " wall of 0.1 to 1 in, or all in mm";

    /** The design wall over the nominal one: AISC 360-16, B4.2. */
    private static final double DESIGN_WALL = 0.93;

    private static final double MM_PER_INCH = 25.4;
    private static final double MM = 0.001;
    /** Inches, as are the next three. It lets in 38 mm. */
    private static final double SMALLEST = 1.49;

    private static final double LARGEST = 36;
    private static final double THINNEST = 0.1;
    private static final double THICKEST = 1;

    private static final List<Standard> STANDARD = Table.rows("tubes.txt").stream()
            .flatMap(row -> row.stream().skip(1).map(wall -> row.get(0) + "X" + wall))
            .map(name -> new Standard(name, values(Designation.of(name).orElseThrow(), 1)))
            .toList();

    /** A unit of names, with the most that a size in it is taken to be rounded by. */
    private enum Unit {
        INCH(1, 0.005),
        MILLIMETRE(MM_PER_INCH, 0.5);

        final double perInch;
        final double mostRounding;

        Unit(double perInch, double mostRounding) {
            this.perInch = perInch;
            this.mostRounding = mostRounding;
        }
    }

    private record Standard(String name, List<Double> inches) {
        /** A metric name has its sizes to 0.1 mm. */
        String nameIn(Unit unit) {
            return unit == Unit.INCH
                    ? name
                    : inches.stream()
                            .map(size -> BigDecimal.valueOf(size)
                                    .multiply(BigDecimal.valueOf(MM_PER_INCH))
                                    .setScale(1, RoundingMode.HALF_UP)
                                    .stripTrailingZeros()
                                    .toPlainString())
                            .collect(Collectors.joining("X", FAMILY, ""));
        }

        boolean isWritten(List<Size> sizes, Unit unit, double mostRounding) {
            return sizes.size() == inches.size()
                    && IntStream.range(0, sizes.size())
                            .allMatch(i -> sizes.get(i).standsFor(inches.get(i) * unit.perInch, mostRounding));
        }
    }

    private Tubes() {}

    /** The standard square tubes. */
    static List<Section> square() {
        return STANDARD.stream()
                .filter(tube -> tube.inches().size() == 3
                        && tube.inches().get(0).equals(tube.inches().get(1)))
                .map(tube -> section(tube.name(), tube.inches()))
                .toList();
    }

    /** Those of the standard tubes, in both units. */
    static Stream<String> names() {
        return Stream.of(Unit.values()).flatMap(unit -> STANDARD.stream().map(tube -> tube.nameIn(unit)));
    }

    /** Empty for what is no tube. Refuses a name that is rounded so far that it fits several standard tubes. */
    static Optional<Section> find(String key) {
        return Designation.of(key)
                .filter(typed -> typed.family().equals(FAMILY))
                .filter(typed -> typed.sizes().stream().allMatch(Size::regular))
                .flatMap(typed -> read(key, typed));
    }

    private static Optional<Section> read(String key, Designation typed) {
        Unit unit = typed.value(0) <= LARGEST ? Unit.INCH : Unit.MILLIMETRE;
        List<Standard> fits = fits(typed, unit, unit.mostRounding / 10);
        if (fits.isEmpty()) {
            fits = fits(typed, unit, unit.mostRounding);
        }
        if (fits.size() > 1) {
            throw new InvalidInputException(key + " may be "
                    + fits.stream().map(tube -> tube.nameIn(unit)).collect(Collectors.joining(" or "))
                    + "; give more digits");
        }
        if (fits.size() == 1) {
            return Optional.of(section(fits.get(0).nameIn(unit), fits.get(0).inches()));
        }
        return Optional.of(values(typed, unit.perInch)).filter(Tubes::isMade).map(inches -> section(key, inches));
    }

    private static List<Standard> fits(Designation typed, Unit unit, double mostRounding) {
        return STANDARD.stream()
                .filter(tube -> tube.isWritten(typed.sizes(), unit, mostRounding))
                .toList();
    }

    /** Whether the sizes and proportions are about those that the standard tubes span. */
    private static boolean isMade(List<Double> inches) {
        if (inches.size() < 2 || inches.size() > 3) {
            return false;
        }
        double depth = inches.get(0);
        double width = inches.get(inches.size() - 2);
        double wall = inches.get(inches.size() - 1);
        return depth >= SMALLEST
                && depth <= LARGEST
                && wall >= THINNEST
                && wall <= THICKEST
                && width <= depth
                && depth <= 6 * width
                && depth <= 120 * wall
                && width >= (inches.size() == 2 ? 8 : 4) * wall;
    }

    private static List<Double> values(Designation name, double perInch) {
        return name.sizes().stream().map(size -> size.value() / perInch).toList();
    }

    private static Section section(String name, List<Double> inches) {
        double[] size =
                inches.stream().mapToDouble(inch -> inch * MM_PER_INCH * MM).toArray();
        return size.length == 2
                ? Section.round(name, size[0], DESIGN_WALL * size[1])
                : Section.rectangular(name, size[0], size[1], DESIGN_WALL * size[2]);
    }
}
