package org.ductile.messaging;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericEnumSymbol;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificRecord;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.LedgerEvent;
import org.ductile.events.Result;
import org.jspecify.annotations.Nullable;

/**
 * What an event of another release loses when this one reads it, which Avro would drop without a word.
 *
 * <p>A field that this release lacks is no loss if it holds the writer's default, or if the writer has marked it with
 * the property {@code droppable}. Any other loss refuses the event, unless it lies within a type that only reports. A
 * result then gains a warning. An unknown symbol is a loss too, and is always refused if its enum has no default.
 */
final class UnknownFields {
    /** Types that report or keep count. All others may tell a service what to compute. */
    private static final Set<String> REPORTS = Set.of(
            "Result",
            "Progress",
            "Receipt",
            "DeadLetter",
            "Delivery",
            "Problem",
            "RecordInfo",
            "RecordSpectra",
            "CatalogueEntry",
            "Arrival",
            "Assessment",
            "Finding",
            "Alert",
            "Incident",
            "FeedStatus",
            "PollerPlace",
            "LedgerEntry",
            "GatherTally");

    private static final int MAX_NAMED = 10;

    private final GenericData model;
    private final Set<String> ofResult = new TreeSet<>();

    private enum Within {
        INSTRUCTION,
        REPORT,
        RESULT
    }

    private UnknownFields(GenericData model) {
        this.model = model;
    }

    /** Refuses an event, as it was written, that the reader cannot act on. */
    static UnknownFields of(GenericData model, GenericRecord written, Schema reader) {
        UnknownFields unknown = new UnknownFields(model);
        unknown.record(written, reader, "", Within.INSTRUCTION);
        return unknown;
    }

    /** Tells the event's result what it has lost. */
    void warn(SpecificRecord event) {
        Result result = resultOf(event);
        if (result != null && !ofResult.isEmpty()) {
            List<String> warnings = new ArrayList<>(result.getWarnings());
            warnings.add("Another release of Ductile read this result, and lost what it does not know: "
                    + String.join(", ", ofResult) + ". Send the request again once all run the same release.");
            result.setWarnings(warnings);
        }
    }

    private static @Nullable Result resultOf(@Nullable SpecificRecord event) {
        if (event instanceof LedgerEvent news) {
            return news.getFinished() != null ? news.getFinished() : resultOf(news.getAdmitted());
        }
        if (event instanceof Job job) {
            return job.getDraft();
        }
        return event instanceof Result result ? result : null;
    }

    private void record(GenericRecord written, Schema reader, String path, Within outer) {
        Within within = outer;
        if (outer == Within.INSTRUCTION && REPORTS.contains(reader.getName())) {
            within = reader.getName().equals("Result") ? Within.RESULT : Within.REPORT;
        }
        for (Schema.Field field : written.getSchema().getFields()) {
            Object value = written.get(field.pos());
            Schema.Field known = reader.getField(field.name());
            String place = path.isEmpty() ? field.name() : path + "." + field.name();
            if (known != null) {
                value(value, known.schema(), place, within);
            } else if (!isHarmless(field, value)) {
                lose(place, "this field", reader.getName() + "." + field.name(), within);
            }
        }
    }

    private boolean isHarmless(Schema.Field field, @Nullable Object value) {
        return Boolean.TRUE.equals(field.getObjectProp("droppable"))
                || (field.hasDefaultValue() && Objects.equals(value, model.getDefaultValue(field)));
    }

    private void value(@Nullable Object value, Schema reader, String path, Within within) {
        if (reader.isUnion()) {
            reader.getTypes().forEach(branch -> value(value, branch, path, within));
        } else if (value instanceof GenericRecord record && reader.getType() == Schema.Type.RECORD) {
            record(record, reader, path, within);
        } else if (value instanceof GenericEnumSymbol<?> symbol && reader.getType() == Schema.Type.ENUM) {
            if (!reader.hasEnumSymbol(symbol.toString())) {
                Within strictness = reader.getEnumDefault() == null ? Within.INSTRUCTION : within;
                lose(path, "the value " + symbol, reader.getName() + "." + symbol, strictness);
            }
        } else if (value instanceof Collection<?> items
                && reader.getType() == Schema.Type.ARRAY
                && reader.getElementType().getType() != Schema.Type.DOUBLE) {
            int index = 0;
            for (Object item : items) {
                value(item, reader.getElementType(), path + "[" + index++ + "]", within);
            }
        }
    }

    private void lose(String path, String what, String name, Within within) {
        if (within == Within.INSTRUCTION) {
            throw new InvalidInputException(
                    path,
                    "the release of Ductile that read the message does not know " + what
                            + "; finish the upgrade, and send it again (a request with a new id)");
        }
        if (within == Within.RESULT && ofResult.size() < MAX_NAMED) {
            ofResult.add(name);
        }
    }
}
