package org.ductile.cli;

import java.nio.file.Path;
import java.util.List;
import org.ductile.core.units.Measure;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Hysteresis;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.SpectraOptions;
import org.ductile.events.Suite;
import org.ductile.report.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "spectra", description = "Print the response spectra of record files as CSV.")
@SuppressWarnings("NullAway.Init")
final class Spectra extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or globs.")
    List<String> paths;

    @Mixin
    ReadingFlags reading;

    @Option(
            names = "--periods",
            paramLabel = "LIST",
            description = "Periods in s: numbers or FROM:TO:STEP, with commas.")
    String periods = "0.1:3:0.1";

    @Option(
            names = "--ductilities",
            paramLabel = "LIST",
            showDefaultValue = Visibility.NEVER,
            description = "Ductilities of constant-ductility spectra.")
    String ductilities = "";

    @Option(
            names = "--reductions",
            showDefaultValue = Visibility.NEVER,
            paramLabel = "LIST",
            description = "Strength reductions of constant-strength spectra.")
    String reductions = "";

    @Option(
            names = "--damping",
            paramLabel = "RATIO",
            converter = QuantityFlag.Ratio.class,
            description = "Damping over critical damping.")
    double damping = 0.05;

    @Option(
            names = "--hardening",
            paramLabel = "RATIO",
            converter = QuantityFlag.Ratio.class,
            description = "Post-yield over elastic stiffness.")
    double hardening = 0.03;

    @Option(names = "--hysteresis", paramLabel = "RULE", description = "bilinear or peakOriented.")
    Hysteresis hysteresis = Hysteresis.bilinear;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compute on.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    UnitSystem units() {
        return reading.shownUnits();
    }

    @Override
    public Integer call() {
        Request request = Request.newBuilder()
                .setRecords(Suite.newBuilder()
                        .setFiles(paths)
                        .setReading(reading.options())
                        .build())
                .setSpectra(SpectraOptions.newBuilder()
                        .setPeriods(NumberList.parse("--periods", periods, Measure.TIME))
                        .setDuctilities(NumberList.parse("--ductilities", ductilities, Measure.NUMBER))
                        .setReductions(NumberList.parse("--reductions", reductions, Measure.NUMBER))
                        .setDamping(damping)
                        .setHardening(hardening)
                        .setHysteresis(hysteresis)
                        .build())
                .build();
        Output output = output();
        Result result = new RequestFile(request, Path.of("")).run(threads, output);
        if (json || result.getSpectra() == null) {
            return output.print(result);
        }
        output.out().print(PlainText.csv(result.getSpectra(), units()));
        Output.warn(output.err(), result.getWarnings());
        return 0;
    }
}
