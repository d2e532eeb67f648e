package org.ductile.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code run} and {@code submit} do with a result: print it, and write the files that their options ask for. */
@SuppressWarnings("NullAway.Init")
final class Delivery {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write result.json, CSV tables and report.html there, in place of an earlier result's.")
    @Nullable
    Path out;

    @Mixin
    Export export;

    /** Checks the folders before the analysis starts, and returns the exit status. */
    int deliver(Request request, Supplier<Result> analysis, Output output) throws IOException {
        ResultFolder folder = out == null ? null : new ResultFolder(out);
        export.prepare(request);
        Result result = export.write(analysis.get());
        int status = output.print(result);
        if (folder != null) {
            folder.write(request, result, output.units(), output::note);
        }
        return status;
    }
}
