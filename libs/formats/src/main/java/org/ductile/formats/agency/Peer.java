package org.ductile.formats.agency;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.ductile.formats.AccelerationUnits;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.FreeNumbers;
import org.ductile.formats.Header;
import org.ductile.formats.Placements;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.jspecify.annotations.Nullable;

/** PEER's AT2 files, old and new: a few lines of text, a line with NPTS and DT, and then the samples. */
final class Peer implements Format {
    private static final int HEADER_LENGTH = 2000;
    private static final String STEP = "(\\d*[.,]?\\d+(?:e[-+]?\\d{1,3})?)";
    private static final Pattern SIZE =
            Pattern.compile("(?im)^[^#%\\n]{0,80}npts\\s*=\\s*(\\d{1,9})[\\s,;]+dt\\s*=\\s*" + STEP + ".*$");
    private static final Pattern OLD_SIZE =
            Pattern.compile("(?im)^[ \\t]*(\\d{1,9})[ \\t]+" + STEP + "[ \\t]+npts[\\s,]+dt.*$");
    private static final Pattern MARK = Pattern.compile("(?i)peer|pacific\\s+eng|time\\s+(series|history)"
            + "|units\\s+(of|are)|(acceleration|velocity|displacement)\\s+in\\s");
    private static final Pattern OTHER_QUANTITY = Pattern.compile("(?i)(velocity|displacement)\\s+(time|in\\s)");
    /** The earthquake, its date and time, and then the station and the component. */
    private static final Pattern TITLE =
            Pattern.compile("(?m)^(.+?),?[ \\t]+\\d{1,2}/\\d{1,2}/\\d{2,4}(?:,? +\\d{1,2}:?\\d\\d(?::\\d\\d)?)?,(.+)$");
    /** A cell after a comma, up to the owner in brackets that may follow a component. */
    private static final Pattern CELL = Pattern.compile(", *([^,(\\s][^,(\\n]*)(?![^(\\n]*\\))");

    private static final Pattern HIGH_PASS = Pattern.compile("(?i)\\bHP\\s*=\\s*" + STEP);
    private static final Pattern LOW_PASS = Pattern.compile("(?i)\\bLP\\s*=\\s*" + STEP);

    @Override
    public boolean recognises(Source source) {
        Matcher size = size(source.head());
        return size != null
                && MARK.matcher(source.head()).region(0, size.start()).find();
    }

    @Override
    public List<Trace> read(Source source) {
        String text = source.text();
        Matcher size = size(text);
        if (size == null) {
            throw new InvalidInputException("no header line gives NPTS and the time step DT");
        }
        String top = text.substring(0, size.start());
        Matcher other = OTHER_QUANTITY.matcher(top);
        if (other.find()) {
            throw new InvalidInputException("the header says " + Text.quote(other.group(1))
                    + ", and only accelerations are read; use the AT2 file of this record");
        }
        // Where no sample has a point, commas are decimal marks; elsewhere they separate.
        String numbers = text.replace(',', text.indexOf('.', size.end()) < 0 ? '.' : ' ');
        double[] samples = samples(FreeNumbers.read(numbers, size.end()), Integer.parseInt(size.group(1)));
        return List.of(new Trace(
                number(size.group(2)),
                samples,
                AccelerationUnits.find(top),
                Trace.State.CORRECTED,
                header(top),
                List.of()));
    }

    private static @Nullable Matcher size(String text) {
        Matcher size = SIZE.matcher(text.substring(0, Math.min(text.length(), HEADER_LENGTH)));
        return size.find() || size.usePattern(OLD_SIZE).find(0) ? size : null;
    }

    private static Header header(String top) {
        Header header = new Header();
        header.highPass = corner(HIGH_PASS.matcher(top));
        header.lowPass = corner(LOW_PASS.matcher(top));
        Matcher title = TITLE.matcher(top);
        boolean dated = title.find();
        MatchResult component = component(dated ? title.group(2) : top);
        if (component == null) {
            return header;
        }
        String name = component.group(1).strip();
        if (dated) {
            header.event = title.group(1).strip();
            header.station = title.group(2).substring(0, component.start()).strip();
            header.recording = top.substring(title.start(), title.start(2) + component.start())
                    .strip();
            header.placement = Placements.ofStation(header.station);
            Components.name(header, name);
            // Here even a single digit is an azimuth.
            Components.azimuth(header, name.matches("\\d") ? Double.valueOf(name) : null);
        } else if (Components.axis(name) == Header.Axis.VERTICAL) {
            Components.name(header, name);
        }
        return header;
    }

    /** The last cell, unless it names no direction and the one before it does, as in "TCU138, V, CWB". */
    private static @Nullable MatchResult component(String title) {
        List<MatchResult> cells = CELL.matcher(title).results().toList();
        for (int i = cells.size() - 1; i >= Math.max(0, cells.size() - 2); i--) {
            String name = cells.get(i).group(1).strip();
            if (Components.axis(name) != Header.Axis.UNKNOWN && (i == cells.size() - 1 || !name.contains(" "))) {
                return cells.get(i);
            }
        }
        return cells.isEmpty() ? null : cells.get(cells.size() - 1);
    }

    private static @Nullable Double corner(Matcher matcher) {
        return matcher.find() && number(matcher.group(1)) > 0 ? number(matcher.group(1)) : null;
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Some files fill their last line with zeros. */
    private static double[] samples(double[] values, int announced) {
        if (values.length < announced
                || Arrays.stream(values, announced, values.length).anyMatch(x -> x != 0)) {
            throw new InvalidInputException("the header announces " + announced + " samples, but the file has "
                    + values.length + (values.length < announced ? "; it may have been cut short" : ""));
        }
        return Arrays.copyOf(values, announced);
    }
}
