package org.ductile.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.SuiteRecord;
import org.ductile.formats.RecordWriter;
import org.ductile.motion.Accelerogram;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write a request's scaled or matched records to files. */
final class Export {
    private static final int LONGEST_STEM = 100;

    @Option(names = "--export", paramLabel = "DIR", description = "Write the scaled or matched records there.")
    @Nullable
    Path folder;

    @Option(names = "--export-format", paramLabel = "FORMAT", description = "at2 or csv.")
    RecordWriter format = RecordWriter.AT2;

    private boolean samplesWereAsked;

    void prepare(Request request) {
        if (folder == null) {
            return;
        }
        Folders.check("--export", folder);
        if (request.getRecords() == null) {
            throw new InvalidInputException("--export", "the request has no records");
        }
        samplesWereAsked = request.getRecords().getSamples();
        request.getRecords().setSamples(true);
    }

    /** Names carry a suffix, so that an export into the records' own folder overwrites none of them. */
    Result write(Result result) throws IOException {
        if (folder == null || result.getError() != null) {
            return result;
        }
        Files.createDirectories(folder);
        Set<String> taken = new HashSet<>();
        for (SuiteRecord record : result.getRecords()) {
            String stem = record.getName()
                    .replaceFirst("(?i)\\.(at2|csv|txt|dat)$", "")
                    .replaceAll("[^\\p{L}\\p{N}_.-]|^\\.", "_");
            stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + "-scaled";
            String name = stem;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = stem + "-" + copy;
            }
            Accelerogram motion =
                    new Accelerogram(Objects.requireNonNull(record.getDt()), Numbers.array(record.getValues()));
            Files.writeString(
                    folder.resolve(name + format.extension()),
                    format.write(motion, "Record " + record.getId() + " as used by Ductile"));
            if (!samplesWereAsked) {
                record.setValues(List.of());
            }
        }
        return result;
    }
}
