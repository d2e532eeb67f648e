package org.ductile.contract;

import java.nio.charset.StandardCharsets;
import org.ductile.core.Hashes;
import org.ductile.events.Request;
import org.ductile.stages.json.EventJson;

/** The hash by which a result names the request that it answers. */
public final class RequestHash {
    private RequestHash() {}

    /** Ignores the id, and fields at their defaults, so that it stays the same when a release adds fields. */
    public static String of(Request request) {
        Request anonymous = Request.newBuilder(request).setId(null).build();
        return of(EventJson.writeWithoutDefaults(anonymous).getBytes(StandardCharsets.UTF_8));
    }

    /** For a message that cannot be read as a request. */
    public static String of(byte[] message) {
        return Hashes.sha256(message);
    }
}
