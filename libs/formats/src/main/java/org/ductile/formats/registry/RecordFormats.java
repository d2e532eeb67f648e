package org.ductile.formats.registry;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.Channel;
import org.ductile.formats.Channels;
import org.ductile.formats.Format;
import org.ductile.formats.ReadOptions;
import org.ductile.formats.Source;
import org.ductile.formats.agency.Agencies;
import org.ductile.formats.text.PlainText;

/** Reads a file in any known format, which it tells from the content. */
public final class RecordFormats {
    private RecordFormats() {}

    /** The channels of a file that needs no companions and no options. Refuses it if any channel is bad. */
    public static List<Channel> read(byte[] content) {
        return read(new Source("", content, Map.of()), ReadOptions.DEFAULT, problem -> {
            throw new InvalidInputException(problem);
        });
    }

    /** {@code problems} hears of each channel that is left out. If all are, the file is refused. */
    public static List<Channel> read(Source source, ReadOptions options, Consumer<String> problems) {
        if (source.head().isBlank() && source.text().isBlank()) {
            throw new InvalidInputException(
                    source.bytes().length > 0 && source.bytes()[0] == 0
                            ? "the file holds only zeros"
                            : "the file is empty");
        }
        Channels channels = new Channels(source, options);
        for (Format format : Agencies.all()) {
            if (format.recognises(source)) {
                return channels.of(format.name(), format.read(source), problems);
            }
        }
        return channels.of(PlainText.NAME, PlainText.read(source, channels.layout()), problems);
    }
}
