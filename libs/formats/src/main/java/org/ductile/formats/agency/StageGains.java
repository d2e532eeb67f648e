package org.ductile.formats.agency;

import java.util.List;
import java.util.Locale;
import org.ductile.core.Numbers;
import org.ductile.core.Text;
import org.ductile.core.Units;
import org.jspecify.annotations.Nullable;

/** The stages of a channel's response, whose gains multiply to its overall sensitivity. */
record StageGains(List<Stage> stages) {
    /** Stages give their gains at different frequencies, and rounded. */
    private static final double AGREEMENT = 0.05;

    private static final double SAME_FACTOR = 0.008;

    /** Units are empty where the stage names none. */
    record Stage(@Nullable Double gain, String input, String output) {}

    static boolean isCounts(String units) {
        return units.toLowerCase(Locale.ROOT).contains("count");
    }

    /** The units that leave the last stage that names any; empty if none does. */
    String output() {
        return stages.stream().map(Stage::output).reduce("", (earlier, later) -> later.isEmpty() ? earlier : later);
    }

    /** A warning if the stages contradict an overall factor from counts to g. Incomplete stages say nothing. */
    List<String> check(double toG) {
        if (!isCounts(output())) {
            return List.of();
        }
        String input = stages.get(0).input();
        Double unit = AgencyUnits.toG(input);
        if (unit == null) {
            return AgencyUnits.isVelocity(input)
                    ? List.of("its StationXML gives the sensitivity for acceleration, but its sensor measures "
                            + Text.quote(input) + "; the samples may be velocities")
                    : List.of();
        }
        double all = Math.abs(toG) / unit;
        // Some networks repeat the digitiser's gain in a filter that follows it.
        double beforeFilters = all;
        for (Stage stage : stages) {
            Double gain = stage.gain();
            if (gain == null || gain == 0) {
                return List.of();
            }
            all *= Math.abs(gain);
            beforeFilters *= isCounts(stage.input()) ? 1 : Math.abs(gain);
        }
        if (Math.abs(all - 1) <= AGREEMENT
                || Math.abs(beforeFilters - 1) <= AGREEMENT
                || !Double.isFinite(all + 1 / all)) {
            return List.of();
        }
        double factor = Math.max(all, 1 / all);
        return List.of("the overall sensitivity in its StationXML, which was used, disagrees with the product of the"
                + " stage gains, so the accelerations may be " + Numbers.text(Math.rint(100 * factor) / 100)
                + " times too " + (all > 1 ? "large" : "small") + "; the likely cause is " + cause(factor));
    }

    private static String cause(double factor) {
        if (Math.abs(factor / Units.G - 1) < SAME_FACTOR) {
            return "a gain per g taken as per m/s2, or the reverse";
        }
        if (isPower(factor, 10)) {
            return "a slipped decimal point or a wrong prefix of the units";
        }
        return isPower(factor, 2)
                ? "a change of the sensor's range or the digitiser's gain that only one of them shows"
                : "a change of sensor or digitiser that only one of them shows";
    }

    private static boolean isPower(double factor, double base) {
        return Math.abs(factor / Math.pow(base, Math.rint(Math.log(factor) / Math.log(base))) - 1) < SAME_FACTOR;
    }
}
