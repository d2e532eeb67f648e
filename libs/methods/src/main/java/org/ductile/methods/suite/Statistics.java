package org.ductile.methods.suite;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.ductile.core.Numbers;

/** A statistic over the records of a suite, for every number of an event, so that a new field needs no line here. */
public final class Statistics {
    private Statistics() {}

    /**
     * An event with the rule's value in the place of each number, also within lists. It has no text and no single
     * records, such as names and energies. The events, at least one, have lists of the same lengths.
     */
    @SuppressWarnings("unchecked")
    public static <T extends IndexedRecord> T of(List<T> events, ToDoubleFunction<double[]> rule) {
        Schema schema = events.get(0).getSchema();
        T merged = (T) SpecificData.get().newRecord(null, schema);
        for (Schema.Field field : schema.getFields()) {
            Object first = events.get(0).get(field.pos());
            if (first instanceof Double || first instanceof List) {
                merged.put(
                        field.pos(),
                        merge(
                                events.stream()
                                        .map(event -> event.get(field.pos()))
                                        .toList(),
                                rule));
            } else if (first instanceof Enum) {
                merged.put(field.pos(), first);
            }
        }
        return merged;
    }

    @SuppressWarnings("unchecked")
    private static Object merge(List<?> values, ToDoubleFunction<double[]> rule) {
        if (values.get(0) instanceof IndexedRecord) {
            return of((List<IndexedRecord>) values, rule);
        }
        if (!(values.get(0) instanceof List<?> first)) {
            return rule.applyAsDouble(Numbers.array((List<Double>) values));
        }
        if (!first.isEmpty() && first.get(0) instanceof Double) {
            return Numbers.list(Numbers.merge(
                    ((List<List<Double>>) values).stream().map(Numbers::array).toList(), rule));
        }
        return IntStream.range(0, first.size())
                .mapToObj(i -> merge(
                        values.stream().map(list -> ((List<?>) list).get(i)).toList(), rule))
                .toList();
    }
}
