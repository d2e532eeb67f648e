package org.ductile.messaging;

import java.io.IOException;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;

/**
 * Walks an Avro value without building it, to see that it holds what its lengths claim. Avro's reader allocates an
 * array or string from the claim alone, so that a dozen bytes could otherwise ask for gigabytes.
 */
final class LengthCheck {
    /** Records and nulls take no bytes, so a schema of another writer could hold any number of them. */
    private static final long VALUES_A_BYTE = 8;

    private final BinaryDecoder in;
    private final int size;
    private long items;
    private long values;

    private LengthCheck(byte[] message, int start) {
        size = message.length - start;
        in = DecoderFactory.get().binaryDecoder(message, start, size, null);
    }

    static void check(Schema schema, byte[] message, int start) throws IOException {
        LengthCheck walk = new LengthCheck(message, start);
        walk.value(schema);
        if (!walk.in.isEnd()) {
            throw new IOException("there are bytes after its end");
        }
    }

    private void value(Schema schema) throws IOException {
        if (++values > VALUES_A_BYTE * (size + 1L)) {
            throw new IOException("it holds far more values than bytes");
        }
        switch (schema.getType()) {
            case RECORD -> {
                for (Schema.Field field : schema.getFields()) {
                    value(field.schema());
                }
            }
            case UNION -> value(schema.getTypes().get(in.readIndex()));
            case STRING, BYTES -> text();
            case ARRAY -> {
                for (long block = in.readArrayStart(); block != 0; block = in.arrayNext()) {
                    for (long i = claim(block); i > 0; i--) {
                        value(schema.getElementType());
                    }
                }
            }
            case MAP -> {
                for (long block = in.readMapStart(); block != 0; block = in.mapNext()) {
                    for (long i = claim(block); i > 0; i--) {
                        text();
                        value(schema.getValueType());
                    }
                }
            }
            default -> GenericDatumReader.skip(schema, in);
        }
    }

    private void text() throws IOException {
        long length = in.readLong();
        if (length < 0 || length > size) {
            throw new IOException("it claims a string of " + length + " bytes");
        }
        in.skipFixed((int) length);
    }

    private long claim(long block) throws IOException {
        items += block;
        if (block < 0 || items > size) {
            throw new IOException("it claims more items than it has bytes");
        }
        return block;
    }
}
