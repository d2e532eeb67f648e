package org.ductile.benchmarks;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.ductile.core.Numbers;
import org.ductile.events.InlineRecord;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.Suite;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.json.EventJson;

/** The requests that benchmarks send. Those with a {@code variant} differ by a trace of damping, which no cache has. */
final class Requests {
    private static final String BUILDING =
            "shear: {heights: [4, 3.5, 3.5], masses: [300, 300, 250], stiffnesses: [150000, 120000, 80000]}";
    private static final String SPECTRUM = "spectrum: {asce7: {sds: 1.0, sd1: 0.6, tl: 8}}\n";

    private static final AtomicInteger VARIANTS = new AtomicInteger();

    private Requests() {}

    static Request read(String yaml) {
        return EventJson.read(yaml.getBytes(StandardCharsets.UTF_8), Request.class);
    }

    /** The request with a structure that this process has not built before, by a trace of damping. */
    static Request unbuilt(String yaml) {
        Request request = read(yaml);
        Objects.requireNonNull(request.getStructure()).setDamping(damping(VARIANTS.incrementAndGet()));
        return request;
    }

    /** Gives the request a suite of this one motion. */
    static Request under(Accelerogram motion, Request request) {
        request.setRecords(Suite.newBuilder()
                .setInline(List.of(new InlineRecord("record", motion.dt(), Numbers.list(motion.samples()))))
                .build());
        return request;
    }

    static Result succeeded(Result result) {
        if (result.getError() != null) {
            throw new IllegalStateException(result.getError().getMessage());
        }
        return result;
    }

    /** The modes of three storeys, from eigen-modal. */
    static Request modes() {
        return read("structure: {" + BUILDING + "}\nmodes: {}");
    }

    /** A design of three storeys under one record, which passes all five services. */
    static Request design(String record, int variant) {
        return read("records: {ids: ['%s'], scale: {pga: 0.4}}\nstructure: {%s, damping: %s}\n"
                        .formatted(record, BUILDING, damping(variant))
                + SPECTRUM
                + "design: {modalDuctility: {ductility: 2.4, reduction: 5}}\nevaluation: {history: {}}");
    }

    /** The table of {@link PaperTable}, with each record's spectra in the result. */
    static Request table(List<String> records, int variant, double scale) {
        return read("records: {ids: %s, scale: {factor: %s}}\nspectra: {ductilities: %s, hardening: %s, damping: %s}"
                .formatted(
                        records.stream().map(id -> "'" + id + "'").toList(),
                        scale,
                        Numbers.list(PaperTable.DUCTILITIES),
                        PaperTable.HARDENING,
                        damping(variant)));
    }

    private static double damping(int variant) {
        return 0.05 + 1e-12 * variant;
    }
}
