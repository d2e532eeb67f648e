package org.ductile.messaging;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.ductile.core.InvalidInputException;

/**
 * Avro's single-object encoding of one type of event. It writes the current schema. It reads that, every released one,
 * and any other that a {@link Lookup} finds, under the rules of {@link UnknownFields}. Safe for several threads.
 */
public final class Codec<T extends SpecificRecord> {
    private static final int MARKER_BYTES = 2;
    private static final int HEADER_BYTES = MARKER_BYTES + Long.BYTES;
    private static final int MAX_LEARNT = 16;

    private static final ClassValue<Codec<?>> CODECS = new ClassValue<>() {
        @Override
        protected Codec<?> computeValue(Class<?> type) {
            return new Codec<>(type.asSubclass(SpecificRecord.class), ReleasedSchemas.of(type));
        }
    };

    private static volatile Lookup shared = fingerprint -> Optional.empty();

    /** Finds a schema that this release was not built with. */
    @FunctionalInterface
    public interface Lookup {
        Optional<Schema> find(long fingerprint);
    }

    /** A version of the type, which is familiar if the current one has all its fields and symbols. */
    private record Writer<E>(Schema schema, BinaryMessageDecoder<E> decoder, boolean familiar) {}

    private final SpecificData model;
    private final Schema schema;
    private final BinaryMessageEncoder<SpecificRecord> encoder;
    private final Map<Long, Writer<T>> builtIn = new HashMap<>();
    private final Map<Long, Writer<T>> learnt = new ConcurrentHashMap<>();

    Codec(Class<T> type, List<Schema> earlier) {
        model = SpecificData.getForClass(type);
        schema = model.getSchema(type);
        encoder = new BinaryMessageEncoder<>(model, schema);
        earlier.forEach(version -> builtIn.put(SchemaNormalization.parsingFingerprint64(version), writer(version)));
        builtIn.put(SchemaNormalization.parsingFingerprint64(schema), writer(schema));
    }

    /** Sets where this process looks for an unknown fingerprint. At first it looks nowhere. */
    public static void lookUpIn(Lookup lookup) {
        shared = lookup;
    }

    public static byte[] encode(SpecificRecord event) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            CODECS.get(event.getClass()).encoder.encode(event, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The event in a message; an {@link InvalidInputException} if there is none of this type. */
    public static <T extends SpecificRecord> T decode(byte[] message, Class<T> type) {
        return decode(message, type, shared);
    }

    static <T extends SpecificRecord> T decode(byte[] message, Class<T> type, Lookup lookup) {
        return type.cast(CODECS.get(type).read(message, lookup));
    }

    /** The text at a path of fields, even in an event that {@link #decode} refuses for what it does not know. */
    public static Optional<String> peek(byte[] message, Class<? extends SpecificRecord> type, String... path) {
        try {
            Schema writer = CODECS.get(type).writerOf(message, shared).schema();
            Object value = asWritten(plainModel(), writer, message);
            for (String field : path) {
                value = value instanceof GenericRecord record && record.hasField(field) ? record.get(field) : null;
            }
            return value instanceof CharSequence text ? Optional.of(text.toString()) : Optional.empty();
        } catch (IOException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    /** Whether the message starts with the marker of the encoding, which no UTF-8 text does. */
    public static boolean isAvro(byte[] message) {
        return message.length >= MARKER_BYTES && message[0] == (byte) 0xC3 && message[1] == 1;
    }

    T read(byte[] message, Lookup lookup) {
        Writer<T> writer = writerOf(message, lookup);
        try {
            if (writer.familiar()) {
                LengthCheck.check(writer.schema(), message, HEADER_BYTES);
                return writer.decoder().decode(message);
            }
            GenericData plain = plainModel();
            UnknownFields unknown = UnknownFields.of(plain, asWritten(plain, writer.schema(), message), schema);
            T event = writer.decoder().decode(message);
            unknown.warn(event);
            return event;
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InvalidInputException("the message is a damaged " + schema.getName() + ": "
                    + (e.getMessage() == null ? "it ends too soon" : e.getMessage()));
        }
    }

    private Writer<T> writerOf(byte[] message, Lookup lookup) {
        if (!isAvro(message) || message.length < HEADER_BYTES) {
            throw new InvalidInputException(
                    "the message is not a " + schema.getName() + " in Avro's single-object encoding");
        }
        long fingerprint =
                ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).getLong(MARKER_BYTES);
        Writer<T> known = builtIn.getOrDefault(fingerprint, learnt.get(fingerprint));
        if (known != null) {
            return known;
        }
        Writer<T> found = lookup.find(fingerprint)
                .filter(other -> other.getType() == Schema.Type.RECORD
                        && other.getFullName().equals(schema.getFullName()))
                .map(this::writer)
                .orElseThrow(() -> new InvalidInputException(
                        "the message's schema, with the fingerprint %016x, is no known version of %s"
                                .formatted(fingerprint, schema.getName())));
        if (learnt.size() >= MAX_LEARNT) {
            learnt.clear();
        }
        learnt.put(fingerprint, found);
        return found;
    }

    private Writer<T> writer(Schema version) {
        BinaryMessageDecoder<T> decoder = new BinaryMessageDecoder<>(model, schema, fingerprint -> version);
        return new Writer<>(version, decoder, SchemaNames.of(schema).containsAll(SchemaNames.of(version)));
    }

    /** Avro's fast reader would load the Java classes that a schema's properties name. */
    private static GenericData plainModel() {
        return new GenericData().setFastReaderEnabled(false);
    }

    private static GenericRecord asWritten(GenericData plain, Schema writer, byte[] message) throws IOException {
        LengthCheck.check(writer, message, HEADER_BYTES);
        return new GenericDatumReader<GenericRecord>(writer, writer, plain)
                .read(
                        null,
                        DecoderFactory.get().binaryDecoder(message, HEADER_BYTES, message.length - HEADER_BYTES, null));
    }
}
