package org.ductile.formats;

import java.util.Locale;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.jspecify.annotations.Nullable;

/** The columns of a metadata table, each with its spellings and the unit that its heading may add. */
enum MetadataColumn {
    FILE("file|files|filename|path|filepath|(horizontal[12]|vertical)accfilename", ""),
    CHANNEL("channel(number|no)", ""),
    DT("dt|deltat|timestep|step", "s|sec|seconds"),
    UNITS("units?", ""),
    LAYOUT("layout", ""),
    EVENT("event|eventname|earthquake|earthquakename", ""),
    STATION("station|stationname", ""),
    COMPONENT("component|comp", ""),
    PLACEMENT("(sensor)?placement", ""),
    RECORDING("recording", ""),
    RSN("rsn|recordsequencenumber", ""),
    MAGNITUDE("magnitude|mag|mw|m|earthquakemagnitude|momentmagnitude", "mw|m"),
    DISTANCE("distance|dist|r", "km"),
    RJB("rjb|joynerbooredist(ance)?", "km"),
    RRUP("rrup|clstd|rupturedistance", "km"),
    EPICENTRAL("repi|epid|epicentraldistance", "km"),
    VS30("vs30", "ms|msec|mps"),
    LATITUDE("(station)?lat(itude)?", "deg|degrees"),
    LONGITUDE("(station)?lon(gitude)?", "deg|degrees"),
    PULSE("pulse|pulselike|directivity", ""),
    /** PEER's way to mark a pulse. */
    PULSE_PERIOD("tppulseperiod", "s|sec"),
    LOWEST_FREQUENCY("lowestuse?ablefreq(uency)?", "hz"),
    TAGS("tags?|labels?", "");

    private static final Pattern ORNAMENT = Pattern.compile("[^a-z0-9]+");
    private static final String OTHER_UNITS = "ms|msec|m|mi|miles|ft|fts|ftsec|fps|kms|cms|hz";

    private final Pattern heading;
    private final Pattern inOtherUnits;
    private final String unit;

    MetadataColumn(String names, String unit) {
        this.heading = Pattern.compile("(?:" + names + ")(?:" + unit + ")?");
        this.inOtherUnits = Pattern.compile("(?:" + names + ")(?:" + OTHER_UNITS + ")");
        this.unit = unit;
    }

    /** Null for a column that is not read. */
    static @Nullable MetadataColumn of(String heading) {
        String key = key(heading);
        for (MetadataColumn column : values()) {
            if (column.heading.matcher(key).matches()) {
                return column;
            }
        }
        return null;
    }

    /** Refuses a heading that names a known quantity in other units. */
    static void checkUnits(String heading) {
        if (of(heading) != null || heading.length() <= 3) {
            return;
        }
        for (MetadataColumn column : new MetadataColumn[] {DT, DISTANCE, RJB, RRUP, EPICENTRAL, VS30}) {
            if (column.inOtherUnits.matcher(key(heading)).matches()) {
                throw new InvalidInputException("the column " + Text.quote(heading) + " must be in "
                        + (column == VS30 ? "m/s" : column.unit.replaceAll("\\|.*", "")));
            }
        }
    }

    private static String key(String heading) {
        return ORNAMENT.matcher(heading.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
