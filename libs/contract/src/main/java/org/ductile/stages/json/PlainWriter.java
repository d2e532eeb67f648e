package org.ductile.stages.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;

/** Writes an event as ASCII JSON. The text of a number is the same on every JDK, since requests are hashed from it. */
final class PlainWriter {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();

    private final JsonGenerator out;
    private final boolean withDefaults;

    private PlainWriter(JsonGenerator out, boolean withDefaults) {
        this.out = out;
        this.withDefaults = withDefaults;
    }

    static String write(IndexedRecord event, boolean withDefaults) {
        StringWriter text = new StringWriter();
        try (JsonGenerator out = JSON.createGenerator(text)) {
            new PlainWriter(out, withDefaults).value(event);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private void value(Object value) throws IOException {
        if (value instanceof Double number) {
            out.writeNumber(number);
        } else if (value instanceof IndexedRecord record) {
            record(record);
        } else if (value instanceof List<?> items) {
            out.writeStartArray();
            for (Object item : items) {
                value(item);
            }
            out.writeEndArray();
        } else if (value instanceof Number number) {
            out.writeNumber(number.longValue());
        } else if (value instanceof Boolean truth) {
            out.writeBoolean(truth);
        } else if (value instanceof ByteBuffer buffer) {
            byte[] bytes = new byte[buffer.remaining()];
            buffer.duplicate().get(bytes);
            out.writeBinary(bytes);
        } else {
            out.writeString(value.toString());
        }
    }

    private void record(IndexedRecord record) throws IOException {
        out.writeStartObject();
        for (Schema.Field field : record.getSchema().getFields()) {
            Object value = record.get(field.pos());
            if (value != null && isShown(field, value)) {
                out.writeFieldName(field.name());
                value(value);
            }
        }
        out.writeEndObject();
    }

    private boolean isShown(Schema.Field field, Object value) {
        if (value instanceof List<?> items) {
            return !items.isEmpty() || !field.hasDefaultValue() || field.getObjectProp("keepEmpty") != null;
        }
        return withDefaults
                || !field.hasDefaultValue()
                || field.schema().isNullable()
                || !value.toString().equals(String.valueOf(field.defaultVal()));
    }
}
