package org.ductile.formats.agency;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Format;
import org.ductile.formats.Source;
import org.ductile.formats.Trace;

/**
 * A binary format that is known only so that its refusal can say how to convert it.
 *
 * @param mark matches the file's first bytes, as Latin-1
 */
record UnsupportedFormat(String name, Pattern mark, String advice) implements Format {
    /** A tag of 16 bytes that starts with K and the byte order, and then the maker's letters. */
    static final UnsupportedFormat EVT = new UnsupportedFormat(
            "evt",
            Pattern.compile("(?s)K[\\x00\\x01].{14}KMI"),
            "this is a Kinemetrics EVT file, which is not read; convert it to COSMOS or text with Kinemetrics' software,"
                    + " or to miniSEED with ObsPy (obspy.read(name).write(\"out.mseed\")) and put the station's"
                    + " StationXML beside it");

    static final UnsupportedFormat ASDF = new UnsupportedFormat(
            "asdf",
            Pattern.compile("\\x89HDF\\r\\n\\x1A\\n"),
            "this is an HDF5 file, such as ASDF, which is not read; convert it with pyasdf and ObsPy, writing each"
                    + " station's raw waveforms as miniSEED and its StationXML beside them");

    private static final int MARK_BYTES = 32;

    @Override
    public boolean recognises(Source source) {
        byte[] bytes = source.bytes();
        return mark.matcher(new String(bytes, 0, Math.min(bytes.length, MARK_BYTES), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    @Override
    public List<Trace> read(Source source) {
        throw new InvalidInputException(advice);
    }
}
