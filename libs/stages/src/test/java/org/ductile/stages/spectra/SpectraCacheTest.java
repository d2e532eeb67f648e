package org.ductile.stages.spectra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.StageName;
import org.ductile.events.Task;
import org.ductile.methods.oscillators.SpectraCache;
import org.ductile.pipeline.Budget;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.Steps;
import org.ductile.stages.Admission;
import org.ductile.stages.ModesStage;
import org.ductile.stages.Requests;
import org.ductile.stages.SpectraStage;
import org.ductile.stages.ingest.MemoryLibrary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpectraCacheTest {
    private static final String SPECTRA = "spectra: {periods: [0.3, 1], ductilities: [2], reductions: [3]}";
    private static final String STRUCTURE =
            "structure: {shear: {heights: [3, 3], masses: [100, 100], stiffnesses: [40000, 30000]}}\n";

    private final MemoryLibrary library = new MemoryLibrary();
    private final Map<SpectraCache.Key, Object> kept = new ConcurrentHashMap<>();
    private final SpectraCache cache = new SpectraCache() {
        @Override
        @SuppressWarnings("unchecked")
        public <T> T get(Supplier<Key> key, Supplier<T> solve) {
            if (!kept.containsKey(key.get())) {
                kept.put(key.get(), solve.get());
            }
            return (T) kept.get(key.get());
        }
    };

    @ParameterizedTest
    @ValueSource(
            strings = {
                SPECTRA,
                "spectra: {periods: [0.3, 1], rotd: true}",
                STRUCTURE + "spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}\n"
                        + "design: {modalDuctility: {ductility: 2.4, reduction: 5}}"
            })
    void anotherScaleSolvesNothingAndGivesWhatSolvingWould(String rest) {
        Job first = solve(cache, "{pga: 0.3}", rest);
        int solved = kept.size();

        Job again = solve(cache, "{pga: 0.7}", rest);

        Job fresh = solve(SpectraCache.NONE, "{pga: 0.7}", rest);
        assertThat(kept).isNotEmpty().hasSize(solved);
        assertThat(again.getDraft().getSpectra()).isEqualTo(fresh.getDraft().getSpectra());
        assertThat(again.getDraft().getSuiteSpectrum())
                .isEqualTo(fresh.getDraft().getSuiteSpectrum());
        assertThat(again.getDemands()).isEqualTo(fresh.getDemands());
        assertThat(new SpectraStage().affinity(again)).isEqualTo(new SpectraStage().affinity(first));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "periods: [0.3, 1.1], ductilities: [2], reductions: [3]",
                "periods: [0.3, 1], ductilities: [3], reductions: [2]",
                "periods: [0.3, 1], ductilities: [2, 3]",
                "periods: [0.3, 1], ductilities: [2], reductions: [3], damping: 0.02",
                "periods: [0.3, 1], ductilities: [2], reductions: [3], hardening: 0.1",
                "periods: [0.3, 1], ductilities: [2], reductions: [3], hysteresis: peakOriented"
            })
    void everyParameterHasItsOwnEntry(String other) {
        solve(cache, "{factor: 1}", SPECTRA);
        String rest = "spectra: {" + other + "}";

        assertThat(solve(cache, "{factor: 1}", rest).getDraft().getSpectra())
                .isEqualTo(
                        solve(SpectraCache.NONE, "{factor: 1}", rest).getDraft().getSpectra());
    }

    @Test
    void everyRecordHasItsOwnEntry() {
        solve(cache, "{factor: 1}", SPECTRA);

        assertThat(kept).hasSize(2);
    }

    /** The job of two records, which are a pair, after its last visit to the stage. */
    private Job solve(SpectraCache through, String scale, String rest) {
        String request = "records: {simulate: {count: 2, seed: 1}, scale: " + scale + "}\n" + rest;
        Job job =
                Admission.admit("id" + scale.hashCode(), Requests.read(request), library, Long.MAX_VALUE, Budget.USUAL);
        job.getSuite().forEach(entry -> entry.getInfo().setRecording("one"));
        if (Jobs.next(job).equals(Optional.of(StageName.modes))) {
            Steps.apply(new ModesStage(), job);
        }
        SpectraStage stage = new SpectraStage(through);
        while (Jobs.next(job).equals(Optional.of(StageName.spectra))) {
            List<Task> tasks = Steps.split(stage, job);
            assertThat(tasks).isNotEmpty();
            List<Part> parts =
                    tasks.stream().map(task -> Steps.work(stage, task, library)).toList();
            Steps.gather(stage, job, parts);
        }
        assertThat(job.getDraft().getError()).isNull();
        return job;
    }
}
