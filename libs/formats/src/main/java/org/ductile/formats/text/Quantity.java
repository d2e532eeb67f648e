package org.ductile.formats.text;

import java.util.regex.Pattern;
import org.ductile.formats.AccelerationUnits;

/** What the heading of a column says that it holds. */
enum Quantity {
    TIME,
    /** The number of the row. */
    INDEX,
    PERIOD,
    FREQUENCY,
    ACCELERATION,
    /** Velocity, displacement, Arias intensity and the like. */
    OTHER,
    UNKNOWN;

    private static final Pattern TIMES = Pattern.compile("(?i)(?:t|time|temps|tiempo|tempo|zeit|zaman|secs?|seconds)"
            + "(?:[_ ]?\\d{1,3}|\\.\\d{1,3}|(?:[_ /]|, )(?:in )?m?s\\w*)?|.*[(\\[](?:m?s|m?sec|seconds)[)\\]]");
    private static final Pattern INDICES = Pattern.compile(
            "(?i)(?:(?:sample|row|point|step)[ _]?)?(?:index|idx|no|nr|num|number|#)\\.?|sample|row|point|step");
    private static final Pattern PERIODS = Pattern.compile(
            "(?iu)\\W*(?:(?:spectral|natural|structural|oscillator|vibration)[ _])?(?:per|p[eé]r[ií]od\\p{L}*|periyot|tn)(?!\\p{L})|周期");
    private static final Pattern FREQUENCIES = Pattern.compile(
            "(?iu)\\W*(?:(?:spectral|natural|angular|circular)[ _])?(?:fr[eé][qck]\\p{L}*|omega)(?!\\p{L})"
                    + "|.{0,20}[(\\[_/ ](?<!\\d[ _])(?:hz|rad/s(?:ec)?)[)\\]]?$");
    private static final Pattern ACCELERATIONS =
            Pattern.compile("(?iu)(?<!\\p{L})(?:acc(?!u)|acel|beschl|ivme)|^(?:ag?|a_g)\\s*(?:[(\\[]|$)|加速度");
    private static final Pattern MOTIONS =
            Pattern.compile("(?i)(?<![a-z])(?:vel|veloc\\w*|vitesse|geschw\\w*|dis|dsp|disp"
                    + "|displ\\w*|despl\\w*|d[eé]plac\\w*|spostam\\w*|verschieb\\w*)(?![a-z])");
    private static final Pattern MEASURES = Pattern.compile(
            "(?i)(?<![a-z])(?:arias|husid|cav|energy|intensity|jerk|power"
                    + "|fourier|phase|temp|temperature|voltage|pressure|strain|stress|force|shear|drift|rotation|tilt|flag)(?![a-z])");
    private static final Pattern LENGTHS = Pattern.compile("(?i)[(\\[](?:[cm]?m|in|ft)(?:/s|/sec)?[)\\]]");
    private static final Pattern OTHER_UNITS =
            Pattern.compile("(?i)[(\\[](?:%|°[cf]?|deg\\w*|rad[^)\\]]{0,9}|kn|[km]?pa|k?j|g[ .*·-]s(?:ec)?)[)\\]]");
    /** A longer text is a title, and may name anything. */
    private static final int MOST_WORDS = 3;

    static Quantity of(String heading) {
        String name = withoutUnits(heading);
        if (PERIODS.matcher(heading).lookingAt()) {
            return PERIOD;
        }
        if (FREQUENCIES.matcher(heading).lookingAt()) {
            return FREQUENCY;
        }
        if (TIMES.matcher(heading).matches()) {
            return TIME;
        }
        if (INDICES.matcher(name).matches()) {
            return INDEX;
        }
        boolean named = ACCELERATIONS.matcher(heading).find();
        boolean brief = name.split("\\s+", -1).length <= MOST_WORDS;
        if (OTHER_UNITS.matcher(heading).find()
                || (brief
                        && !named
                        && (MEASURES.matcher(name).find()
                                || MOTIONS.matcher(name).find()))) {
            return OTHER;
        }
        if (AccelerationUnits.ofHeading(heading) != null) {
            return ACCELERATION;
        }
        if (speaksOfOtherMotion(heading)) {
            return OTHER;
        }
        return named ? ACCELERATION : UNKNOWN;
    }

    /** Whether a text names velocity or displacement, or their units. */
    static boolean speaksOfOtherMotion(String text) {
        return MOTIONS.matcher(text).find() || LENGTHS.matcher(text).find();
    }

    static boolean speaksOfAcceleration(String text) {
        return ACCELERATIONS.matcher(text).find();
    }

    static String withoutUnits(String heading) {
        return heading.replaceAll("[(\\[].*", "").strip();
    }
}
