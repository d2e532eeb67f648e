package org.ductile.service.flow;

import java.util.List;

/** Makes the messages that follow from one. If it throws, that one becomes a dead letter. */
@FunctionalInterface
public interface Handler {
    List<Outgoing> apply(Incoming message);
}
