package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordKind;
import org.ductile.formats.registry.RecordFormats;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;

/** The records that benchmarks run on. */
final class Motions {
    static final String PEER = "../shared/records/peer";

    private Motions() {}

    /** The first AT2 files of a folder, or simulated motions where it is absent. */
    static List<Accelerogram> first(int count, Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            System.out.println("Using simulated motions, since there is no folder " + folder);
            return SimulatedMotions.generate(count, 1);
        }
        List<Accelerogram> motions = new ArrayList<>();
        for (Path file : paths(count, folder)) {
            motions.add(one(file));
        }
        return motions;
    }

    /** The first AT2 files of a folder, as they are sent to the library. */
    static List<RecordFile> files(int count, Path folder) throws IOException {
        List<RecordFile> files = new ArrayList<>();
        for (Path file : paths(count, folder)) {
            files.add(RecordFile.newBuilder()
                    .setId(String.valueOf(files.size()))
                    .setName(String.valueOf(file.getFileName()))
                    .setContent(ByteBuffer.wrap(Files.readAllBytes(file)))
                    .setKind(RecordKind.library)
                    .build());
        }
        return files;
    }

    private static List<Path> paths(int count, Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(path -> path.toString().endsWith(".AT2"))
                    .sorted()
                    .limit(count)
                    .toList();
        }
    }

    /** A file's first channel, or a simulated motion where it is absent. */
    static Accelerogram one(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            System.out.println("Using a simulated motion, since there is no file " + file);
            return SimulatedMotions.generate(1, 1).get(0);
        }
        return RecordFormats.read(Files.readAllBytes(file)).get(0).motion();
    }
}
