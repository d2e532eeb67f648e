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

import java.util.List;
import org.ductile.events.Asce7Spectrum;
import org.ductile.events.Combination;
import org.ductile.events.DesignOptions;
import org.ductile.events.DesignResult;
import org.ductile.events.EvaluationOptions;
import org.ductile.events.Job;
import org.ductile.events.ModalDemand;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.events.ModalStructure;
import org.ductile.events.ModeOptions;
import org.ductile.events.Request;
import org.ductile.events.Spectrum;
import org.ductile.events.Structure;
import org.ductile.events.Suite;
import org.ductile.events.SuiteRecord;
import org.ductile.events.TableSpectrum;
import org.ductile.stages.DesignStage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** At 3 m/s² the modes have storey shears (80, 40) and (10, −10) kN, and energies in the ratio 32 to 1. */
class DesignStageTest {
    private final Request request = twoStoreys();
    private final ModalDuctilityOptions options = ModalDuctilityOptions.newBuilder()
            .setDuctility(4.3)
            .setCombination(Combination.abs)
            .setAp(list(0.25, 1))
            .build();

    @BeforeEach
    void ask() {
        request.setDesign(DesignOptions.newBuilder().setModalDuctility(options).build());
        table(list(0, 5), list(3 / G, 3 / G));
    }

    private void table(List<Double> periods, List<Double> psa) {
        request.setSpectrum(
                Spectrum.newBuilder().setTable(new TableSpectrum(periods, psa)).build());
    }

    private Job design() {
        DesignStage.check(request);
        Job job = withModes(request);
        new DesignStage().apply(job);
        return job;
    }

    private Job designFromOneRecord(double psa) {
        options.setAp(List.of());
        request.setRecords(Suite.newBuilder().build());
        DesignStage.check(request);
        Job job = withModes(request);
        job.getDraft().setRecords(List.of(new SuiteRecord("id", "name", "hash", 1.0, 0.4, null, null, List.of())));
        job.setReferencePga(0.4);
        job.setDemands(job.getDraft().getModes().stream()
                .map(mode -> new ModalDemand(mode.getPeriod(), psa, list(1, 4.3), list(1, 1 / 4.3)))
                .toList());
        new DesignStage().apply(job);
        return job;
    }

    private static void assertValues(List<Double> actual, double... expected) {
        assertThat(array(actual)).containsExactly(expected, within(1e-9));
    }

    @Test
    void overstrengthLowersTheForcesButNotTheStrengthsOrThePeaks() {
        options.setOverstrength(2);
        options.setReduction(5.0);

        Job job = design();

        DesignResult design = job.getDraft().getDesign();
        assertValues(List.of(design.getBaseShear(), design.getYieldBaseShear(), design.getCodeBaseShear()), 15, 30, 18);
        assertValues(design.getModes().stream().map(mode -> mode.getDuctility()).toList(), 4.2, 1.1);
        assertValues(design.getStoreyShears(), 15, 10);
        assertValues(design.getFloorForces(), 15, 10);
        assertValues(design.getOverturningMoments(), 60, 40);
        assertValues(design.getCodeStoreyShears(), 18, 10);
        assertValues(design.getStructure().getShear().getStrengths(), 30, 20);
        assertValues(design.getElasticDrifts(), 15.0 / 4000 / 4, 10.0 / 2000 / 4);
        assertValues(design.getDisplacements(), 4.2 * 0.005 + 1.1 * 0.0025, 4.2 * 0.01 + 1.1 * 0.0025);
        assertThat(request.getStructure().getShear().getStrengths()).isEmpty();
        assertWarns(job);
    }

    @Test
    void withoutASpectrumTheSuiteIsTheDemand() {
        request.setSpectrum(null);

        Job job = designFromOneRecord(3 / G);

        assertThat(job.getDraft().getDesign().getBaseShear()).isCloseTo(80 / 4.2 + 10 / 1.1, within(1e-9));
        assertThat(job.getDraft().getDesign().getReferencePga()).isEqualTo(0.4);
        assertWarns(job, "no design spectrum", "only 1 record");
    }

    @Test
    void warnsOfASuiteTooWeakToCheckTheDesignAndOfAnotherHardening() {
        request.setEvaluation(EvaluationOptions.newBuilder().build());
        options.setHardening(0.1);

        assertWarns(designFromOneRecord(1.5 / G), "only 50%", "only 1 record", "hardening");
    }

    @Test
    void warnsOutsideTheMethodsRange() {
        request.getStructure().getShear().setStiffnesses(list(40, 20));
        request.getStructure().getShear().setStrengths(list(1, 1));
        request.getStructure().setDamping(0.02);
        request.setSpectrum(
                Spectrum.newBuilder().setAsce7(new Asce7Spectrum(1.0, 0.6, 8.0)).build());
        request.setModes(new ModeOptions(1));
        options.setAp(list(0.2));
        options.setDuctility(7.0);

        assertWarns(
                design(),
                "far too long",
                "88.89% of the mass",
                "5% damping",
                "beyond the 6",
                "beyond the 3 s",
                "replaces",
                "P-delta");
    }

    @Test
    void modesWithoutShapesGiveBaseShearsOnly() {
        ModalStructure modal = ModalStructure.newBuilder()
                .setMass(10)
                .setPeriods(list(1, 0.95))
                .setMassRatios(list(0.8, 0.15))
                .build();
        request.setStructure(Structure.newBuilder().setModal(modal).build());
        options.setCombination(Combination.srss);

        Job job = design();

        assertThat(job.getDraft().getDesign().getBaseShear()).isCloseTo(7.5, within(1e-9));
        assertThat(job.getDraft().getDesign().getStoreyShears()).isEmpty();
        assertWarns(job, "Use cqc");
    }

    @Test
    void aTablesEndIsHeldUnlessTheSpectrumRisesTowardsIt() {
        table(list(0.1, 0.5), list(1, 0.8));
        assertWarns(design(), "does not cover 1 of");
        table(list(0.5, 2), list(1, 0.25));
        assertRefused("spectrum.table.periods", this::design);
    }

    @Test
    void missingAndContradictoryInputsAreRefused() {
        options.setAp(list(0.5));
        assertRefused("design.modalDuctility.ap", () -> DesignStage.check(request));
        request.setSpectrum(null);
        assertRefused("spectrum", () -> DesignStage.check(request));
        options.setAp(List.of());
        assertRefused("records", () -> DesignStage.check(request));
        options.setUltimateDuctility(2.0);
        assertRefused("design.modalDuctility.ductility", () -> DesignStage.check(request));
        request.setStructure(null);
        assertRefused("structure", () -> DesignStage.check(request));
    }
}
