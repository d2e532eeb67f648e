package org.ductile.stages.design;

import static org.ductile.core.Numbers.array;
import static org.ductile.core.Numbers.list;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ductile.core.InvalidInputException;
import org.ductile.design.ductility.AccelerationRatio;
import org.ductile.design.ductility.DuctilityTarget;
import org.ductile.design.ductility.LoadedMode;
import org.ductile.design.ductility.ModalDuctilityDesign;
import org.ductile.design.ductility.ModalEnergy;
import org.ductile.design.ductility.ModalShare;
import org.ductile.design.spectrum.SpatialAnalysis;
import org.ductile.events.DesignMode;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.ModalDemand;
import org.ductile.events.ModalDuctilityOptions;
import org.ductile.events.ModalStructure;
import org.ductile.events.Request;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.stages.modes.Buildings;
import org.ductile.stages.modes.Combinations;
import org.ductile.stages.modes.ModeResults;
import org.ductile.stages.modes.ModesStage;
import org.ductile.structure.Building;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.response.CombinationRule;
import org.ductile.structure.response.ModalCombination;
import org.ductile.structure.response.Quantity;
import org.ductile.structure.response.Response;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.SpatialBuilding;
import org.jspecify.annotations.Nullable;

/** Maps {@code design.modalDuctility} to {@link ModalDuctilityDesign}, and its answer to the result. */
record ModalDuctilityMethod(ModalDuctilityOptions options) implements DesignMethod {
    static final String PATH = "design.modalDuctility";

    @Override
    public void check(Request request) {
        SelectedDuctility.target(options);
        if (options.getAp().isEmpty()) {
            if (request.getRecords() == null) {
                throw new InvalidInputException(
                        "records", "are missing; " + PATH + " takes a_p from records, or from its ap, one a mode");
            }
            return;
        }
        if (request.getSpectrum() == null) {
            throw new InvalidInputException("spectrum", "is missing, and " + PATH + " needs it when ap is given");
        }
        Structure structure = Buildings.required(request, "design");
        ModalStructure modal = structure.getModal();
        Building building = Buildings.of(structure);
        int freedoms = building instanceof SpatialBuilding ? Diaphragm.FREEDOMS : 1;
        int available = modal != null
                ? modal.getPeriods().size()
                : freedoms * building.floors().orElseThrow().count();
        int modes = ModesStage.used(request, available);
        if (options.getAp().size() != modes) {
            throw new InvalidInputException(
                    PATH + ".ap",
                    "needs one value a mode, " + modes + " in all, but has "
                            + options.getAp().size() + "; modes.count sets the number of modes");
        }
    }

    @Override
    public DesignResult design(Job job) {
        Structure structure = Buildings.required(job.getRequest(), "design");
        Building building = Buildings.of(job.getRequest());
        Floors floors = building.floors().orElse(null);
        List<Mode> modes = ModeResults.alongShaking(job);
        List<LoadedMode> loaded = load(job, modes);
        DuctilityTarget target = SelectedDuctility.target(options);
        ModalDuctilityDesign design = new ModalDuctilityDesign(
                loaded, floors, target, energy(), new ModalCombination(rule(), modes, structure.getDamping()));

        Response atYield = design.atYield();
        Response forces = atYield.scaled(1 / options.getOverstrength());
        Response peak = design.expectedPeak();
        DesignResult result = DesignResult.newBuilder(DesignResults.of("modalDuctility", forces, peak))
                .setCombination(options.getCombination())
                .setDuctility(target.ductility())
                .setDamageIndex(target.damageIndex())
                .setUltimateDuctility(target.ultimateDuctility())
                .setYieldBaseShear(atYield.baseShear())
                .setReferencePga(job.getReferencePga())
                .setModes(rows(loaded, design.shares()))
                .setStructure(designed(structure, atYield))
                .build();
        if (building instanceof SpatialBuilding spatial) {
            double[] accelerations = result.getModes().stream()
                    .mapToDouble(
                            mode -> mode.getPsa() * Objects.requireNonNull(mode.getAp()) / options.getOverstrength())
                    .toArray();
            SpatialAnalysis analysis = new SpatialAnalysis(
                    ModeResults.spatial(job, spatial), spatial.direction(), rule(), structure.getDamping());
            SpatialResults.add(result, analysis.shake(spatial.direction(), accelerations, 0), spatial.model());
        }
        Double reduction = options.getReduction();
        if (reduction != null) {
            Response code = design.elastic().scaled(1 / reduction);
            result.setCodeBaseShear(code.baseShear());
            result.setCodeFloorForces(list(code.get(Quantity.FLOOR_FORCES)));
            result.setCodeStoreyShears(list(code.get(Quantity.STOREY_SHEARS)));
            result.setCodeOverturningMoments(list(code.get(Quantity.OVERTURNING_MOMENTS)));
        }

        DesignWarnings warnings = new DesignWarnings(job, structure);
        warnings.modalAnalysis(options.getCombination(), modes);
        warnings.modalDuctility(options, result);
        if (floors != null) {
            warnings.stability(floors, peak.get(Quantity.DRIFTS), atYield.get(Quantity.STOREY_SHEARS));
        }
        return result;
    }

    private List<LoadedMode> load(Job job, List<Mode> modes) {
        double[] psa = ModalSpectrum.psa(job);
        List<LoadedMode> loaded = new ArrayList<>();
        for (int n = 0; n < modes.size(); n++) {
            loaded.add(new LoadedMode(modes.get(n), psa[n], accelerationRatio(job, n)));
        }
        return loaded;
    }

    private AccelerationRatio accelerationRatio(Job job, int mode) {
        if (options.getAp().isEmpty()) {
            ModalDemand demand = job.getDemands().get(mode);
            return AccelerationRatio.through(array(demand.getDuctilities()), array(demand.getAp()));
        }
        double given = options.getAp().get(mode);
        return ductility -> given;
    }

    private List<DesignMode> rows(List<LoadedMode> modes, List<ModalShare> shares) {
        Double reduction = options.getReduction();
        List<DesignMode> rows = new ArrayList<>();
        for (int n = 0; n < modes.size(); n++) {
            ModalShare share = shares.get(n);
            rows.add(DesignMode.newBuilder()
                    .setPeriod(modes.get(n).mode().period())
                    .setPsa(modes.get(n).psa())
                    .setBaseShear(share.atYield().baseShear() / options.getOverstrength())
                    .setCodeBaseShear(reduction == null ? null : share.elastic().baseShear() / reduction)
                    .setEnergyRatio(share.energyRatio())
                    .setDamageIndex(share.damageIndex())
                    .setDuctility(share.ductility())
                    .setAp(share.ap())
                    .build());
        }
        return rows;
    }

    /** A shear building with the yield-level shears as its strengths. The other models have no strengths to set. */
    private static @Nullable Structure designed(Structure structure, Response atYield) {
        ShearStructure shear = structure.getShear();
        if (shear == null) {
            return null;
        }
        ShearStructure strong = ShearStructure.newBuilder(shear)
                .setStrengths(list(atYield.get(Quantity.STOREY_SHEARS)))
                .build();
        return Structure.newBuilder(structure).setShear(strong).build();
    }

    ModalEnergy energy() {
        return switch (options.getEnergy()) {
            case equation -> ModalEnergy.EQUATION;
            case tables -> ModalEnergy.TABLES;
        };
    }

    private CombinationRule rule() {
        return Combinations.rule(options.getCombination());
    }
}
