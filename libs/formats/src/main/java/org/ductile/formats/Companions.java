package org.ductile.formats;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Text;
import org.jspecify.annotations.Nullable;

/** The metadata tables and StationXML files of one folder, each read once, from which a file gets only what it needs. */
public final class Companions {
    private static final Pattern STATION =
            Pattern.compile("<(?:\\w+:)?Station\\s[^>]{0,2000}?\\bcode\\s*=\\s*[\"']([^\"']*)");
    /** The title of a channel in SLIST or TSPAIR, up to its station. */
    private static final Pattern SERIES = Pattern.compile("TIMESERIES [^_,\\n]{0,20}_([^_,\\n]{1,20})_");

    private static final int SEED_BLOCK = 128;
    private static final int SEED_STATION = 8;
    private static final int SAC_STATION = 440;

    private final @Nullable Companions outer;
    private final Consumer<String> problems;
    private final Map<String, MetadataTable> tables = new LinkedHashMap<>();
    private final Map<String, Supplier<byte[]>> unreadXml = new LinkedHashMap<>();
    private final Map<String, Map<String, byte[]>> xmlByStation = new HashMap<>();

    /** {@code outer} serves where these say nothing; {@code problems} hears of each companion that cannot be read well. */
    public Companions(@Nullable Companions outer, Consumer<String> problems) {
        this.outer = outer;
        this.problems = problems;
    }

    public void add(String name, Supplier<byte[]> content) {
        if (FileNames.isXml(name)) {
            unreadXml.put(name, content);
            return;
        }
        try {
            byte[] bytes = Archives.gunzip(content.get());
            tables.put(name, new MetadataTable(name, bytes));
            if (Text.isGarbled(bytes)) {
                problems.accept(
                        name
                                + ": is not UTF-8, and was read as Windows-1252; if its names or tags look wrong, save it as CSV UTF-8");
            }
        } catch (InvalidInputException e) {
            problems.accept(e.reason().contains(name) ? e.reason() : name + ": " + e.reason());
        }
    }

    /** The file with its rows of each table and the StationXML of its stations. Refuses a bad row. */
    Source attach(String name, byte[] bytes) {
        Map<String, byte[]> chosen = new LinkedHashMap<>();
        choose(name, bytes, chosen);
        return new Source(name, bytes, chosen);
    }

    /** Later tables override earlier ones, so the nearest comes last, and the user's own after PEER's. */
    private void choose(String name, byte[] bytes, Map<String, byte[]> chosen) {
        if (outer != null) {
            outer.choose(name, bytes, chosen);
        }
        for (boolean own : new boolean[] {false, true}) {
            tables.forEach((table, content) -> {
                List<MetadataRow> rows = own == table.matches("(?i).*metadata.*") ? content.rowsOf(name) : List.of();
                if (!rows.isEmpty()) {
                    chosen.put(chosen.size() + "/" + table, MetadataTable.excerpt(rows));
                }
            });
        }
        if (unreadXml.isEmpty() && xmlByStation.isEmpty()) {
            return;
        }
        Source file = new Source(name, bytes, Map.of());
        Collection<String> stations = List.of();
        if (SERIES.matcher(file.head().stripLeading()).lookingAt()) {
            indexStations();
            stations = SERIES.matcher(file.text())
                    .results()
                    .map(series -> series.group(1))
                    .toList();
        } else if (isBinary(bytes)) {
            indexStations();
            boolean miniSeed3 = bytes[0] == 'M' && bytes[1] == 'S' && bytes[2] == 3;
            stations = miniSeed3 ? xmlByStation.keySet() : stations(bytes);
        }
        stations.forEach(station -> chosen.putAll(xmlByStation.getOrDefault(station, Map.of())));
    }

    private void indexStations() {
        unreadXml.forEach((name, content) -> {
            try {
                byte[] xml = Archives.gunzip(content.get());
                STATION.matcher(Text.decode(xml))
                        .results()
                        .forEach(station -> xmlByStation
                                .computeIfAbsent(station.group(1), code -> new LinkedHashMap<>())
                                .put(FileNames.withoutGz(name), xml));
            } catch (InvalidInputException e) {
                problems.accept(name + ": " + e.reason());
            }
        });
        unreadXml.clear();
    }

    private static boolean isBinary(byte[] bytes) {
        for (int i = 0; i < SEED_BLOCK && bytes.length >= SEED_BLOCK; i++) {
            if (bytes[i] == 0) {
                return true;
            }
        }
        return false;
    }

    /** Whatever stands where a miniSEED record or a SAC header would name its station. */
    private List<String> stations(byte[] bytes) {
        List<String> codes = new ArrayList<>();
        if (bytes.length > SAC_STATION + 8) {
            codes.add(code(bytes, SAC_STATION, 8));
        }
        for (int at = 0; at + SEED_BLOCK <= bytes.length; at += SEED_BLOCK) {
            String code = code(bytes, at + SEED_STATION, 5);
            if (xmlByStation.containsKey(code) && !codes.contains(code)) {
                codes.add(code);
            }
        }
        return codes;
    }

    private static String code(byte[] bytes, int at, int length) {
        String code = new String(bytes, at, length, StandardCharsets.ISO_8859_1);
        return (code.indexOf(0) < 0 ? code : code.substring(0, code.indexOf(0))).strip();
    }
}
