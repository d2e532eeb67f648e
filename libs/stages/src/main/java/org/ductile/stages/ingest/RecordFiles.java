package org.ductile.stages.ingest;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.ductile.contract.Constraints;
import org.ductile.contract.Problems;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Origin;
import org.ductile.events.ReadingOptions;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordInfo;
import org.ductile.events.StoredRecord;
import org.ductile.formats.AccelerationUnits;
import org.ductile.formats.Channel;
import org.ductile.formats.Companions;
import org.ductile.formats.FileNames;
import org.ductile.formats.ReadOptions;
import org.ductile.formats.ReadOptions.Layout;
import org.ductile.formats.ReadOptions.Treatment;
import org.ductile.formats.Source;
import org.ductile.formats.Sources;
import org.ductile.formats.registry.RecordFormats;
import org.jspecify.annotations.Nullable;

/** Adds the channels of a file, or of the files in an archive, to a library. */
public final class RecordFiles {
    /** Keeps a receipt within one message. */
    private static final int MAX_CHANNELS = 10_000;

    private RecordFiles() {}

    /** A file with no good channel gives a receipt with its error. Throws only what the library throws. */
    public static Receipt ingest(RecordFile file, RecordLibrary library) {
        List<RecordInfo> records = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        ReadOptions options = ReadOptions.DEFAULT;
        List<Source> sources = List.of();
        try {
            Constraints.check(file);
            options = options(file.getReading());
            Companions companions = new Companions(null, problems::add);
            file.getCompanions().forEach(each -> companions.add(each.getName(), () -> bytes(each.getContent())));
            sources = Sources.of(file.getName(), bytes(file.getContent()), companions, problems::add);
        } catch (InvalidInputException e) {
            boolean ofOptions = e.field() != null && e.field().startsWith("reading");
            problems.add(file.getName() + ": " + (ofOptions ? e.getMessage() : e.reason()));
        }
        for (Source source : sources) {
            Consumer<String> leftOut = problem -> problems.add(source.name() + ": " + problem);
            if (records.size() >= MAX_CHANNELS) {
                leftOut.accept("an archive may give " + MAX_CHANNELS + " channels, and this file comes after them");
                continue;
            }
            read(source, options, leftOut)
                    .forEach(record -> records.add(library.add(record).getInfo()));
        }
        Receipt.Builder receipt = Receipt.newBuilder().setId(file.getId()).setName(file.getName());
        return records.isEmpty()
                ? receipt.setError(Problems.of(Problems.INVALID_INPUT, String.join("\n", problems)))
                        .build()
                : receipt.setRecords(records).setWarnings(problems).build();
    }

    /** Refuses options that no file could be read with. */
    public static void check(ReadingOptions reading) {
        Constraints.check(reading);
        if (reading.getUnits() != null) {
            AccelerationUnits.toG(reading.getUnits());
        }
        Double highPass = reading.getHighPass();
        Double lowPass = reading.getLowPass();
        if (reading.getRaw() && (reading.getProcess() || highPass != null || lowPass != null)) {
            throw new InvalidInputException("raw", "means no processing, so leave out process and the filter corners");
        }
        if (highPass != null && lowPass != null && highPass >= lowPass) {
            throw new InvalidInputException("highPass", "must be below the low-pass corner");
        }
    }

    private static ReadOptions options(@Nullable ReadingOptions reading) {
        if (reading == null) {
            return ReadOptions.DEFAULT;
        }
        try {
            check(reading);
        } catch (InvalidInputException e) {
            throw e.within("reading");
        }
        return new ReadOptions(
                reading.getDt(),
                reading.getUnits(),
                Layout.valueOf(reading.getLayout().name().toUpperCase(Locale.ROOT)),
                reading.getRaw() ? Treatment.NONE : reading.getProcess() ? Treatment.ALL : Treatment.USUAL,
                reading.getHighPass(),
                reading.getLowPass(),
                reading.getOrder());
    }

    private static List<StoredRecord> read(Source source, ReadOptions options, Consumer<String> problems) {
        List<Channel> channels = List.of();
        try {
            channels = RecordFormats.read(source, options, problems);
        } catch (InvalidInputException e) {
            problems.accept(e.reason());
        }
        List<StoredRecord> records = new ArrayList<>();
        for (Channel channel : channels) {
            try {
                StoredRecord record = Records.describe(
                        channel.motion(), FileNames.base(source.name()), channel.format(), Origin.file);
                RecordFacts.fill(record.getInfo(), channel);
                records.add(record);
            } catch (InvalidInputException e) {
                String component = channel.header().component;
                problems.accept((channels.size() > 1 && component != null ? component + ": " : "") + e.reason());
            }
        }
        return records;
    }

    private static byte[] bytes(ByteBuffer buffer) {
        byte[] bytes = new byte[buffer.remaining()];
        buffer.duplicate().get(bytes);
        return bytes;
    }
}
