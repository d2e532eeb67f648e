package org.ductile.ingest.fdsn;

import java.util.Optional;
import org.ductile.events.PollerPlace;

/** The right to poll, which one replica holds at a time, and the place that goes with it. */
interface PollerLease {
    Optional<PollerPlace> load();

    void save(PollerPlace place);

    /** Throws {@link java.util.concurrent.CancellationException} if the lease has gone to another replica. */
    void confirm();
}
