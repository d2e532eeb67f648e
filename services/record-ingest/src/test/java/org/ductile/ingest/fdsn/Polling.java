package org.ductile.ingest.fdsn;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ductile.events.PollerPlace;
import org.ductile.ingest.feed.MemoryIntake;
import org.ductile.messaging.Codec;
import org.junit.jupiter.api.AfterEach;

/** A poller before a data centre. Every look is by a new poller, which knows only the saved place. */
abstract class Polling implements PollerLease {
    final MemoryIntake intake = new MemoryIntake();
    final DataCentre centre = new DataCentre();
    final Map<String, String> settings = new HashMap<>(Map.of("url", centre.url(), "duration", "PT30S"));
    private byte[] saved = new byte[0];

    @AfterEach
    void stop() {
        centre.close();
    }

    void lookAt(Instant time) {
        intake.now = time;
        new Poller(FdsnSettings.of(settings).orElseThrow(), this, intake, intake).tick();
    }

    void lookAfter(long seconds) {
        lookAt(intake.now.plusSeconds(seconds));
    }

    @Override
    public Optional<PollerPlace> load() {
        return saved.length == 0 ? Optional.empty() : Optional.of(Codec.decode(saved, PollerPlace.class));
    }

    @Override
    public void save(PollerPlace place) {
        saved = Codec.encode(place);
    }

    @Override
    public void confirm() {}
}
