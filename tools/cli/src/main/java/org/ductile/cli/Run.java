package org.ductile.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.ductile.core.InvalidInputException;
import org.ductile.core.units.UnitSystem;
import org.ductile.pipeline.Budget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Answer a request in one process, without a broker.")
@SuppressWarnings("NullAway.Init")
final class Run extends Subcommand {
    @Parameters(paramLabel = "REQUEST", description = "A JSON or YAML file.")
    Path request;

    @Option(names = "--threads", paramLabel = "N", description = "Threads to compute on.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = "--max-cost",
            paramLabel = "SECONDS",
            converter = QuantityFlag.Time.class,
            description = "Refuse a request that is estimated to take one core longer.")
    double maxCost = Budget.USUAL.most();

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
        if (!(maxCost > 0)) {
            throw new InvalidInputException("--max-cost", "must be above 0");
        }
        RequestFile file = RequestFile.read(request);
        Budget budget = new Budget(maxCost, Budget.USUAL.small());
        return delivery.deliver(file.request(), () -> file.run(threads, budget, output()), output());
    }
}
