package org.ductile.stages.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.core.Numbers.array;
import static org.ductile.core.Numbers.list;
import static org.ductile.core.Units.G;
import static org.ductile.stages.modes.BuildingRequests.assertRefused;
import static org.ductile.stages.modes.BuildingRequests.assertWarns;
import static org.ductile.stages.modes.BuildingRequests.twoStoreys;
import static org.ductile.stages.modes.BuildingRequests.withModes;

import org.ductile.events.DesignOptions;
import org.ductile.events.DesignResult;
import org.ductile.events.HierarchyOptions;
import org.ductile.events.IdealFrameStructure;
import org.ductile.events.ImprovedLateralForceOptions;
import org.ductile.events.Job;
import org.ductile.events.NewmarkHallSpectrum;
import org.ductile.events.Request;
import org.ductile.events.ResponseSpectrumOptions;
import org.ductile.events.SimplifiedSpectrumOptions;
import org.ductile.events.Spectrum;
import org.ductile.events.Structure;
import org.ductile.events.TableSpectrum;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.stages.Admission;
import org.ductile.stages.DesignStage;
import org.junit.jupiter.api.Test;

class SimplifiedMethodsTest {
    private final NewmarkHallSpectrum spectrum =
            NewmarkHallSpectrum.newBuilder().setPga(1).build();
    private final DesignOptions.Builder simplified =
            DesignOptions.newBuilder().setSimplifiedSpectrum(new SimplifiedSpectrumOptions());
    private final DesignOptions.Builder hierarchy = DesignOptions.newBuilder().setHierarchy(new HierarchyOptions());

    private Request frame(double period, DesignOptions.Builder method) {
        IdealFrameStructure frame = IdealFrameStructure.newBuilder()
                .setPeriod(period)
                .setRho(0.125)
                .setStoreyHeight(3.5)
                .setMasses(list(100, 100, 100, 100, 100))
                .build();
        return Request.newBuilder()
                .setStructure(Structure.newBuilder().setIdealFrame(frame).build())
                .setSpectrum(Spectrum.newBuilder().setNewmarkHall(spectrum).build())
                .setDesign(method.build())
                .build();
    }

    private static Job run(Request request) {
        Admission.check(request);
        Job job = withModes(request);
        new DesignStage().apply(job);
        return job;
    }

    private static DesignResult design(Request request) {
        return run(request).getDraft().getDesign();
    }

    /** At 3 m/s² the modes have storey shears (80, 40) and (10, −10) kN. */
    @Test
    void twoStoreysAreExact() {
        Request request = twoStoreys();
        request.setDesign(simplified.build());
        assertRefused("spectrum", () -> run(request));
        request.setSpectrum(Spectrum.newBuilder()
                .setTable(new TableSpectrum(list(0, 5), list(3 / G, 3 / G)))
                .build());
        assertThat(array(design(request).getStoreyShears()))
                .containsExactly(new double[] {Math.hypot(80, 10), Math.hypot(40, 10)}, within(1e-7));
    }

    @Test
    void warnsOutsideTheRange() {
        assertWarns(run(frame(1.27, simplified)));
        assertWarns(run(frame(3, simplified)), "outside the range of simplifiedSpectrum", "P-delta");
    }

    @Test
    void anInelasticSpectrumLowersForcesAndNotPeaksOrTheRecordsTarget() {
        DesignResult elastic = design(frame(0.3, simplified));
        spectrum.setDuctility(5);
        Request request = frame(0.3, simplified);
        DesignResult inelastic = design(request);
        assertThat(inelastic.getModes().get(0).getPsa())
                .isCloseTo(elastic.getModes().get(0).getPsa() / 3, within(1e-9));
        assertThat(inelastic.getDisplacements().get(4))
                .isCloseTo(5 * inelastic.getElasticDisplacements().get(4), within(1e-9));
        assertThat(DesignSpectra.of(request).orElseThrow().psa(0.3)).isCloseTo(2.71, within(0.005));
    }

    @Test
    void anInelasticSpectrumIsNotReducedAgain() {
        spectrum.setDuctility(4);
        assertRefused("spectrum.newmarkHall.ductility", () -> run(frame(1, hierarchy)));
        ResponseSpectrumOptions reduced =
                ResponseSpectrumOptions.newBuilder().setReduction(2).build();
        assertRefused(
                "design.responseSpectrum.reduction",
                () -> run(frame(1, DesignOptions.newBuilder().setResponseSpectrum(reduced))));
    }

    /** With βv = 0 the plateau of 2.706 g goes on, and the linear shape has 9/11 of the mass. */
    @Test
    void givenParametersReplaceTheFit() {
        ImprovedLateralForceOptions options = ImprovedLateralForceOptions.newBuilder()
                .setDelta(1.0)
                .setBetaV(0.0)
                .build();
        DesignResult result = design(frame(2, DesignOptions.newBuilder().setImprovedLateralForce(options)));
        assertThat(result.getBaseShear()).isCloseTo(2.7062 * G * 500 * 9 / 11, within(0.5));
        assertThat(result.getFit().getNodeHeight()).isCloseTo(0.817, within(0.002));
    }

    @Test
    void theCodeTypeAnalysisTakesTheWholeWeight() {
        DesignResult result = design(frame(0.4, hierarchy));
        assertThat(result.getMethod()).isEqualTo("lateralForce");
        assertThat(result.getBaseShear()).isCloseTo(2.7062 * G * 500, within(0.5));
        assertThat(result.getReasons()).hasSize(2);
    }

    @Test
    void aLongPeriodNeedsRecords() {
        Job job = run(frame(5, hierarchy));
        assertThat(job.getDraft().getDesign().getMethod()).isEqualTo("history");
        assertWarns(job, "there are no records", "P-delta");
    }
}
