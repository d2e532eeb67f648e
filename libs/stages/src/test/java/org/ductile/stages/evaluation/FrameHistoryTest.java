package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.history.Damping;
import org.ductile.assessment.history.HingeHistory;
import org.ductile.assessment.history.HingePeaks;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Result;
import org.ductile.methods.structures.Structures;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.stages.Requests;
import org.junit.jupiter.api.Test;

class FrameHistoryTest {
    private static final String RECORDS = "records: {simulate: {count: 2, seed: 4}, scale: {pga: 0.6}}\n";
    private static final String HISTORY = "evaluation: {history: {}}\n";

    @Test
    void aPortalMovesAsTheShearBuildingWithItsStiffnessAndStrength() {
        HistoryPeaks frame = mean(Portal.yaml("bilinear", 0));
        HistoryPeaks storey = mean(
                "structure: {shear: {heights: [4], masses: [500], stiffnesses: [%s], strengths: [%s], hardening: 0}}\n"
                        .formatted(Portal.STIFFNESS, Portal.STRENGTH));
        assertThat(frame.getDuctilities().get(0))
                .isGreaterThan(2)
                .isCloseTo(storey.getDuctilities().get(0), withinPercentage(1));
        assertThat(frame.getBaseShear()).isCloseTo(Portal.STRENGTH, withinPercentage(0.01));
    }

    private static HistoryPeaks mean(String structure) {
        return Portal.run(structure + RECORDS + HISTORY)
                .getEvaluation()
                .getHistory()
                .getMean();
    }

    @Test
    void aCollapseIsAnOutcomeAndLeavesNoMean() {
        Result result = Portal.run(Portal.yaml("asce41", 13_000) + RECORDS.replace("0.6", "2") + HISTORY);
        HistoryResult history = result.getEvaluation().getHistory();
        assertThat(history.getRecords()).extracting(HistoryPeaks::getOutcome).containsOnly(HistoryOutcome.collapsed);
        assertThat(history.getCollapsed()).isEqualTo(2);
        assertThat(history.getMean()).isNull();
        assertThat(history.getAchievedDuctility()).isNull();
        assertThat(result.getWarnings()).anyMatch(text -> text.startsWith("The building collapses under 2 of 2"));
    }

    /** Round hinges make the portal the same in every direction, so two equal components are one of √2 times the size. */
    @Test
    void twoComponentsActTogether() {
        HingedModel model = Structures.yielding(Requests.read(Portal.yaml("asce41", 0)), "test")
                .hinged(0);
        HingeHistory history = new HingeHistory(model, Damping.MODAL, 0.05, 0.1);
        Accelerogram motion = SimulatedMotions.generate(1, 4).get(0);
        HingePeaks both = history.under(motion, motion, false);
        HingePeaks one = history.under(motion.scaled(Math.sqrt(2)), null, false);
        assertThat(both.members().hinges()).hasSize(8);
        for (double[] drifts : List.of(both.drifts(), both.crossDrifts())) {
            assertThat(drifts[0] * Math.sqrt(2)).isCloseTo(one.drifts()[0], withinPercentage(0.2));
        }
    }

    @Test
    void twoComponentsNeedPairsAndAFrame() {
        String two = RECORDS + "evaluation: {history: {components: 2}}";
        assertThat(Requests.run(Portal.yaml("asce41", 0) + two).getError().getMessage())
                .contains("has no partner");
        assertThat(Requests.run("structure: {shear: {heights: [4], masses: [5], stiffnesses: [9]}}\n" + two)
                        .getError()
                        .getField())
                .isEqualTo("evaluation.history.components");
    }
}
