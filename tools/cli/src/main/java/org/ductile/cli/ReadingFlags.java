package org.ductile.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.ReadingOptions;
import org.ductile.events.TextLayout;
import org.ductile.stages.ingest.RecordFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options of the commands that read record files. */
final class ReadingFlags {
    @Option(
            names = "--dt",
            paramLabel = "S",
            converter = QuantityFlag.Time.class,
            description = "Time step of files that give none.")
    @Nullable
    Double dt;

    @Option(
            names = "--units",
            paramLabel = "U",
            showDefaultValue = Visibility.NEVER,
            description = {
                "Units of files that give none: g, mg, m/s2, cm/s2, gal, mm/s2, in/s2 or ft/s2.",
                "Or si or us, for the tables. Give the option twice for both."
            })
    List<String> units = new ArrayList<>();

    @Option(names = "--layout", paramLabel = "KIND", description = "Columns of text files: time, channels or rows.")
    String layout = "detect";

    @Option(names = "--raw", description = "Only apply the units, and remove the mean of counts.")
    boolean raw;

    @Option(names = "--process", description = "Process corrected records and text files too.")
    boolean process;

    @Option(
            names = "--high-pass",
            paramLabel = "HZ",
            converter = QuantityFlag.Frequency.class,
            description = "High-pass corner for records that are processed; 0.1 by default.")
    @Nullable
    Double highPass;

    @Option(
            names = "--low-pass",
            paramLabel = "HZ",
            converter = QuantityFlag.Frequency.class,
            description = "Low-pass corner; by default 0.4/dt, and at most 40.")
    @Nullable
    Double lowPass;

    @Option(names = "--order", paramLabel = "N", description = "Poles of each Butterworth filter.")
    int order = 4;

    UnitSystem shownUnits() {
        return units.stream()
                .flatMap(name -> UnitSystem.named(name).stream())
                .findFirst()
                .orElse(UnitSystem.SI);
    }

    private @Nullable String fileUnits() {
        List<String> ofFiles =
                units.stream().filter(name -> UnitSystem.named(name).isEmpty()).toList();
        if (ofFiles.size() > 1 || units.size() - ofFiles.size() > 1) {
            throw new InvalidInputException("--units", "takes one unit for the files, and one of si and us");
        }
        return ofFiles.isEmpty() ? null : ofFiles.get(0);
    }

    ReadingOptions options() {
        ReadingOptions options = ReadingOptions.newBuilder()
                .setDt(dt)
                .setUnits(fileUnits())
                .setLayout(Arrays.stream(TextLayout.values())
                        .filter(known -> known.name().equalsIgnoreCase(layout))
                        .findFirst()
                        .orElseThrow(() -> new InvalidInputException("--layout", "must be time, channels or rows")))
                .setRaw(raw)
                .setProcess(process)
                .setHighPass(highPass)
                .setLowPass(lowPass)
                .setOrder(order)
                .build();
        try {
            RecordFiles.check(options);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(("--" + e.field()).replace("Pass", "-pass"), e.reason());
        }
        return options;
    }
}
