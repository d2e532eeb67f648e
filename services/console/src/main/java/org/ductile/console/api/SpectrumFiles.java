package org.ductile.console.api;

import java.util.List;
import org.ductile.console.http.Call;
import org.ductile.console.http.Reply;
import org.ductile.console.http.Route;
import org.ductile.console.http.Shapes;
import org.ductile.core.InvalidInputException;
import org.ductile.events.TableSpectrum;
import org.ductile.formats.text.SpectrumTable;

/** Reads a design spectrum's file for the dashboard, as the command line reads {@code spectrum.file}. Stores nothing. */
final class SpectrumFiles {
    private SpectrumFiles() {}

    static List<Route> routes() {
        return List.of(new Route(
                        "POST /api/spectrum-table",
                        "Reads a file of periods and accelerations as a request's spectrum.table.",
                        SpectrumFiles::read)
                .takesForm(
                        Shapes.with(
                                Shapes.plain("object"),
                                "file",
                                Shapes.plain("string").put("contentMediaType", "application/octet-stream")),
                        SpectrumTable.MAX_BYTES)
                .gives(200, Shapes.plain("TableSpectrum")));
    }

    static Reply read(Call call) {
        if (call.files().size() != 1) {
            throw new InvalidInputException("file", "send one file as a part of multipart/form-data");
        }
        Call.Part file = call.files().get(0);
        try {
            SpectrumTable table = SpectrumTable.read(file.bytes());
            return Reply.event(new TableSpectrum(table.periods(), table.psa()));
        } catch (InvalidInputException e) {
            throw new InvalidInputException("file", file.name() + ": " + e.reason());
        }
    }
}
