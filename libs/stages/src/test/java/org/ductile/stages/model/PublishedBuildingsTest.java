package org.ductile.stages.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.stages.model.ModelRuns.example;
import static org.ductile.stages.model.ModelRuns.succeeded;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import org.ductile.events.ModelStructure;
import org.ductile.events.Request;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedBuildingsTest {
    private static List<Double> periods(Request request) {
        request.setRecords(null);
        request.setEvaluation(null);
        return ModelRuns.periods(succeeded(request));
    }

    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "SAC Los Angeles, three storeys, with P-delta: first period, s",
            source = "FEMA 355C, model M1")
    void theThreeStoreyFrame() {
        assertAnswer(periods(example("sac3")).get(0)).isCloseTo(1.03, withinPercentage(1));
    }

    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "SAC Los Angeles, nine storeys, without P-delta: three periods, s",
            source = "Ohtori and others (2004), 0.443, 1.178 and 2.047 Hz")
    void theNineStoreyFrame() {
        Request request = example("sac9");
        ModelStructure model = request.getStructure().getModel();
        model.getMembers().forEach(member -> member.setDeadLoad(0));
        model.getFloors().forEach(floor -> floor.setLeaningLoad(0));
        List<Double> periods = periods(request);
        assertThat(periods).hasSize(9);
        double[] hertz = {0.443, 1.178, 2.047};
        for (int n = 0; n < hertz.length; n++) {
            assertAnswer(periods.get(n)).isCloseTo(1 / hertz[n], withinPercentage(1.5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sac3", "sac9", "braced", "office"})
    void theExamplesRunWithoutAWarningOfTheirModels(String name) {
        assertThat(succeeded(example(name)).getWarnings()).allMatch(warning -> warning.contains("simulated"));
    }
}
