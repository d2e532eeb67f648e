package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.core.Numbers.list;
import static org.ductile.core.Units.G;
import static org.ductile.stages.modes.BuildingRequests.assertRefused;
import static org.ductile.stages.modes.BuildingRequests.assertWarns;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.ductile.contract.Problems;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DesignOptions;
import org.ductile.events.DesignResult;
import org.ductile.events.EvaluationOptions;
import org.ductile.events.HierarchyOptions;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Hysteresis;
import org.ductile.events.Job;
import org.ductile.events.Part;
import org.ductile.events.RecordInfo;
import org.ductile.events.Request;
import org.ductile.events.ShearStructure;
import org.ductile.events.StageName;
import org.ductile.events.Structure;
import org.ductile.events.Suite;
import org.ductile.events.SuiteRecord;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.Jobs;
import org.ductile.pipeline.Steps;
import org.ductile.stages.EvaluationStage;
import org.junit.jupiter.api.Test;

/** An undamped elastoplastic storey under a sudden load p reaches a ductility of fy / (2 (fy − p)), or 2p/fy if elastic. */
class EvaluationStageTest {
    private static final double STRENGTH = 0.4 * G;

    private final EvaluationStage stage = new EvaluationStage();
    private final HistoryOptions options = HistoryOptions.newBuilder().build();
    private final Request request = request();

    private Request request() {
        Request built = Request.newBuilder().build();
        built.setStructure(storey(4, STRENGTH));
        built.setRecords(Suite.newBuilder().build());
        built.setEvaluation(EvaluationOptions.newBuilder().build());
        built.getEvaluation().setHistory(options);
        return built;
    }

    private static Structure storey(double height, double... strength) {
        ShearStructure shear =
                new ShearStructure(list(height), list(1), list(100), list(strength), 0.0, false, Hysteresis.bilinear);
        return Structure.newBuilder().setDamping(0).setShear(shear).build();
    }

    private Job evaluate(DesignResult design, double... loads) {
        if (request.getEvaluation() != null) {
            EvaluationStage.check(request);
        }
        Job job = Jobs.open("test", "hash", request, 0);
        stage.rounds(request).forEach(round -> Jobs.plan(job, StageName.evaluation, round.name()));
        job.getDraft().setDesign(design);
        RecordInfo info = RecordInfo.newBuilder()
                .setId("id")
                .setHash("hash")
                .setName("step")
                .setFormat("inline")
                .setNpts(100)
                .setDt(0.02)
                .setPga(1)
                .setPgv(0)
                .setPgd(0)
                .setArias(0)
                .setCav(0)
                .setDuration5to95(0)
                .build();
        job.setSuite(Collections.nCopies(loads.length, new CatalogueEntry(info, 0, 0L)));
        job.getDraft()
                .setRecords(Arrays.stream(loads)
                        .mapToObj(load ->
                                new SuiteRecord("id", "load " + load, "hash", load, load, null, null, List.of()))
                        .toList());
        double[] unit = new double[100];
        Arrays.fill(unit, 1);
        while (Jobs.next(job).isPresent()) {
            List<Part> parts = Steps.split(stage, job).stream()
                    .map(task -> Steps.work(stage, task, entry -> new Accelerogram(0.02, unit)))
                    .toList();
            if (!parts.isEmpty()) {
                Steps.gather(stage, job, parts);
            }
        }
        return job;
    }

    private static HistoryResult history(Job job) {
        assertThat(job.getDraft().getError()).isNull();
        return job.getDraft().getEvaluation().getHistory();
    }

