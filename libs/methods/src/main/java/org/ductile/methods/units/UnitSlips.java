package org.ductile.methods.units;

import static org.ductile.core.Numbers.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.core.Numbers;
import org.ductile.core.Units;
import org.ductile.events.FrameStorey;
import org.ductile.events.Wall;
import org.ductile.spectra.design.DesignSpectrum;
import org.ductile.structure.Floors;
import org.ductile.structure.model.Material;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.spatial.SpatialModel.Kind;

/** Finds the values that no real building or site has, and names the unit that they were probably written in. */
public final class UnitSlips {
    /** Base isolation reaches this period, s, at any height. */
    private static final double ISOLATED = 5;
    /** No storey is this many times as strong as the whole building is heavy, unless it is meant never to yield. */
    private static final double STRONGEST = 20;

    private static final double RARE_PGA = 3;

    private UnitSlips() {}

    public static List<String> ofFloors(Floors floors) {
        double lowest = IntStream.range(0, floors.count())
                .mapToDouble(floors::height)
                .min()
                .orElseThrow();
        List<String> found = new ArrayList<>();
        (floors.count() == 1
                        ? Plausible.LONE_STOREY.doubt("The storey's height", lowest)
                        : Plausible.STOREY.doubt("The least storey height", lowest))
                .ifPresent(found::add);
        Plausible.FLOOR_MASS
                .doubt(
                        "The lightest floor's mass",
                        Arrays.stream(floors.masses()).min().orElseThrow())
                .ifPresent(found::add);
        return found;
    }

    /**
     * A slip of a thousand in stiffness or mass moves a period 32 times. The bounds are a quarter of the stiffest and
     * eight times the softest approximate period of ASCE 7, 12.8.2.1.
     */
    public static List<String> ofPeriod(double period, double height) {
        String found = "The first period of " + text(period) + " s is far too ";
        String check = " for a building " + text(height) + " m high. Check the units: ";
        if (period < 0.0488 * StrictMath.pow(height, 0.75) / 4) {
            return List.of(found + "short" + check + "stiffnesses are in kN/m, not N/m, and heights in m.");
        }
        if (period > Math.max(ISOLATED, 8 * 0.0724 * StrictMath.pow(height, 0.8))) {
            return List.of(found + "long" + check + "masses are in t, not kg, and stiffnesses in kN/m, not kN/mm.");
        }
        return List.of();
    }

    /** Of storeys or walls, kN, in a building of this mass, t. */
    public static List<String> ofStrengths(List<Double> strengths, double mass) {
        double ratio = strengths.stream().mapToDouble(Double::doubleValue).min().orElse(0) / (mass * Units.G);
        return ratio > STRONGEST
                ? List.of("The least strength is " + text(ratio) + " times the building's weight, so nothing can"
                        + " yield. Check its unit: strengths are in kN, not N.")
                : List.of();
    }

    /** Members that all have the user's own sections may be of concrete, so their modulus is not judged. */
    public static List<String> ofModel(Model model) {
        List<Optional<String>> found = new ArrayList<>();
        for (Material steel :
                model.members().stream().map(Member::material).distinct().toList()) {
            Optional<String> yield = Plausible.STEEL_YIELD.doubt(
                    "The steel's yield stress fy", steel.yieldStress() / Material.KPA_PER_MPA);
            boolean isSteel = model.members().stream()
                    .anyMatch(member ->
                            member.material().equals(steel) && member.section().plates() != null);
            if (isSteel || yield.isPresent()) {
                found.add(
                        Plausible.STEEL_MODULUS.doubt("The steel's modulus e", steel.modulus() / Material.KPA_PER_MPA));
            }
            found.add(yield);
        }
        model.members().stream()
                .filter(member -> member.label().kind() == Kind.BEAM)
                .mapToDouble(member -> model.chord(member).length())
                .min()
                .ifPresent(span -> found.add((model.floors().size() == 1 ? Plausible.HALL_SPAN : Plausible.SPAN)
                        .doubt("The shortest span", span)));
        found.add(Plausible.SECTION_AREA.doubt(
                "The largest section's area",
                largest(model.members().stream()
                        .mapToDouble(member -> member.section().area()))));

        return found.stream().flatMap(Optional::stream).distinct().toList();
    }

    public static List<String> ofFloorLoads(List<FrameStorey> storeys) {
        return Stream.of(
                        Plausible.FLOOR_LOAD.doubt(
                                "The largest deadLoad",
                                largest(storeys.stream().mapToDouble(FrameStorey::getDeadLoad))),
                        Plausible.FLOOR_LOAD.doubt(
                                "The largest liveLoad",
                                largest(storeys.stream().mapToDouble(FrameStorey::getLiveLoad))))
                .flatMap(Optional::stream)
                .toList();
    }

    public static List<String> ofWalls(List<Wall> walls) {
        double longest = largest(
                walls.stream().map(Wall::getLength).filter(Objects::nonNull).mapToDouble(Double::doubleValue));
        return Plausible.WALL_LENGTH.doubt("The longest wall's length", longest).stream()
                .toList();
    }

    /** Light damping raises a spectrum's peak, so below 2% only its ground acceleration is judged. */
    public static List<String> ofSpectrum(DesignSpectrum spectrum, double damping) {
        double peak = largest(
                DoubleStream.concat(Arrays.stream(spectrum.corners()), Arrays.stream(Numbers.geometric(0.02, 4, 40)))
                        .filter(spectrum::covers)
                        .map(spectrum::psa));
        return Plausible.SPECTRAL_PEAK
                .doubt("The design spectrum's peak", damping < 0.02 ? 0 : peak)
                .or(() -> Plausible.DESIGN_PGA.doubt(
                        "The design spectrum's ground acceleration", spectrum.covers(0) ? spectrum.psa(0) : 0))
                .stream()
                .toList();
    }

    /** Of the strongest record that scaling has raised, g. */
    public static List<String> ofScaledPga(double pga) {
        return pga > RARE_PGA
                ? List.of("Records are scaled to a PGA of up to " + text(pga) + " g, which is very rare. Records and"
                        + " records.scale.pga are in g, not m/s², so they need no factor of 9.81.")
                : List.of();
    }

    private static double largest(DoubleStream values) {
        return values.max().orElse(0);
    }
}
