package org.ductile.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.ductile.core.InvalidInputException;

/** The check of an option that names a folder to write in. */
final class Folders {
    private Folders() {}

    /** Refuses, before any work is done, a path that is no folder and cannot become one. */
    static void check(String option, Path folder) {
        Path nearest = folder;
        while (nearest != null && !Files.exists(nearest)) {
            nearest = nearest.getParent();
        }
        if (nearest != null && !Files.isDirectory(nearest)) {
            throw new InvalidInputException(option, nearest + " is not a folder");
        }
    }
}
