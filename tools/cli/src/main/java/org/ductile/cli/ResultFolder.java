package org.ductile.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.report.Report;
import org.ductile.stages.json.EventJson;

/** The folder of {@code run --out}. It holds one result: writing another removes the tables of the one before. */
record ResultFolder(Path folder) {
    private static final String RESULT = "result.json";

    ResultFolder {
        Folders.check("--out", folder);
    }

    void write(Request request, Result result) throws IOException {
        Files.createDirectories(folder);
        for (String name : earlierTables()) {
            Files.deleteIfExists(folder.resolve(name));
        }
        Files.writeString(folder.resolve(RESULT), EventJson.write(result) + "\n");
        Files.writeString(folder.resolve("report.html"), Report.html(request, result, false));
        for (Map.Entry<String, String> table : Report.csv(result).entrySet()) {
            Files.writeString(folder.resolve(table.getKey()), table.getValue());
        }
    }

    /** Only the earlier result tells its tables from the user's own files. Without it, nothing is removed. */
    private Set<String> earlierTables() {
        try {
            return Report.csv(EventJson.read(Upload.bytes(folder.resolve(RESULT)), Result.class))
                    .keySet();
        } catch (InvalidInputException missingOrNoResult) {
            return Set.of();
        }
    }
}
