package org.ductile.console.http;

import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.jboss.resteasy.reactive.common.headers.HeaderUtil;
import org.jboss.resteasy.reactive.common.util.CaseInsensitiveMap;
import org.jboss.resteasy.reactive.server.core.multipart.MultipartParser;
import org.jspecify.annotations.Nullable;

/**
 * A multipart body, whose files wait on disk until it is closed. Vert.x's own reader is not used, because it turns the
 * commas, colons, semicolons and equals signs of a file's name into blanks.
 */
final class Form implements MultipartParser.PartHandler {
    private static final int MAX_FIELD_BYTES = 8192;
    private static final int MAX_PARTS = 10_000;

    final MultiMap fields = MultiMap.caseInsensitiveMultiMap();
    final List<Call.Part> files = new ArrayList<>();

    private final Path folder;
    private final MultipartParser.@Nullable ParseState parser;
    private OutputStream part = OutputStream.nullOutputStream();
    private String field = "";
    private int parts;

    /** A body of another type is an empty form. */
    Form(@Nullable String contentType, Path folder) {
        this.folder = folder;
        String boundary = contentType == null ? null : HeaderUtil.extractQuotedValueFromHeader(contentType, "boundary");
        parser = boundary == null
                ? null
                : MultipartParser.beginParse(
                        this, boundary.replaceFirst(";.*", "").getBytes(StandardCharsets.UTF_8), "UTF-8");
    }

    void take(Buffer chunk) {
        try {
            if (parser != null) {
                parser.parse(ByteBuffer.wrap(chunk.getBytes()));
            }
        } catch (IOException e) {
            throw new InvalidInputException("the form is malformed");
        }
    }

    void requireWhole() {
        if (parser != null && !parser.isComplete()) {
            throw new InvalidInputException("the form ends before its last part does");
        }
    }

    @Override
    public void beginPart(CaseInsensitiveMap<String> headers) {
        if (++parts > MAX_PARTS) {
            throw new InvalidInputException("a form may have " + MAX_PARTS + " parts");
        }
        String disposition = Objects.requireNonNullElse(headers.getFirst("Content-Disposition"), "");
        field = Objects.requireNonNullElse(HeaderUtil.extractQuotedValueFromHeader(disposition, "name"), "");
        String name = HeaderUtil.extractQuotedValueFromHeaderWithEncoding(disposition, "filename");
        try {
            if (name == null) {
                part = new ByteArrayOutputStream();
            } else {
                Path content = Files.createTempFile(Files.createDirectories(folder), "upload", "");
                files.add(new Call.Part(name, content));
                part = Files.newOutputStream(content);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void data(ByteBuffer bytes) {
        if (part instanceof ByteArrayOutputStream text && text.size() + bytes.remaining() > MAX_FIELD_BYTES) {
            throw new InvalidInputException(field, "is longer than " + MAX_FIELD_BYTES + " bytes");
        }
        try {
            Channels.newChannel(part).write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void endPart() {
        if (part instanceof ByteArrayOutputStream text) {
            fields.add(field, text.toString(StandardCharsets.UTF_8));
        }
        try {
            part.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void close() {
        try {
            part.close();
            for (Call.Part file : files) {
                Files.deleteIfExists(file.content());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
