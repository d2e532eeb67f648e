package org.ductile.formats;

import java.util.Arrays;
import java.util.Map;
import org.ductile.core.Text;
import org.jspecify.annotations.Nullable;

/** A file to read, with the files that were beside it. The arrays are shared, and nobody changes them. */
public final class Source {
    public static final int MAX_FILE_BYTES = 128 << 20;

    private static final int HEAD_BYTES = 8192;

    private final String name;
    private final byte[] bytes;
    private final Map<String, byte[]> companions;
    private @Nullable String head;
    private @Nullable String text;

    public Source(String name, byte[] bytes, Map<String, byte[]> companions) {
        this.name = name;
        this.bytes = bytes;
        this.companions = companions;
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** Metadata and StationXML files, by name. */
    public Map<String, byte[]> companions() {
        return companions;
    }

    /** The start of the file as {@link Text#decode decoded} text, for recognising it. */
    public String head() {
        if (head == null) {
            head = Text.decode(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
        }
        return head;
    }

    /** The whole file as {@link Text#decode decoded} text. */
    public String text() {
        if (text == null) {
            text = Text.decode(bytes);
        }
        return text;
    }
}
