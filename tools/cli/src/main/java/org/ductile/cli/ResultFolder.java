package org.ductile.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.report.Report;
import org.ductile.stages.json.EventJson;

/** The folder of {@code --out}. It holds one result: writing another removes the tables of the one before. */
record ResultFolder(Path folder) {
    private static final String RESULT = "result.json";

    ResultFolder {
        Folders.check("--out", folder);
    }

    void write(Request request, Result result, UnitSystem units, Consumer<String> notes) throws IOException {
        Files.createDirectories(folder);
        Map<String, String> tables = Report.csv(result, units);
        for (Map.Entry<String, List<String>> earlier : earlierTables().entrySet()) {
            if (!tables.containsKey(earlier.getKey())) {
                removeUnlessChanged(folder.resolve(earlier.getKey()), earlier.getValue(), notes);
            }
        }
        Files.writeString(folder.resolve(RESULT), EventJson.write(result) + "\n");
        Files.writeString(folder.resolve("report.html"), Report.html(request, result, false, units));
        for (Map.Entry<String, String> table : tables.entrySet()) {
            Files.writeString(folder.resolve(table.getKey()), table.getValue());
        }
    }

    /** Only the earlier result tells its tables from the user's own files. Without it, nothing is removed. It does not say in which units they were written, so each has its text in all. */
    private Map<String, List<String>> earlierTables() {
        try {
            Result earlier = EventJson.read(Upload.bytes(folder.resolve(RESULT)), Result.class);
            return Arrays.stream(UnitSystem.values())
                    .flatMap(units -> Report.csv(earlier, units).entrySet().stream())
                    .collect(Collectors.groupingBy(
                            Map.Entry::getKey,
                            LinkedHashMap::new,
                            Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
        } catch (InvalidInputException missingOrNoResult) {
            return Map.of();
        }
    }

    private static void removeUnlessChanged(Path file, List<String> written, Consumer<String> notes)
            throws IOException {
        if (!Files.isRegularFile(file)) {
            return;
        }
        for (String text : written) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            if (Files.size(file) == bytes.length && Arrays.equals(Files.readAllBytes(file), bytes)) {
                Files.delete(file);
                return;
            }
        }
        notes.accept("Kept " + file + ", because it was changed. It is no part of this result.");
    }
}
