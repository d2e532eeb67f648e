package org.ductile.stages;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.stages.json.EventJson;

/** Requests that tests write as YAML or JSON. */
public final class Requests {
    private Requests() {}

    public static Request read(String text) {
        return EventJson.read(text.getBytes(UTF_8), Request.class);
    }

    /** Its result, which may be a failure. */
    public static Result run(String text) {
        return new Pipeline().run(read(text));
    }
}
