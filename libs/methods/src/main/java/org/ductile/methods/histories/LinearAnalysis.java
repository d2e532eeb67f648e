package org.ductile.methods.histories;

import static java.util.Objects.requireNonNull;
import static org.ductile.core.Numbers.array;
import static org.ductile.core.Numbers.list;
import static org.ductile.core.Numbers.text;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ductile.assessment.history.Damping;
import org.ductile.assessment.history.LinearHistory;
import org.ductile.assessment.history.LinearPeaks;
import org.ductile.events.Combination;
import org.ductile.events.EstimateErrors;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.HistoryResult;
import org.ductile.events.Job;
import org.ductile.methods.modes.Combinations;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.Building;
import org.ductile.structure.Deflection;
import org.ductile.structure.Floors;
import org.ductile.structure.Mode;
import org.ductile.structure.ShearBuilding;
import org.ductile.structure.Stability;
import org.ductile.structure.response.CombinationRule;
import org.ductile.structure.response.ModalCombination;
import org.ductile.structure.response.Quantity;
import org.ductile.structure.response.Response;

/** The linear history of any building with mode shapes, beside the estimate from the suite's mean spectrum. */
record LinearAnalysis(Building building, List<Mode> modes, Damping damping, double ratio, Combination combination)
        implements HistoryAnalysis {

    @Override
    public Solver prepare() {
        LinearHistory history = new LinearHistory(floors(), modes, damping, ratio);
        return Solver.ofOneMotion(motion -> {
            LinearPeaks found = history.under(motion);
            HistoryPeaks peaks = peaks(found::get);
            peaks.setModalPsa(list(found.modalPsa()));
            if (building instanceof ShearBuilding shear) {
                peaks.setDuctilities(list(shear.ductilities(found.get(Quantity.DRIFTS))));
            }
            return new Outcome(peaks, List.of());
        });
    }

    @Override
    public boolean canYield() {
        return false;
    }

    @Override
    public Stability stability(HistoryPeaks peaks) {
        return Stability.worst(floors(), array(peaks.getDrifts()), array(peaks.getStoreyShears()));
    }

    /** The comparison of Cruz and Chopra (1985), Part I, section 6. */
    @Override
    public void complete(Job job, HistoryResult result) {
        HistoryPeaks mean = requireNonNull(result.getMean());
        List<Response> modal = Response.ofEach(modes, floors(), array(mean.getModalPsa()));
        CombinationRule rule = Combinations.rule(combination);
        HistoryPeaks estimate = peaks(new ModalCombination(rule, modes, ratio).combine(modal)::get);
        result.setCombination(combination);
        result.setSpectrumEstimate(estimate);
        result.setSpectrumError(errors(estimate, mean));

        double share = Mode.totalMass(modes) / building.mass();
        if (share < Mode.ENOUGH_MASS) {
            Jobs.warn(
                    job,
                    "The history's modes hold only " + text(100 * share)
                            + "% of the mass, under 90%, so its forces may be too low. Give more modes.");
        }
    }

    private Floors floors() {
        return building.floors().orElseThrow();
    }

    private static HistoryPeaks peaks(Function<Quantity, double[]> values) {
        double[] displacements = values.apply(Quantity.DISPLACEMENTS);
        return HistoryPeaks.newBuilder()
                .setRoofDisplacement(displacements[displacements.length - 1])
                .setBaseShear(values.apply(Quantity.BASE_SHEAR)[0])
                .setFloorForces(list(values.apply(Quantity.FLOOR_FORCES)))
                .setStoreyShears(list(values.apply(Quantity.STOREY_SHEARS)))
                .setOverturningMoments(list(values.apply(Quantity.OVERTURNING_MOMENTS)))
                .setDisplacements(list(displacements))
                .setDrifts(list(values.apply(Quantity.DRIFTS)))
                .setEdgeDrifts(list(Deflection.worseEdges(values.apply(Quantity.EDGE_DRIFTS))))
                .build();
    }

    private static EstimateErrors errors(HistoryPeaks estimate, HistoryPeaks exact) {
        List<Double> displacements = errors(estimate.getDisplacements(), exact.getDisplacements());
        return EstimateErrors.newBuilder()
                .setRoofDisplacement(displacements.get(displacements.size() - 1))
                .setBaseShear(error(requireNonNull(estimate.getBaseShear()), requireNonNull(exact.getBaseShear())))
                .setFloorForces(errors(estimate.getFloorForces(), exact.getFloorForces()))
                .setStoreyShears(errors(estimate.getStoreyShears(), exact.getStoreyShears()))
                .setOverturningMoments(errors(estimate.getOverturningMoments(), exact.getOverturningMoments()))
                .setDisplacements(displacements)
                .setDrifts(errors(estimate.getDrifts(), exact.getDrifts()))
                .build();
    }

    private static List<Double> errors(List<Double> estimates, List<Double> exact) {
        return IntStream.range(0, exact.size())
                .mapToObj(i -> error(estimates.get(i), exact.get(i)))
                .toList();
    }

    private static double error(double estimate, double exact) {
        return exact == 0 ? 0 : estimate / exact - 1;
    }
}
