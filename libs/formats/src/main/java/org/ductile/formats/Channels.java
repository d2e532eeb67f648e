package org.ductile.formats;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.core.Text;
import org.ductile.formats.ReadOptions.Layout;
import org.ductile.formats.ReadOptions.Treatment;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.Processing;
import org.ductile.motion.Quality;
import org.jspecify.annotations.Nullable;

/** Makes channels in g of the traces of one file: settles step and units, checks the samples, and processes raw ones. */
public final class Channels {
    private static final Pattern RSN = Pattern.compile("(?i)RSN0*(\\d{1,9})_");

    private final Source source;
    private final ReadOptions options;
    private final List<MetadataRow> rows = new ArrayList<>();

    /** Reads what the metadata tables beside the file say of it. */
    public Channels(Source source, ReadOptions options) {
        this.source = source;
        this.options = options;
        source.companions().forEach((name, bytes) -> {
            if (!FileNames.isXml(name)) {
                rows.addAll(new MetadataTable(name, bytes).rowsOf(source.name()));
            }
        });
    }

    /** The layout of plain text that the metadata gives, or else the options. */
    public Layout layout() {
        return rows.stream().flatMap(row -> Stream.ofNullable(row.layout())).reduce(options.layout(), (a, b) -> b);
    }

    /** {@code problems} hears of each channel that is left out. If all are, the file is refused. */
    public List<Channel> of(String format, List<Trace> traces, Consumer<String> problems) {
        if (traces.size() == 1) {
            Components.infer(traces.get(0).header(), source);
        }
        List<Channel> channels = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            int number = i + 1;
            try {
                channels.add(channel(
                        format,
                        traces.get(i),
                        rows.stream()
                                .filter(row -> Objects.requireNonNullElse(row.channel(), (double) number) == number)
                                .map(row -> traces.size() > 1 ? row.forOneOfSeveral() : row)
                                .toList()));
            } catch (InvalidInputException e) {
                reasons.add(e.reason());
                leftOut.add("channel " + number + ": " + e.reason());
            }
        }
        if (channels.isEmpty()) {
            throw new InvalidInputException(
                    reasons.isEmpty() ? "the file has no acceleration channel" : reasons.get(0));
        }
        leftOut.forEach(problems);
        return channels;
    }

    private Channel channel(String format, Trace trace, List<MetadataRow> ownRows) {
        Header header = trace.header();
        Matcher rsn = RSN.matcher(FileNames.base(source.name()));
        Double dt = null;
        Double toG = null;
        if (rsn.lookingAt()) {
            header.recording = "RSN" + rsn.group(1);
        }
        for (MetadataRow row : ownRows) {
            row.fill(header);
            dt = row.dt() == null ? dt : row.dt();
            toG = row.toG() == null ? toG : row.toG();
        }
        if (header.recording == null) {
            header.recording = rsn.lookingAt() ? "RSN" + rsn.group(1) : recording(header);
        }
        List<String> warnings = new ArrayList<>(trace.warnings());
        Double asked = options.units() == null ? null : Double.valueOf(AccelerationUnits.toG(options.units()));
        dt = StatedValue.settle(
                "time step", step -> Numbers.text(step) + " s", warnings, ranked(trace.dt(), dt, options.dt()));
        toG = StatedValue.settle("units", AccelerationUnits::name, warnings, ranked(trace.toG(), toG, asked));
        if (dt == null || toG == null) {
            throw missing(dt == null, toG == null);
        }
        warnOfRemarks(trace, dt, toG, warnings);
        Accelerogram motion = new Accelerogram(dt, Numbers.times(trace.values(), toG));
        if (Arrays.stream(trace.values()).allMatch(value -> value == trace.values()[0])) {
            throw new InvalidInputException("every sample is " + (motion.pga() == 0 ? "zero" : "the same"));
        }
        warnings.addAll(Quality.warnings(motion));
        return treat(format, trace, motion, warnings);
    }

    private Channel treat(String format, Trace trace, Accelerogram motion, List<String> warnings) {
        Header header = trace.header();
        boolean corrected = trace.state() == Trace.State.CORRECTED;
        if (options.treatment() == Treatment.ALL || (options.treatment() == Treatment.USUAL && !corrected)) {
            Processing processing = new Processing(
                    Objects.requireNonNullElse(options.highPass(), Processing.DEFAULT_HIGH_PASS),
                    Objects.requireNonNullElse(options.lowPass(), Processing.defaultLowPass(motion.dt())),
                    options.order());
            header.highPass = Math.max(processing.highPass(), Objects.requireNonNullElse(header.highPass, 0.0));
            header.lowPass = header.lowPass == null || header.lowPass <= 0
                    ? processing.lowPass()
                    : Math.min(processing.lowPass(), header.lowPass);
            return new Channel(format, processing.apply(motion), header, processing.description(), warnings);
        }
        if (trace.state() == Trace.State.COUNTS) {
            double mean = Numbers.mean(motion.samples());
            double[] centred =
                    Arrays.stream(motion.samples()).map(x -> x - mean).toArray();
            return new Channel(format, new Accelerogram(motion.dt(), centred), header, "mean removed", warnings);
        }
        if (options.treatment() == Treatment.USUAL) {
            if (options.highPass() != null || options.lowPass() != null) {
                warnings.add(
                        "it counts as corrected and was not filtered; ask for processing (--process) to filter it");
            }
            Quality.baseline(motion).ifPresent(fault -> warnings.add(fault + "; it may need processing (--process)"));
        }
        return new Channel(format, motion, header, null, warnings);
    }

    private static StatedValue[] ranked(@Nullable Double own, @Nullable Double metadata, @Nullable Double option) {
        return new StatedValue[] {
            new StatedValue(own, "the file"),
            new StatedValue(metadata, "the metadata"),
            new StatedValue(option, "the option")
        };
    }

    /** A given step or unit stands in for header lines that were not understood, and may be at odds with them. */
    private static void warnOfRemarks(Trace trace, double dt, double toG, List<String> warnings) {
        if (trace.dt() == null) {
            trace.remarks().step().stream()
                    .filter(remark -> !StatedValue.hasStep(remark, dt))
                    .findFirst()
                    .ifPresent(remark -> warnings.add(unsettled(remark, "time step", Numbers.text(dt) + " s")));
        }
        if (trace.toG() == null) {
            trace.remarks().units().stream()
                    .filter(remark ->
                            !StatedValue.agree(Objects.requireNonNullElse(AccelerationUnits.find(remark), 0.0), toG))
                    .findFirst()
                    .ifPresent(remark -> warnings.add(unsettled(remark, "units", AccelerationUnits.name(toG))));
        }
    }

    private static String unsettled(String remark, String what, String given) {
        return "its header says " + Text.quote(remark.strip()) + ", which does not settle the " + what + "; " + given
                + " was used as given, so check that the two agree";
    }

    private static InvalidInputException missing(boolean step, boolean units) {
        String what = step && units ? "neither its time step nor its units" : step ? "no time step" : "no units";
        String flags = step && units ? "--dt and --units" : step ? "--dt" : "--units";
        return new InvalidInputException("the file gives " + what + "; give " + flags + ", or "
                + flags.replace("--", "") + " in a metadata.csv beside it or under records.reading in a request");
    }

    private static @Nullable String recording(Header header) {
        String earthquake = header.event;
        if (header.eventTime != null) {
            earthquake = header.eventTime.truncatedTo(ChronoUnit.SECONDS).toString();
        } else if (header.start != null) {
            // The channels of one sensor may start some seconds apart.
            earthquake = header.event == null
                    ? header.start
                            .plusSeconds(30)
                            .truncatedTo(ChronoUnit.MINUTES)
                            .toString()
                    : header.event + " " + header.start.toString().substring(0, 10);
        }
        if (earthquake == null || header.station == null) {
            return null;
        }
        return Stream.of(earthquake, header.network, header.station, header.sensor)
                .filter(part -> part != null && !part.isBlank())
                .collect(Collectors.joining(", "));
    }
}
