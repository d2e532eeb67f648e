package org.ductile.cli;

import java.util.concurrent.Callable;
import org.ductile.core.units.UnitSystem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands share: where they print, and in which form. */
@SuppressWarnings("NullAway.Init")
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--json", description = "Print one JSON document instead of tables.")
    boolean json;

    final Output output() {
        return new Output(spec.commandLine().getOut(), spec.commandLine().getErr(), json, units());
    }

    /** A command that prints quantities lets the user choose. */
    UnitSystem units() {
        return UnitSystem.SI;
    }
}
