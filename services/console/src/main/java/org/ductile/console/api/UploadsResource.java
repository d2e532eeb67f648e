package org.ductile.console.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ductile.console.auth.Roles;
import org.ductile.console.http.ApiInterceptor.ApiResource;
import org.ductile.console.http.BodyLimitFilter.MaxBody;
import org.ductile.console.http.MultipartForm;
import org.ductile.console.http.Responses;
import org.ductile.contract.Constraints;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.Measure;
import org.ductile.core.units.Quantities;
import org.ductile.events.Companion;
import org.ductile.events.ReadingOptions;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.events.RecordListing;
import org.ductile.events.TableSpectrum;
import org.ductile.formats.Companions;
import org.ductile.formats.FileNames;
import org.ductile.formats.Source;
import org.ductile.formats.Sources;
import org.ductile.formats.text.SpectrumTable;
import org.ductile.messaging.Packing;
import org.ductile.stages.ingest.RecordFiles;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** The routes that take files. */
@Path("/")
@ApiResource
public class UploadsResource {
    private final Broker broker;

    UploadsResource(Broker broker) {
        this.broker = broker;
    }

    /** Sends them to record-ingest, one at a time. Tables and StationXML among them describe the others. */
    @POST
    @Path("records")
    @RolesAllowed(Roles.OPERATOR)
    @MaxBody(Source.MAX_FILE_BYTES)
    @Operation(summary = "Adds files to the library, as live by default.")
    @RequestBody(ref = "RecordFiles")
    @APIResponse(responseCode = "200", ref = "RecordListing")
    public Response upload(MultipartFormDataInput input, @Context HttpServerRequest request) {
        MultipartForm form = MultipartForm.of(input, request.params());
        RecordKind kind = form.text("kind").map(UploadsResource::kind).orElse(RecordKind.live);
        ReadingOptions reading = reading(form);
        Set<String> problems = new LinkedHashSet<>();
        Companions companions = new Companions(null, problems::add);
        List<MultipartForm.Upload> files = new ArrayList<>();
        for (MultipartForm.Upload part : form.files()) {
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
        return Responses.ok(new RecordListing(records, List.copyOf(problems)));
    }

    /** Reads it as the command line reads {@code spectrum.file}, and stores nothing. */
    @POST
    @Path("spectrum-table")
    @RolesAllowed(Roles.OPERATOR)
    @MaxBody(SpectrumTable.MAX_BYTES)
    @Operation(summary = "Reads a file of periods and accelerations as a request's spectrum.table.")
    @RequestBody(ref = "SpectrumFile")
    @APIResponse(responseCode = "200", ref = "TableSpectrum")
    public Response spectrumTable(MultipartFormDataInput input, @Context HttpServerRequest request) {
        List<MultipartForm.Upload> files =
                MultipartForm.of(input, request.params()).files();
        if (files.size() != 1) {
            throw new InvalidInputException("file", "send one file as a part of multipart/form-data");
        }
        MultipartForm.Upload file = files.get(0);
        try {
            SpectrumTable table = SpectrumTable.read(file.bytes());
            return Responses.ok(new TableSpectrum(table.periods(), table.psa()));
        } catch (InvalidInputException e) {
            throw new InvalidInputException("file", file.name() + ": " + e.reason());
        }
    }

    private static Stream<Source> sources(MultipartForm.Upload part, Companions companions, Set<String> problems) {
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

    private static @Nullable ReadingOptions reading(MultipartForm form) {
        if (form.text("units").isEmpty() && form.text("dt").isEmpty()) {
            return null;
        }
        ReadingOptions reading = ReadingOptions.newBuilder().build();
        form.text("units").ifPresent(reading::setUnits);
        try {
            form.text("dt").map(text -> Quantities.parse(text, Measure.TIME)).ifPresent(reading::setDt);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("dt", e.reason());
        }
        Constraints.check(reading);
        RecordFiles.check(reading);
        return reading;
    }
}
