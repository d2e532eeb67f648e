package org.ductile.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.formats.ReadOptions.Layout;
import org.ductile.formats.agency.Agencies;

/** Reads a file in any known format, which it tells from the content. */
public final class RecordFormats {
    public static final int MAX_FILE_BYTES = 128 << 20;

    private static final List<Format> FORMATS =
            Stream.concat(Agencies.all().stream(), Stream.of(new Peer())).toList();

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
        List<MetadataRow> rows = new ArrayList<>();
        source.companions().forEach((name, bytes) -> {
            if (!FileNames.isXml(name)) {
                rows.addAll(new MetadataTable(name, bytes).rowsOf(source.name()));
            }
        });
        Format format = FORMATS.stream()
                .filter(known -> known.recognises(source))
                .findFirst()
                .orElse(null);
        List<Trace> traces = format == null ? PlainText.read(source, layout(rows, options)) : format.read(source);
        if (traces.size() == 1) {
            Components.infer(traces.get(0).header(), source);
        }
        Channels maker = new Channels(source.name(), format == null ? PlainText.NAME : format.name(), options);
        List<Channel> channels = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            int number = i + 1;
            try {
                channels.add(maker.of(
                        traces.get(i),
                        rows.stream()
                                .filter(row -> Objects.requireNonNullElse(row.channel(), (double) number) == number)
                                .map(row -> traces.size() > 1 ? row.forOneOfSeveral() : row)
                                .toList()));
            } catch (InvalidInputException e) {
                reasons.add(e.reason());
                leftOut.add("channel " + number + ": " + e.reason());
            }
        }
        if (channels.isEmpty()) {
            throw new InvalidInputException(
                    reasons.isEmpty() ? "the file has no acceleration channel" : reasons.get(0));
        }
        leftOut.forEach(problems);
        return channels;
    }

    private static Layout layout(List<MetadataRow> rows, ReadOptions options) {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.layout())).reduce(options.layout(), (a, b) -> b);
    }
}
