package org.ductile.ingest.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ductile.contract.Problems;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Companion;
import org.ductile.events.Problem;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordKind;
import org.ductile.formats.Companions;
import org.ductile.formats.Source;
import org.ductile.formats.Sources;
import org.ductile.stages.ingest.RecordFiles;
import org.ductile.stages.ingest.RecordLibrary;

/** Reads files that share their companions into a library. */
final class Batch {
    /** Whether a file gave a record, and what was wrong with it or its parts. */
    record Outcome(boolean fruitful, String note) {}

    private final RecordLibrary library;
    private final Set<String> remarks = new LinkedHashSet<>();
    private Companions companions = new Companions(null, remarks::add);

    /** Later companions override earlier ones. */
    Batch(RecordLibrary library, List<Path> beside) {
        this.library = library;
        for (Path file : beside) {
            companions = new Companions(companions, remarks::add);
            companions.add(String.valueOf(file.getFileName()), () -> bytes(file));
        }
    }

    Outcome read(Path file) {
        List<String> problems = new ArrayList<>();
        boolean fruitful = false;
        try {
            for (Source source :
                    Sources.of(String.valueOf(file.getFileName()), bytes(file), companions, problems::add)) {
                Receipt receipt = RecordFiles.ingest(message(source), library);
                Problem error = receipt.getError();
                problems.addAll(error == null ? receipt.getWarnings() : List.of(error.getMessage()));
                fruitful |= error == null;
            }
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            problems.add(Problems.of(e).getMessage());
        }
        problems.addAll(remarks);
        return new Outcome(fruitful, String.join("\n", problems));
    }

    private static RecordFile message(Source source) {
        List<Companion> companions = new ArrayList<>();
        source.companions().forEach((name, bytes) -> companions.add(new Companion(name, ByteBuffer.wrap(bytes))));
        return new RecordFile("", source.name(), ByteBuffer.wrap(source.bytes()), companions, null, RecordKind.library);
    }

    private static byte[] bytes(Path file) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            throw new InvalidInputException("is a link, a device or a folder nested too deep, not a plain file");
        }
        int limit = Source.MAX_FILE_BYTES;
        try (InputStream in = Files.newInputStream(file, LinkOption.NOFOLLOW_LINKS)) {
            byte[] bytes = Files.size(file) > limit ? null : in.readNBytes(limit + 1);
            if (bytes == null || bytes.length > limit) {
                throw new InvalidInputException("is larger than " + (limit >> 20) + " MiB");
            }
            return bytes;
        } catch (IOException e) {
            throw new InvalidInputException("cannot be read: " + e);
        }
    }
}
