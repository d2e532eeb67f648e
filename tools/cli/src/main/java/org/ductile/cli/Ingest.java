package org.ductile.cli;

import java.nio.file.Path;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.RecordKind;
import org.ductile.messaging.DuctileClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "ingest",
        description = {
            "Add records to the library of a running system.",
            "Without --live or --drill they are an archive, which raises no alerts."
        })
@SuppressWarnings("NullAway.Init")
final class Ingest extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or globs.")
    List<String> paths;

    @Option(names = "--live", description = "The records are of an earthquake that has just happened: raise alerts.")
    boolean live;

    @Option(names = "--drill", description = "Raise alerts that are marked as a drill.")
    boolean drill;

    @Mixin
    ReadingFlags reading;

    @Mixin
    Connection connection;

    @Override
    UnitSystem units() {
        return reading.shownUnits();
    }

    @Override
    public Integer call() {
        if (live && drill) {
            throw new InvalidInputException("give --live or --drill, not both");
        }
        RecordKind kind = live ? RecordKind.live : drill ? RecordKind.drill : RecordKind.archive;
        try (Bars bars = new Bars(output())) {
            Upload upload = new Upload(Path.of(""), paths, reading.options(), bars);
            try (DuctileClient client = connection.open()) {
                return output().print(upload.through(client, connection.timeout(), kind));
            }
        }
    }
}
