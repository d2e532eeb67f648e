package org.ductile.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.ductile.contract.Problems;
import org.ductile.contract.Results;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Problem;
import org.ductile.messaging.UnavailableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code ./ductile}. */
@Command(
        name = "ductile",
        description = "Seismic design forces for a chosen ductility, checked by nonlinear analysis.",
        footer = "%nExit status: 0 on success, 2 for input that is refused, 1 otherwise.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        usageHelpWidth = 100,
        scope = ScopeType.INHERIT,
        versionProvider = Ductile.Version.class,
        subcommands = {
            Demo.class,
            Up.class,
            Run.class,
            Submit.class,
            Cancel.class,
            Ingest.class,
            Inspect.class,
            Spectra.class
        })
public final class Ductile {
    private Ductile() {}

    public static void main(String[] arguments) {
        System.exit(execute(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
    }

    static int execute(String[] arguments, PrintWriter out, PrintWriter err) {
        Output output = new Output(out, err, Arrays.asList(arguments).contains("--json"), UnitSystem.SI);
        int status = new CommandLine(new Ductile())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, all) -> output.fail(usage(e)))
                .setExecutionExceptionHandler((e, command, parsed) -> output.fail(problem(e)))
                .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        out.flush();
        err.flush();
        return status;
    }

    private static Problem usage(ParameterException e) {
        String command = e.getCommandLine().getCommandSpec().qualifiedName();
        return Problems.of(new InvalidInputException(e.getMessage() + " (see " + command + " --help)"));
    }

    private static Problem problem(Exception e) {
        if (e instanceof UnavailableException || e instanceof IOException || e instanceof UncheckedIOException) {
            return Problems.of("unavailable", String.valueOf(e.getMessage()));
        }
        return Problems.of(e);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Ductile " + Results.VERSION};
        }
    }
}
