package org.ductile.methods.scaling;

import java.util.List;
import java.util.Optional;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.AddedWavelet;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Job;
import org.ductile.events.Matching;
import org.ductile.events.Part;
import org.ductile.events.RecordFit;
import org.ductile.events.Request;
import org.ductile.events.Scaling;
import org.ductile.events.Suite;
import org.ductile.events.SuiteRecord;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.suite.SuiteWarnings;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.RecordSource;
import org.ductile.pipeline.SplitStage;
import org.ductile.spectra.matching.SpectralMatching;
import org.ductile.spectra.matching.SpectralMatching.Match;

/** Matches each record. The job then carries its wavelets, from which any later task rebuilds the matched motion. */
public record MatchingRound(Matching options) implements SplitStage {
    private static final String FIELD = "records.scale.match";
    private static final int MAX_RECORDS = 100;
    private static final double POOR_MATCH = 0.08;

    public static Optional<MatchingRound> of(Request request) {
        return Optional.ofNullable(request.getRecords())
                .map(Suite::getScale)
                .map(Scaling::getMatch)
                .map(MatchingRound::new);
    }

    public static void checkSize(int records) {
        if (records > MAX_RECORDS) {
            throw new InvalidInputException(
                    FIELD,
                    "takes at most " + MAX_RECORDS + " records, but the suite has " + records
                            + "; use select or where");
        }
    }

    public PeriodRange range() {
        return new PeriodRange(FIELD, options.getFrom(), options.getTo());
    }

    @Override
    public int recordsPerTask(Job job) {
        return 1;
    }

    @Override
    public void work(Job share, RecordSource records, Part part) {
        part.setFits(share.getSuite().stream()
                .map(entry -> match(share, entry, records.load(entry)))
                .toList());
    }

    private RecordFit match(Job job, CatalogueEntry entry, Accelerogram motion) {
        try {
            Match match = SpectralMatching.match(
                    motion,
                    PeriodRange.target(job),
                    DesignSpectra.damping(job.getRequest()),
                    range().from(job),
                    range().to(job));
            List<AddedWavelet> wavelets = match.wavelets().stream()
                    .map(wavelet ->
                            new AddedWavelet(wavelet.period(), wavelet.centre(), wavelet.reach(), wavelet.amplitude()))
                    .toList();
            return new RecordFit(match.factor(), match.misfit(), match.pga(), wavelets);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                            e.field(), e.reason() + " (" + entry.getInfo().getName() + ")")
                    .within(FIELD);
        }
    }

    @Override
    public void gather(Job job, List<Part> parts) {
        List<RecordFit> fits =
                parts.stream().flatMap(part -> part.getFits().stream()).toList();
        job.setWavelets(fits.stream().map(RecordFit::getWavelets).toList());
        for (int i = 0; i < fits.size(); i++) {
            SuiteRecord record = job.getDraft().getRecords().get(i);
            ScaleFactors.adopt(record, fits.get(i));
            if (fits.get(i).getMisfit() > POOR_MATCH) {
                Jobs.warn(
                        job,
                        "Matching did not converge for " + record.getName() + ", which is up to "
                                + Numbers.text(100 * fits.get(i).getMisfit()) + "% from the spectrum.");
            }
        }
        SuiteWarnings.ofPeriods(job, FIELD, range().from(job), range().to(job));
    }
}
