package org.ductile.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ductile.core.units.UnitSystem;
import org.ductile.events.Result;
import org.ductile.messaging.DuctileClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "submit", description = "Answer a request through Kafka: ingest its files, wait and print the result.")
@SuppressWarnings("NullAway.Init")
final class Submit extends Subcommand {
    @Parameters(paramLabel = "REQUEST", description = "A JSON or YAML file.")
    Path request;

    @Mixin
    Connection connection;

    @Mixin
    Delivery delivery;

    @Mixin
    UnitsFlag units;

    @Override
    UnitSystem units() {
        return units.system;
    }

    @Override
    public Integer call() throws IOException {
        RequestFile file = RequestFile.read(request);
        return delivery.deliver(file.request(), () -> answer(file), output());
    }

    private Result answer(RequestFile file) {
        try (DuctileClient client = connection.open()) {
            return file.submit(client, connection.timeout(), output());
        }
    }
}
