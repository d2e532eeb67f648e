package org.ductile.formats.agency;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Components;
import org.ductile.formats.Format;
import org.ductile.formats.Header;
import org.ductile.formats.Header.Axis;
import org.ductile.formats.Placements;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;
import org.ductile.formats.Trace.State;
import org.jspecify.annotations.Nullable;

/**
 * Binary SAC, versions 6 and 7, in either byte order. The format's nominal nm/s² is widely ignored, so the units are
 * known only if a KUSER field names them. The samples may hold an offset or gravity, and are treated as counts are.
 */
final class Sac implements Format {
    private static final int HEADER_BYTES = 632;
    private static final int VERSION_7_FOOTER_BYTES = 176;
    private static final int UNKNOWN = -12345;

    // Four-byte words of the header, by SAC's names.
    private static final int DELTA = 0;
    private static final int SCALE = 3;
    private static final int B = 5;
    private static final int O = 7;
    private static final int STLA = 31;
    private static final int STLO = 32;
    private static final int STDP = 34;
    private static final int EVLA = 35;
    private static final int EVLO = 36;
    private static final int MAG = 39;
    private static final int DIST = 50;
    private static final int CMPAZ = 57;
    private static final int CMPINC = 58;
    private static final int NZYEAR = 70;
    private static final int NVHDR = 76;
    private static final int NPTS = 79;
    private static final int IFTYPE = 85;
    private static final int IDEP = 86;
    private static final int LEVEN = 105;

    // Byte offsets of its strings.
    private static final int KSTNM = 440;
    private static final int KEVNM = 448;
    private static final int KHOLE = 464;
    private static final int KUSER0 = 576;
    private static final int KCMPNM = 600;
    private static final int KNETWK = 608;

    private static final int TIME_SERIES = 1;
    private static final int ACCELERATION = 8;
    private static final Map<Integer, String> OTHER_QUANTITIES = Map.of(6, "displacement", 7, "velocity", 50, "volts");

    @Override
    public boolean recognises(Source source) {
        return source.bytes().length >= Integer.BYTES * (NVHDR + 1) && hasVersion(words(source));
    }

    @Override
    public List<Trace> read(Source source) {
        if (source.bytes().length < HEADER_BYTES) {
            throw new InvalidInputException("the file has " + source.bytes().length + " of the " + HEADER_BYTES
                    + " bytes of a SAC header; it was cut short");
        }
        ByteBuffer file = words(source);
        if (whole(file, IFTYPE) != TIME_SERIES || whole(file, LEVEN) != 1) {
            throw new InvalidInputException(
                    "this SAC file holds spectra or unevenly spaced values (IFTYPE, LEVEN), not an accelerogram");
        }
        String other = OTHER_QUANTITIES.get(whole(file, IDEP));
        if (other != null) {
            throw new InvalidInputException("this SAC file holds " + other + " (IDEP), not acceleration");
        }
        Double dt = real(file, DELTA);
        if (dt == null || dt <= 0) {
            throw new InvalidInputException("the SAC header does not give a positive time step (DELTA)");
        }
        int count = NumberLayouts.sampleCount(whole(file, NPTS));
        int footer = whole(file, NVHDR) == 7 ? VERSION_7_FOOTER_BYTES : 0;
        int found = Math.max(0, file.limit() - HEADER_BYTES - footer) / Float.BYTES;
        if (found != count) {
            throw new InvalidInputException(NumberLayouts.mismatch(count, found));
        }
        double[] values = new double[count];
        Arrays.setAll(values, i -> file.getFloat(HEADER_BYTES + Float.BYTES * i));
        Header header = header(file);
        List<String> warnings = whole(file, IDEP) == ACCELERATION ? List.of() : ifSeismometer(header.component);
        return List.of(new Trace(dt, values, toG(file), State.COUNTS, header, warnings));
    }

    /** A warning for a channel of no stated quantity whose SEED code is a velocity sensor's. */
    static List<String> ifSeismometer(@Nullable String code) {
        return code != null && code.matches("[BEHS][HL][ENZ123]")
                ? List.of("channel " + code
                        + " is named as a velocity sensor's, and the file does not say that it holds acceleration")
                : List.of();
    }

    private static @Nullable Double toG(ByteBuffer file) {
        Double scale = real(file, SCALE);
        for (int i = 0; i < 3 && (scale == null || scale == 1); i++) {
            String text = string(file, KUSER0 + 8 * i, 8);
            Double factor = text == null ? null : AgencyUnits.toG(text);
            if (factor != null) {
                return factor;
            }
        }
        return null;
    }

    private static Header header(ByteBuffer file) {
        Header header = new Header();
        Instant reference = Times.ofDayOfYear(
                whole(file, NZYEAR),
                whole(file, NZYEAR + 1),
                whole(file, NZYEAR + 2),
                whole(file, NZYEAR + 3),
                whole(file, NZYEAR + 4) + whole(file, NZYEAR + 5) / 1000.0);
        header.start = Times.plus(reference, real(file, B));
        header.event = string(file, KEVNM, 16);
        header.eventLatitude = real(file, EVLA);
        header.eventLongitude = real(file, EVLO);
        // Some writers leave a zero for the origin of an event that they do not know.
        header.eventTime = header.eventLatitude == null ? null : Times.plus(reference, real(file, O));
        header.magnitude = real(file, MAG);
        header.epicentralDistance = real(file, DIST);
        header.network = string(file, KNETWK, 8);
        header.station = string(file, KSTNM, 8);
        header.sensor = string(file, KHOLE, 8);
        header.latitude = real(file, STLA);
        header.longitude = real(file, STLO);
        header.placement = Placements.ofDepth(real(file, STDP));
        Components.name(header, string(file, KCMPNM, 8));
        // Some writers leave a zero for an angle that they do not know. A channel's number is the weaker sign.
        boolean namedHorizontal = header.axis == Axis.HORIZONTAL
                && (header.azimuth != null || !String.valueOf(header.component).matches("(\\w\\w)?\\d"));
        Double fromUp = real(file, CMPINC);
        if (fromUp != null && fromUp == 90) {
            Components.azimuth(header, real(file, CMPAZ));
        } else if (fromUp != null && fromUp % 180 == 0 && !namedHorizontal) {
            Components.vertical(header);
        }
        return header;
    }

    private static ByteBuffer words(Source source) {
        ByteBuffer file = ByteBuffer.wrap(source.bytes());
        return hasVersion(file) ? file : file.order(ByteOrder.LITTLE_ENDIAN);
    }

    private static boolean hasVersion(ByteBuffer file) {
        int version = whole(file, NVHDR);
        int year = whole(file, NZYEAR);
        return (version == 6 || version == 7) && (year == UNKNOWN || (year >= 0 && year <= 9999));
    }

    private static int whole(ByteBuffer file, int word) {
        return file.getInt(Integer.BYTES * word);
    }

    /** The shortest decimal that rounds to the stored float, so that a step of 0.02 stays 0.02. */
    private static @Nullable Double real(ByteBuffer file, int word) {
        float value = file.getFloat(Float.BYTES * word);
        return value == UNKNOWN ? null : NumberLayouts.parse(Float.toString(value));
    }

    private static @Nullable String string(ByteBuffer file, int offset, int length) {
        byte[] bytes = new byte[length];
        file.get(offset, bytes);
        String field = new String(bytes, StandardCharsets.ISO_8859_1);
        int end = field.indexOf(0);
        String text = (end < 0 ? field : field.substring(0, end)).strip();
        return text.isEmpty() || text.startsWith("-12345") ? null : text;
    }
}
