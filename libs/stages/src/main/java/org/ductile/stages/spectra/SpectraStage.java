package org.ductile.stages.spectra;

import java.util.ArrayList;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.SpectraOptions;
import org.ductile.events.StageName;
import org.ductile.events.Suite;
import org.ductile.pipeline.Rounds;
import org.ductile.pipeline.SplitStage;
import org.ductile.stages.design.YieldPointCase;
import org.ductile.stages.walls.WallProblem;
import org.ductile.stages.walls.WallRound;

/** Selects, matches, solves, rotates and exports the suite, each in a round of its own where the request needs it. */
public final class SpectraStage extends Rounds {
    private final Oscillators oscillators;

    public SpectraStage() {
        this(SpectraCache.NONE);
    }

    public SpectraStage(SpectraCache cache) {
        super(StageName.spectra);
        oscillators = new Oscillators(cache);
    }

    /** Checks across the fields that this stage reads. */
    public static void check(Request request) {
        boolean hasSpectrum = DesignSpectra.of(request).isPresent();
        if (request.getSpectra() != null && request.getRecords() == null) {
            throw new InvalidInputException("records", "is missing, and spectra needs it");
        }
        NewmarkHallSpectra.check(request);
        ScaleFactors.check(request, hasSpectrum);
        SelectionRound.options(request)
                .ifPresent(options -> SelectionRound.range(options).check(request));
        MatchingRound.of(request).ifPresent(round -> round.range().check(request));
        ModalDemands.check(request);
    }

    /** Refuses a job, with its suite resolved, whose work would not fit in a message. */
    public static void checkSize(Job job) {
        Request request = job.getRequest();
        int records = SelectionRound.options(request)
                .map(options -> SelectionRound.count(options, job))
                .orElse(job.getSuite().size());
        SpectraOptions options = request.getSpectra();
        if (options != null) {
            RequestedSpectra.checkSize(options, records);
        }
        MatchingRound.of(request).ifPresent(round -> MatchingRound.checkSize(records));
    }

    /** Requests that differ only in their scale meet the same replicas, and so the same caches. */
    @Override
    public int affinity(Job job) {
        Request request = job.getRequest();
        String first =
                job.getSuite().isEmpty() ? "" : job.getSuite().get(0).getInfo().getHash();
        String parameters = request.getSpectra() != null
                ? request.getSpectra().toString()
                : request.getStructure() + "" + request.getDesign();
        return (first + parameters).hashCode();
    }

    @Override
    protected List<SplitStage> rounds(Request request) {
        List<SplitStage> rounds = new ArrayList<>();
        Suite suite = request.getRecords();
        if (suite != null) {
            SelectionRound.options(request).ifPresent(options -> rounds.add(new SelectionRound(options, oscillators)));
            MatchingRound.of(request).ifPresent(rounds::add);
            if (OrdinatesRound.isNeeded(request, suite)) {
                rounds.add(new OrdinatesRound(oscillators));
            }
            if (request.getSpectra() != null && request.getSpectra().getRotd()) {
                rounds.add(new RotationRound(request.getSpectra(), oscillators));
            }
            if (YieldPointCase.usesRecords(request)) {
                rounds.add(new YieldPointRound(oscillators));
            }
            if (WallProblem.isPosed(request)) {
                rounds.add(new WallRound());
            }
            if (suite.getSamples()) {
                rounds.add(new SamplesRound());
            }
        }
        return rounds;
    }
}
