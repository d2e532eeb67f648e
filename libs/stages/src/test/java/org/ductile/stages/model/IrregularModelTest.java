package org.ductile.stages.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ductile.stages.model.ModelRuns.example;
import static org.ductile.stages.model.ModelRuns.succeeded;
import static org.ductile.verification.Verification.assertAnswer;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ductile.core.Numbers;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.PushoverResult;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.Structure;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.MemberStructure;
import org.ductile.stages.Requests;
import org.ductile.structure.solver.ElasticModel;
import org.ductile.structure.spatial.SpatialModel.Label;
import org.ductile.verification.Subject;
import org.ductile.verification.Verifies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Against OpenSees 3.8.0: elastic beam-columns with the PDelta transformation, between Steel01 springs of 1,000 times
 * 6EI/L, under rigid diaphragms, with corotational Steel01 trusses and four leaning columns a floor.
 */
class IrregularModelTest {

    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "An irregular 3D model with pins, braces and P-delta: periods, s",
            source = "OpenSees 3.8.0")
    void itsPeriods() {
        assertAnswer(Numbers.array(ModelRuns.periods(succeeded(ModelRuns.irregular()))))
                .containsExactly(new double[] {0.93678, 0.56414, 0.41003, 0.29351, 0.2181, 0.1343}, within(3e-4));
    }

    /** OpenSees gives the force at a column's top, and C0-C1 weighs 3 kN/m over a rise of 5.5 m. */
    @Test
    @Verifies(
            subject = Subject.MODES,
            problem = "An irregular 3D model under gravity: axial forces, kN",
            source = "OpenSees 3.8.0")
    void itsAxialForcesUnderGravity() {
        ElasticModel model = ((MemberStructure) Structures.of(Requests.read(ModelRuns.irregular()))).elastic();
        List<String> names = model.labels().stream().map(Label::name).toList();
        assertAnswer(Stream.of("Ab-A0", "B0-Bs", "C0-C1", "T1-T2")
                        .mapToDouble(name -> model.tensions()[names.indexOf(name)])
                        .toArray())
                .containsExactly(new double[] {-476.23, -258.83, -416.48 - 3 * 5.5 / 2, -117.7}, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({"0, 203.6, 678.37, 1060.76, 1150.8, 0.036365", "90, 389.74, 765.11, 1084.43, 1229.86, 0.040695"})
    @Verifies(
            subject = Subject.PUSHOVER,
            problem = "An irregular 3D model, pushed along x and along y: base shears, kN, and drift",
            source = "OpenSees 3.8.0")
    void itsPushover(int direction, double first, double second, double third, double last, double drift) {
        PushoverResult pushover = succeeded(
                        ModelRuns.irregular() + "direction: " + direction
                                + "\nevaluation: {pushover: {pattern: triangular, roofDrifts: [0.003, 0.01, 0.02, 0.03], targetDrift: 0.03}}")
                .getEvaluation()
                .getPushover();
        double[] shears = {first, second, third, last};
        for (int i = 0; i < shears.length; i++) {
            assertAnswer(pushover.getBaseShears().get(i)).isCloseTo(shears[i], withinPercentage(1));
        }
        assertAnswer(pushover.getDrifts().get(0)).isCloseTo(drift, withinPercentage(1));
    }

    /** The springs there were 300 times 6EI/L, and the step 0.25 ms. The brace is the one that works harder.   */
    @ParameterizedTest
    @CsvSource({"0, 0.040027, 0.019575, 0.245288, 0, 4.569259", "90, 0.031321, 0.012919, 0.187373, 1, 11.752918"})
    @Verifies(
            subject = Subject.HISTORY,
            problem = "An irregular 3D model under three cycles of 0.5 g: drifts, roof, m, and a brace's ductility",
            source = "OpenSees 3.8.0")
    void itsHistory(int direction, double lower, double upper, double roof, int brace, double ductility) {
        List<Double> pulse = IntStream.rangeClosed(0, 240)
                .mapToObj(i -> 0.5 * Math.sin(Math.PI * i / 40) * Math.sin(Math.PI * i / 240))
                .toList();
        HistoryPeaks peaks = succeeded(ModelRuns.irregular()
                        + "direction: %s\nrecords: {inline: [{name: pulse, dt: 0.01, values: %s}]}\nevaluation: {history: {damping: mass}}"
                                .formatted(direction, pulse))
                .getEvaluation()
                .getHistory()
                .getMean();
        assertAnswer(peaks.getDrifts().get(0)).isCloseTo(lower, withinPercentage(1));
        assertAnswer(peaks.getDrifts().get(1)).isCloseTo(upper, withinPercentage(1));
        assertAnswer(peaks.getRoofDisplacement()).isCloseTo(roof, withinPercentage(1));
        assertAnswer(peaks.getBraceDuctilities().get(brace)).isCloseTo(ductility, withinPercentage(2));
    }

    /** Every method and study that needs no sizing, on a model that is planar and on one that is not. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "design: {responseSpectrum: {reduction: 8}}",
                "design: {modalDuctility: {ductility: 2.4}}\nevaluation: {pushover: {pattern: design}}",
                "design: {lateralForce: {asce7: {sds: 1, sd1: 0.6, tl: 8, r: 8}}}",
                "design: {simplifiedSpectrum: {}}",
                "design: {improvedLateralForce: {}}",
                "design: {hierarchy: {}}",
                "design: {yieldPoint: {yieldDisplacement: 0.05, objectives: [{name: life, drift: 0.02, ductility: 4}]}}",
                "evaluation: {history: {traces: true, collapseDrift: 0.2}, pushover: {modes: 2}}",
                "evaluation: {history: {linear: true}}",
                "evaluation: {ida: {}}"
            })
    void everyMethodTakesAModel(String sections) {
        for (Structure structure : List.of(
                example("sac3").getStructure(),
                Requests.read(ModelRuns.irregular()).getStructure())) {
            Request request = Requests.read(
                    "records: {simulate: {count: 2}, scale: {pga: 0.3}}\nspectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}\n"
                            + sections);
            request.setStructure(structure);
            Result result = succeeded(request);
            if (request.getDesign() != null) {
                assertThat(result.getDesign().getBaseShear()).isPositive();
            } else {
                assertThat(result.getEvaluation()).isNotNull();
            }
        }
    }
}
