package org.ductile.methods.suite;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.BinOptions;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Job;
import org.ductile.events.RecordInfo;
import org.ductile.events.Request;
import org.ductile.events.Suite;
import org.ductile.pipeline.Jobs;
import org.ductile.spectra.suite.PgaBins;
import org.ductile.spectra.suite.PgaBins.Component;

/** Maps {@code records.bins} to {@link PgaBins}. */
public record Bins(BinOptions options) {
    public static Optional<Bins> of(Request request) {
        return Optional.ofNullable(request.getRecords()).map(Suite::getBins).map(Bins::new);
    }

    /** The entries that the preparation keeps. */
    public List<CatalogueEntry> choose(List<CatalogueEntry> entries, Job job) {
        long unnamed = entries.stream()
                .filter(entry -> earthquake(entry.getInfo()).isEmpty())
                .count();
        if (unnamed > 0) {
            Jobs.warn(job, "Records that name no earthquake were binned as if each had its own: " + unnamed + ".");
        }
        List<Component> chosen = mechanics().choose(components(entries));
        if (chosen.isEmpty()) {
            throw new InvalidInputException(
                    "records.bins",
                    "no record reaches the first bin, from " + Numbers.text(options.getWidth() / 2) + " g");
        }
        if (mechanics().arrange(chosen).stream().anyMatch(bin -> bin.members().size() < options.getFill())) {
            Jobs.warn(job, "The suite has too few earthquakes to fill every bin to " + options.getFill() + " records.");
        }
        return chosen.stream().map(component -> entries.get(component.index())).toList();
    }

    /** The bins of a job's suite, weakest first. */
    public List<Group> groups(Job job) {
        return mechanics().arrange(components(job.getSuite())).stream()
                .map(bin -> new Group(
                        Numbers.text(bin.pga()) + " g",
                        bin.pga(),
                        bin.members().stream().map(Component::index).toList()))
                .toList();
    }

    /** The PGA, g, of the bin that a record belongs to. */
    public double ownBin(double pga) {
        return mechanics().ownBin(pga);
    }

    /** The bin whose records are scaled to the design spectrum, if the request names one. */
    public Optional<Group> reference(Job job) {
        return Optional.ofNullable(options.getReference())
                .map(pga -> groups(job).get((int) Math.round(pga / options.getWidth()) - 1));
    }

    void check() {
        Double reference = options.getReference();
        if (reference != null && (reference < options.getWidth() || Math.abs(ownBin(reference) - reference) > 1e-9)) {
            throw new InvalidInputException(
                    "records.bins.reference", "must be the PGA of a bin: width times 1 to count");
        }
    }

    private PgaBins mechanics() {
        return new PgaBins(options.getWidth(), options.getCount(), options.getFill());
    }

    private List<Component> components(List<CatalogueEntry> entries) {
        return IntStream.range(0, entries.size())
                .mapToObj(index -> {
                    RecordInfo info = entries.get(index).getInfo();
                    String recording = Objects.requireNonNullElse(info.getRecording(), info.getId());
                    String earthquake = earthquake(info).orElse(recording).toLowerCase(Locale.ROOT);
                    String field = options.getByField() ? " " + Categories.field(info) : "";
                    return new Component(index, earthquake + field, recording, info.getPga());
                })
                .toList();
    }

    private static Optional<String> earthquake(RecordInfo info) {
        return Optional.ofNullable(info.getEvent()).or(() -> Optional.ofNullable(info.getEventTime()));
    }
}
