package org.ductile.messaging;

import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.ductile.events.WriterSchema;
import org.jspecify.annotations.Nullable;

/** The messages of the topic schemas, which any client may have written. */
final class SchemaText {
    static final int MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 64;

    /** With every named type written out wherever it is used. */
    private static final int MAX_NODES = 100_000;

    private SchemaText() {}

    static String key(long fingerprint) {
        return "%016x".formatted(fingerprint);
    }

    static String key(Schema schema) {
        return key(SchemaNormalization.parsingFingerprint64(schema));
    }

    static byte[] value(Schema schema) {
        return Codec.encode(new WriterSchema(schema.toString()));
    }

    /** The schema in a message, if it is within the limits and the key is its fingerprint. */
    static Optional<Schema> read(@Nullable String key, byte @Nullable [] value) {
        if (value == null || value.length > MAX_BYTES) {
            return Optional.empty();
        }
        try {
            String json = Codec.decode(value, WriterSchema.class, fingerprint -> Optional.empty())
                    .getJson();
            Schema schema = new Schema.Parser().parse(json);
            return Optional.of(schema)
                    .filter(found ->
                            spend(found, 0, MAX_NODES) >= 0 && key(found).equals(key));
        } catch (RuntimeException | StackOverflowError notASchema) {
            return Optional.empty();
        }
    }

    /** What is left of a budget of nodes; negative if the schema is too large, too deep or recursive. */
    private static int spend(Schema schema, int depth, int budget) {
        if (depth > MAX_DEPTH || budget < 0) {
            return -1;
        }
        int left = budget - 1;
        for (Schema child : SchemaNames.children(schema)) {
            left = spend(child, depth + 1, left);
        }
        return left;
    }
}
