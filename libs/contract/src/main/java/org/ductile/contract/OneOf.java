package org.ductile.contract;

import java.util.List;
import java.util.function.Supplier;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.core.InvalidInputException;

/** The alternative that is given in a record with the annotation {@code oneOf}. */
public final class OneOf {
    private OneOf() {}

    /** The name of its field. */
    public static String name(IndexedRecord record) {
        return field(record).name();
    }

    /** Its value. */
    public static Object choice(IndexedRecord record) {
        return record.get(field(record).pos());
    }

    /** Runs an action whose refusals are relative to the alternative, and gives them its full path. */
    public static <T> T located(String path, IndexedRecord record, Supplier<T> action) {
        try {
            return action.get();
        } catch (InvalidInputException e) {
            throw e.within(path + "." + name(record));
        }
    }

    private static Schema.Field field(IndexedRecord record) {
        List<?> names = (List<?>) record.getSchema().getObjectProp("oneOf");
        return names.stream()
                .map(name -> record.getSchema().getField(name.toString()))
                .filter(field -> record.get(field.pos()) != null)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("one of " + names + " is needed"));
    }

    /** For the last branch of a list of alternatives, which only one that the list lacks can reach. */
    public static IllegalStateException unlisted(IndexedRecord record) {
        return new IllegalStateException(record.getSchema().getName() + "." + name(record) + " has no implementation");
    }
}
