package org.ductile.console.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** A route whose author forgot to name a role. */
@Path("unannotated")
public class UnannotatedResource {
    @GET
    @Operation(hidden = true)
    public String get() {
        return "open";
    }
}
