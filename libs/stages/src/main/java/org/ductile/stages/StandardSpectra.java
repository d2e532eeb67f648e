package org.ductile.stages;

import java.util.List;
import org.ductile.events.RecordSpectra;
import org.ductile.events.SpectraOptions;
import org.ductile.events.StoredRecord;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.methods.oscillators.SpectraCache;
import org.ductile.methods.spectra.RequestedSpectra;
import org.ductile.stages.ingest.Records;

/** The spectra that every new record gets without anyone asking. */
public final class StandardSpectra {
    private static final SpectraOptions OPTIONS = SpectraOptions.newBuilder()
            .setPeriods(List.of(
                    0.0, 0.05, 0.075, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0,
                    4.0, 5.0, 7.5, 10.0))
            .setDuctilities(List.of(2.0, 4.0))
            .build();

    private StandardSpectra() {}

    public static RecordSpectra of(StoredRecord record) {
        return new RecordSpectra(
                record.getInfo(),
                OPTIONS.getPeriods(),
                OPTIONS.getDamping(),
                OPTIONS.getHardening(),
                RequestedSpectra.solve(OPTIONS, Records.motion(record), new Oscillators(SpectraCache.NONE)));
    }
}
