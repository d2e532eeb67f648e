package org.ductile.console.view;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.ductile.contract.RequestHash;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Request;
import org.ductile.messaging.Codec;
import org.ductile.messaging.Ids;
import org.ductile.service.flow.Incoming;
import org.ductile.stages.json.EventJson;
import org.jspecify.annotations.Nullable;

/** Messages on the topic requests, which anyone may have written, under the ids that record-ingest gives them. */
public final class Submissions {
    private Submissions() {}

    /** The request in a message of Avro, JSON or YAML, if it holds one. */
    public static Optional<Request> read(byte[] message) {
        try {
            return Optional.of(
                    Codec.isAvro(message)
                            ? Codec.decode(message, Request.class)
                            : EventJson.read(message, Request.class));
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    static StoreEntry entry(Incoming message, long written) {
        byte[] value = message.value();
        Optional<Request> request = read(value);
        Optional<String> own =
                request.isPresent() || Codec.isAvro(value) ? request.map(Request::getId) : EventJson.peekId(value);
        String id = own.flatMap(Ids::usable)
                .or(() -> Ids.usable(message.key()))
                .or(() -> request.filter(found -> found.getId() == null)
                        .map(found -> Ids.fromPosition(value, message.partition(), message.offset())))
                .orElseThrow(() -> new InvalidInputException("it has no id"));
        ObjectNode row = Json.object()
                .put("id", id)
                .put("submitted", Instant.ofEpochMilli(written).toString())
                .put("summary", request.map(Submissions::summary).orElse("not a request"))
                .put("hash", request.map(RequestHash::of).orElseGet(() -> RequestHash.of(value)));
        return new StoreEntry(id, written, row, List.of());
    }

    /** What it asks for, such as "structure: shear; design: modal ductility; evaluation: history". */
    private static String summary(Request request) {
        List<String> parts = new ArrayList<>();
        given("structure", request.getStructure(), parts);
        if (request.getSpectra() != null) {
            parts.add("spectra");
        }
        if (request.getModes() != null) {
            parts.add("modes");
        }
        given("design", request.getDesign(), parts);
        given("evaluation", request.getEvaluation(), parts);
        return parts.isEmpty() ? "records" : String.join("; ", parts);
    }

    private static void given(String name, @Nullable IndexedRecord section, List<String> parts) {
        if (section != null) {
            List<String> choices = new ArrayList<>();
            for (Schema.Field field : section.getSchema().getFields()) {
                if (section.get(field.pos()) instanceof IndexedRecord) {
                    choices.add(field.name().replaceAll("(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
                }
            }
            parts.add(choices.isEmpty() ? name : name + ": " + String.join(", ", choices));
        }
    }
}
