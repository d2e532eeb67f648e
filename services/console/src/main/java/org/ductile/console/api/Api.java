package org.ductile.console.api;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ductile.console.http.Route;
import org.ductile.console.view.View;
import org.ductile.console.view.Workload;
import org.ductile.pipeline.RecordSource;

/** All the routes. Each catches up with its topics before it reads, so that any replica sees what another wrote. */
public record Api(View view, Broker broker, RecordSource samples, Supplier<Workload.Snapshot> workload) {
    public List<Route> routes() {
        return Stream.of(
                        new Overview(view, broker, workload).routes(),
                        new Analyses(view, broker).routes(),
                        new Library(view, broker, samples).routes(),
                        new Uploads(broker).routes(),
                        SpectrumFiles.routes(),
                        new Buildings(view, broker).routes(),
                        new Alerts(view, broker).routes(),
                        new DeadLetters(view, broker).routes(),
                        Manuals.routes())
                .flatMap(List::stream)
                .toList();
    }
}
