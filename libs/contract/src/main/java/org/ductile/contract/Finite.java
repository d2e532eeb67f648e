package org.ductile.contract;

import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.core.AnalysisException;
import org.jspecify.annotations.Nullable;

/** The last guard against a result that holds a NaN or an infinity. */
public final class Finite {
    private Finite() {}

    public static void require(IndexedRecord event) {
        String path = find(event);
        if (path != null) {
            throw new AnalysisException("the analysis gave no finite value for " + path.substring(1)
                    + "; check the sizes and units of the input");
        }
    }

    private static @Nullable String find(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? null : "";
        }
        if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                String path = find(items.get(i));
                if (path != null) {
                    return "[" + i + "]" + path;
                }
            }
        } else if (value instanceof IndexedRecord record) {
            for (Schema.Field field : record.getSchema().getFields()) {
                String path = find(record.get(field.pos()));
                if (path != null) {
                    return "." + field.name() + path;
                }
            }
        }
        return null;
    }
}
