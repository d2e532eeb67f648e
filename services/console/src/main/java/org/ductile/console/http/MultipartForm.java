package org.ductile.console.http;

import io.vertx.core.MultiMap;
import jakarta.ws.rs.WebApplicationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ductile.core.InvalidInputException;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;
import org.jboss.resteasy.reactive.server.multipart.FileItem;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/**
 * The fields and files of a multipart body. A part with a file name is a file, whatever its field is called.
 *
 * @param fields those of the query, and then those of the form
 */
public record MultipartForm(MultiMap fields, List<Upload> files) {
    private static final int MAX_FIELD_BYTES = 8192;
    private static final String TOO_LONG = "is longer than " + MAX_FIELD_BYTES + " bytes";

    /** An uploaded file, which waits on disk. Its name is the sender's label, and never part of a path. */
    public record Upload(String name, FileItem content) {
        public byte[] bytes() {
            try (InputStream stream = content.getInputStream()) {
                return stream.readAllBytes();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public static MultipartForm of(MultipartFormDataInput input, MultiMap query) {
        MultipartForm form = new MultipartForm(MultiMap.caseInsensitiveMultiMap(), new ArrayList<>());
        form.fields.addAll(query);
        input.getValues().forEach((name, parts) -> parts.forEach(part -> form.add(name == null ? "" : name, part)));
        return form;
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(fields.get(name)).filter(value -> !value.isEmpty());
    }

    private void add(String name, FormValue part) {
        if (part.getFileName() != null) {
            files.add(new Upload(part.getFileName(), part.getFileItem()));
            return;
        }
        byte[] value = part.isFileItem()
                ? new Upload(name, part.getFileItem()).bytes()
                : part.getValue().getBytes(StandardCharsets.UTF_8);
        if (value.length > MAX_FIELD_BYTES) {
            throw new InvalidInputException(name, TOO_LONG);
        }
        fields.add(name, new String(value, StandardCharsets.UTF_8));
    }

    /** The sender's fault that a failure of Quarkus's multipart reader stands for. Any other is returned as it is. */
    static Throwable explain(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() == 413) {
            return new InvalidInputException("a field of the form " + TOO_LONG);
        } else if (message.startsWith("Param limit of ")) {
            return new InvalidInputException("a form may have " + message.replaceAll("\\D", "") + " parts");
        } else if (message.startsWith("Connection terminated parsing multipart")) {
            return new InvalidInputException("the form ends before its last part does");
        }
        boolean malformed = failure instanceof MultipartParser.MalformedMessageException
                || failure.getCause() instanceof UnsupportedEncodingException
                || message.startsWith("Failed to parse media type");
        return malformed ? new InvalidInputException("the form is malformed") : failure;
    }
}