    @Test
    void recordsKeepTheirOrderAndScaleAcrossTasks() {
        double[] loads = new double[20];
        Arrays.setAll(loads, i -> 0.01 * (i + 1));

        HistoryResult history = history(evaluate(null, loads));

        for (int i = 0; i < loads.length; i++) {
            HistoryPeaks peaks = history.getRecords().get(i);
            assertThat(peaks.getName()).isEqualTo("load " + loads[i]);
            assertThat(peaks.getBaseShear()).isCloseTo(2 * loads[i] * G, withinPercentage(0.1));
        }
        assertThat(history.getMean().getDrifts().get(0)).isCloseTo(0.21 * G / 100 / 4, withinPercentage(0.1));
        assertThat(history.getSelectedDuctility()).isNull();
    }

    @Test
    void theDesignedStructureIsTheOneEvaluated() {
        request.setStructure(storey(4));
        DesignResult design = DesignResult.newBuilder()
                .setMethod("modalDuctility")
                .setBaseShear(STRENGTH)
                .setDuctility(2.0)
                .setUltimateDuctility(2.5)
                .setStructure(storey(4, STRENGTH))
                .build();

        Job job = evaluate(design, 0.3, 0.35);

        assertThat(history(job).getSelectedDuctility()).isEqualTo(2);
        assertThat(history(job).getAchievedDuctility()).isCloseTo(3, withinPercentage(0.1));
        assertWarns(job, "50% above the selected 2", "beyond collapse");
    }

    @Test
    void aLinearHistoryIgnoresTheStrengths() {
        options.setLinear(true);

        Job job = evaluate(null, 0.35);

        assertThat(history(job).getMean().getDuctilities().get(0)).isCloseTo(1.75, withinPercentage(0.1));
        assertThat(history(job).getAchievedDuctility()).isNull();
        assertWarns(job);
    }

    private DesignResult hierarchy(String method) {
        request.setDesign(DesignOptions.newBuilder().build());
        request.getDesign().setHierarchy(HierarchyOptions.newBuilder().build());
        return DesignResult.newBuilder().setMethod(method).setBaseShear(1).build();
    }

    @Test
    void aDesignByHistoryTakesTheLinearPeaksBeforeTheCheck() {
        Job job = evaluate(hierarchy("history"), 0.3, 0.35);

        assertThat(history(job).getAchievedDuctility()).isCloseTo(3, withinPercentage(0.1));
        assertThat(job.getDraft().getDesign().getBaseShear()).isCloseTo(0.65 * G, withinPercentage(0.1));
    }

    @Test
    void withoutAnEvaluationOnlyADesignByHistoryRunsOne() {
        request.setEvaluation(null);

        Job other = evaluate(hierarchy("responseSpectrum"), 0.3);
        Job chosen = evaluate(hierarchy("history"), 0.3);

        assertThat(other.getDraft().getEvaluation()).isNull();
        assertThat(other.getDraft().getDesign().getBaseShear()).isEqualTo(1);
        assertThat(history(chosen).getMean().getBaseShear()).isCloseTo(0.6 * G, withinPercentage(0.1));
    }

    @Test
    void warnsOfAnElasticBuildingAndOfPDelta() {
        request.setStructure(storey(4));
        assertWarns(evaluate(null, 0.35), "no strengths");
        request.setStructure(storey(1, STRENGTH));
        assertWarns(evaluate(null, 0.35), "ignores P-delta", "might collapse");
    }

    @Test
    void aFailureNamesTheFirstRecordThatHadIt() {
        request.getStructure().getShear().setStiffnesses(list(1e-20));

        Job job = evaluate(null, 0.1, 0.2);

        assertThat(job.getDraft().getError().getCode()).isEqualTo(Problems.ANALYSIS_FAILED);
        assertThat(job.getDraft().getError().getMessage()).startsWith("under load 0.1, ");
    }

    @Test
    void missingInputsAreRefused() {
        request.setRecords(null);
        assertRefused("records", () -> EvaluationStage.check(request));
        request.setStructure(null);
        assertRefused("structure", () -> EvaluationStage.check(request));
        request.getEvaluation().setHistory(null);
        assertRefused("evaluation", () -> EvaluationStage.check(request));
    }
}
