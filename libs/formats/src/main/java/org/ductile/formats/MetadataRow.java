package org.ductile.formats;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.core.Text;
import org.ductile.core.units.Measure;
import org.ductile.core.units.Quantities;
import org.ductile.formats.ReadOptions.Layout;
import org.ductile.motion.Processing;
import org.jspecify.annotations.Nullable;

/**
 * What one row of a metadata table says of a file. A bad cell is refused when it is asked for.
 *
 * @param place the table's name and the line, for messages
 * @param columns the position of each column that is read
 */
record MetadataRow(String place, List<String> headings, Map<MetadataColumn, Integer> columns, List<String> cells) {
    private static final Pattern UNKNOWN = Pattern.compile("(?i)|-|\\?|#?n/?a|nan|null|unknown|-999+([.,]0*)?");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    /** Thousands, where a second mark or a blank shows that the first is no decimal mark. */
    private static final Pattern GROUPED =
            Pattern.compile("\\d{1,2}(,\\d{3}\\.\\d+|\\.\\d{3},\\d+|[ ']\\d{3}([.,]\\d+)?)");

    private static final int MAX_TEXT = 500;

    /** Reads every cell, to refuse a bad one. */
    void check() {
        if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InvalidInputException(place + ": has more cells than there are headings; put quotes around a cell"
                    + " that holds the separator");
        }
        dt();
        toG();
        layout();
        channel();
        fill(new Header());
    }

    @Nullable
    Double dt() {
        return number(MetadataColumn.DT, Measure.TIME, 1e-4, 1);
    }

    @Nullable
    Double channel() {
        return number(MetadataColumn.CHANNEL, Measure.NUMBER, 1, 10_000);
    }

    @Nullable
    Double toG() {
        String units = text(MetadataColumn.UNITS);
        try {
            return units == null ? null : Double.valueOf(AccelerationUnits.toG(units));
        } catch (InvalidInputException e) {
            throw bad(MetadataColumn.UNITS, e.reason());
        }
    }

    @Nullable
    Layout layout() {
        String layout = text(MetadataColumn.LAYOUT);
        if (layout != null && !layout.matches("(?i)detect|time|channels|rows")) {
            throw bad(MetadataColumn.LAYOUT, Text.quote(layout) + " is not time, channels or rows");
        }
        return layout == null ? null : Layout.valueOf(layout.toUpperCase(Locale.ROOT));
    }

    /** This row for one of a file's several channels. A component that is given for the whole file names none. */
    MetadataRow forOneOfSeveral() {
        Map<MetadataColumn, Integer> kept = new HashMap<>(columns);
        kept.remove(MetadataColumn.COMPONENT);
        return channel() == null ? new MetadataRow(place, headings, kept, cells) : this;
    }

    /** Writes what it knows over what the file's header said. */
    void fill(Header header) {
        header.hasMetadata = true;
        if (text(MetadataColumn.EVENT) != null && text(MetadataColumn.STATION) != null) {
            header.recording = null;
        }
        set(text(MetadataColumn.EVENT), value -> header.event = value);
        set(text(MetadataColumn.STATION), value -> header.station = value);
        set(text(MetadataColumn.COMPONENT), value -> Components.name(header, value));
        set(text(MetadataColumn.PLACEMENT), value -> header.placement = placement(value));
        set(number(MetadataColumn.RSN, Measure.NUMBER, 0, 1e9), value -> header.recording = "RSN" + value.intValue());
        set(text(MetadataColumn.RECORDING), value -> header.recording = value);
        set(number(MetadataColumn.MAGNITUDE, Measure.NUMBER, -3, 10), value -> header.magnitude = value);
        set(number(MetadataColumn.DISTANCE, Measure.DISTANCE, 0, 20_000), value -> header.distance = value);
        set(number(MetadataColumn.RJB, Measure.DISTANCE, 0, 20_000), value -> header.rjb = value);
        set(number(MetadataColumn.RRUP, Measure.DISTANCE, 0, 20_000), value -> header.rrup = value);
        set(number(MetadataColumn.EPICENTRAL, Measure.DISTANCE, 0, 20_000), value -> header.epicentralDistance = value);
        set(number(MetadataColumn.VS30, Measure.SPEED, 20, 5000), value -> header.vs30 = value);
        set(number(MetadataColumn.LATITUDE, Measure.ANGLE, -90, 90), value -> header.latitude = value);
        set(number(MetadataColumn.LONGITUDE, Measure.ANGLE, -180, 360), value -> header.longitude = value);
        set(
                number(MetadataColumn.LOWEST_FREQUENCY, Measure.FREQUENCY, 0, 100),
                value -> header.highPass = value / Processing.USABLE_MARGIN);
        if (cell(MetadataColumn.PULSE_PERIOD).equals("-")) {
            header.pulse = false;
        }
        set(number(MetadataColumn.PULSE_PERIOD, Measure.TIME, 0, 100), value -> header.pulse = value > 0);
        set(text(MetadataColumn.PULSE), value -> header.pulse = isYes(value));
        set(
                text(MetadataColumn.TAGS),
                value -> Arrays.stream(value.split("[;,|]", -1))
                        .map(String::strip)
                        .filter(tag -> !tag.isEmpty() && !header.tags.contains(tag))
                        .forEachOrdered(header.tags::add));
    }

    private static <T> void set(@Nullable T value, Consumer<T> setter) {
        if (value != null) {
            setter.accept(value);
        }
    }

    private Header.Placement placement(String value) {
        Header.Placement placement = Placements.ofLocation(value);
        if (placement == Header.Placement.UNKNOWN) {
            throw bad(MetadataColumn.PLACEMENT, Text.quote(value) + " is not ground, structure or borehole");
        }
        return placement;
    }

    private boolean isYes(String value) {
        if (value.matches("(?i)1([.,]0+)?|y|yes|t|true|x|pulse|forward|wahr|vrai|verdadero|ja|oui")) {
            return true;
        }
        if (value.matches("(?i)0([.,]0+)?|n|no|f|false|none|backward|neutral|falsch|faux|falso|nein|non")) {
            return false;
        }
        throw bad(MetadataColumn.PULSE, Text.quote(value) + " is neither yes nor no; write 1 or 0");
    }

    private String cell(MetadataColumn column) {
        int index = columns.getOrDefault(column, cells.size());
        return index < cells.size() ? cells.get(index) : "";
    }

    private @Nullable String text(MetadataColumn column) {
        if (cell(column).length() > MAX_TEXT) {
            throw bad(column, "is longer than " + MAX_TEXT + " characters");
        }
        return UNKNOWN.matcher(cell(column)).matches() ? null : cell(column);
    }

    private @Nullable Double number(MetadataColumn column, Measure measure, double least, double most) {
        String text = text(column);
        if (text == null) {
            return null;
        }
        String plain = Text.narrow(text);
        if (GROUPED.matcher(plain).matches()) {
            plain = plain.replaceFirst("[,. ']", "");
        }
        plain = plain.replace(',', '.');
        double value = NUMBER.matcher(plain).matches() ? Double.parseDouble(plain) : quantity(column, measure, text);
        if (value < least || value > most) {
            throw bad(column, Text.quote(text) + " is not from " + Numbers.text(least) + " to " + Numbers.text(most));
        }
        return value;
    }

    private double quantity(MetadataColumn column, Measure measure, String text) {
        if (measure == Measure.NUMBER || !Quantities.hasUnit(text)) {
            throw bad(column, Text.quote(text) + " is not a plain number");
        }
        try {
            return Quantities.parse(text, measure);
        } catch (InvalidInputException e) {
            throw bad(column, e.reason());
        }
    }

    private InvalidInputException bad(MetadataColumn column, String cause) {
        return new InvalidInputException(
                place + ", column " + Text.quote(headings.get(columns.getOrDefault(column, 0))) + ": " + cause);
    }
}
