package org.ductile.cli;

import java.nio.file.Path;
import java.util.List;
import org.ductile.core.units.UnitSystem;
import org.ductile.stages.ingest.MemoryLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "inspect", description = "Print what record files hold, one entry a channel.")
@SuppressWarnings("NullAway.Init")
final class Inspect extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or globs.")
    List<String> paths;

    @Mixin
    ReadingFlags reading;

    @Override
    UnitSystem units() {
        return reading.shownUnits();
    }

    @Override
    public Integer call() {
        try (Bars bars = new Bars(output())) {
            return output().print(new Upload(Path.of(""), paths, reading.options(), bars)
                    .into(MemoryLibrary.catalogueOnly()));
        }
    }
}
