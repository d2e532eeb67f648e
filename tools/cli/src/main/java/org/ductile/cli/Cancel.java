package org.ductile.cli;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.ductile.contract.Problems;
import org.ductile.events.Problem;
import org.ductile.events.Result;
import org.ductile.messaging.DuctileClient;
import org.ductile.messaging.UnavailableException;
import org.ductile.stages.json.EventJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "cancel",
        description = {
            "Give up a request that was sent through Kafka.",
            "It waits 30 s at most, whatever --timeout says."
        })
@SuppressWarnings("NullAway.Init")
final class Cancel extends Subcommand {
    /** The answer takes a moment, and none comes for an id that no request has. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    @Parameters(paramLabel = "ID", description = "The request's id.")
    String id;

    @Mixin
    Connection connection;

    @Override
    public Integer call() {
        try (DuctileClient client = connection.open()) {
            Result result = cancel(client);
            Problem error = result.getError();
            if (error == null || !error.getCode().equals(Problems.CANCELLED)) {
                return output().fail(Problems.of(
                        "finished", "the request had already " + result.getStatus() + ", and its result stands"));
            }
            output().out().println(json ? EventJson.write(result) : "Cancelled.");
            return 0;
        }
    }

    private Result cancel(DuctileClient client) {
        try {
            return client.cancel(id, Collections.min(List.of(PATIENCE, connection.timeout())));
        } catch (UnavailableException e) {
            throw new UnavailableException(
                    e.getMessage()
                            + "\nAn id that no request has gets no answer either, and its cancellation waits a day for one.",
                    e);
        }
    }
}
