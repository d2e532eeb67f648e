package org.ductile.console.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ductile.console.http.Call;
import org.ductile.console.http.Reply;
import org.ductile.console.http.Route;
import org.ductile.console.http.Shapes;
import org.ductile.contract.Constraints;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Companion;
import org.ductile.events.ReadingOptions;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.events.RecordListing;
import org.ductile.formats.Companions;
import org.ductile.formats.FileNames;
import org.ductile.formats.Source;
import org.ductile.formats.Sources;
import org.ductile.messaging.Packing;
import org.ductile.stages.ingest.RecordFiles;
import org.jspecify.annotations.Nullable;

/** Sends uploaded files to record-ingest, one at a time. Tables and StationXML among them describe the others. */
record Uploads(Broker broker) {
    List<Route> routes() {
        ObjectNode file = Shapes.plain("string").put("contentMediaType", "application/octet-stream");
        ObjectNode form = Shapes.with(Shapes.fields("kind:RecordKind units dt:number"), "file", Shapes.list(file));
        return List.of(new Route("POST /api/records", "Adds files to the library, as live by default.", this::upload)
                .takesForm(form, Source.MAX_FILE_BYTES)
                .gives(200, Shapes.plain("RecordListing")));
    }

    private Reply upload(Call call) {
        RecordKind kind = call.text("kind").map(Uploads::kind).orElse(RecordKind.live);
        ReadingOptions reading = reading(call);
        Set<String> problems = new LinkedHashSet<>();
        Companions companions = new Companions(null, problems::add);
        List<Call.Part> files = new ArrayList<>();
        for (Call.Part part : call.files()) {
            if (FileNames.isCompanion(part.name())) {
                companions.add(part.name(), part::bytes);
            } else {
                files.add(part);
            }
        }
        if (files.isEmpty()) {
            throw new InvalidInputException("file", "send at least one record file as a part of multipart/form-data");
        }
        List<RecordInfo> records = new ArrayList<>();
        for (Receipt receipt : broker.ingest(files.stream()
                .flatMap(part -> sources(part, companions, problems))
                .flatMap(source -> message(source, reading, kind, problems))
                .iterator())) {
            records.addAll(receipt.getRecords());
            problems.addAll(receipt.getWarnings());
            if (receipt.getError() != null) {
                problems.add(receipt.getError().getMessage());
            }
        }
        if (records.isEmpty()) {
            throw new InvalidInputException("file", String.join("\n", problems));
        }
        return Reply.event(new RecordListing(records, List.copyOf(problems)));
    }

    private static Stream<Source> sources(Call.Part part, Companions companions, Set<String> problems) {
        try {
            return Sources.of(FileNames.base(part.name()), part.bytes(), companions, problems::add).stream();
        } catch (InvalidInputException e) {
            problems.add(part.name() + ": " + e.reason());
            return Stream.empty();
        }
    }

    private static Stream<RecordFile> message(
            Source source, @Nullable ReadingOptions reading, RecordKind kind, Set<String> problems) {
        try {
            List<Companion> companions = new ArrayList<>();
            source.companions().forEach((name, bytes) -> companions.add(new Companion(name, packed(bytes))));
            return Stream.of(
                    new RecordFile("upload", source.name(), packed(source.bytes()), companions, reading, kind));
        } catch (InvalidInputException e) {
            problems.add(source.name() + ": " + e.reason());
            return Stream.empty();
        }
    }

    private static ByteBuffer packed(byte[] bytes) {
        return ByteBuffer.wrap(Packing.packed(bytes));
    }

    private static RecordKind kind(String name) {
        return Arrays.stream(RecordKind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("kind", "must be one of " + Arrays.toString(RecordKind.values())));
    }

    private static @Nullable ReadingOptions reading(Call call) {
        if (call.text("units").isEmpty() && call.text("dt").isEmpty()) {
            return null;
        }
        ReadingOptions reading = ReadingOptions.newBuilder().build();
        call.text("units").ifPresent(reading::setUnits);
        try {
            call.text("dt").map(Double::valueOf).ifPresent(reading::setDt);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("dt", "must be a number of seconds");
        }
        Constraints.check(reading);
        RecordFiles.check(reading);
        return reading;
    }
}
