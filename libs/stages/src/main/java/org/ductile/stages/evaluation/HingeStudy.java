package org.ductile.stages.evaluation;

import static org.ductile.core.Numbers.array;
import static org.ductile.core.Numbers.list;

import java.util.List;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.history.Damping;
import org.ductile.assessment.history.HingeHistory;
import org.ductile.assessment.history.HingePeaks;
import org.ductile.events.EnergyBalance;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Request;
import org.ductile.events.Traces;
import org.ductile.motion.Accelerogram;
import org.ductile.structure.Stability;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.WallPlan;
import org.jspecify.annotations.Nullable;

/** The history of a frame or a wall plan that may yield. */
record HingeStudy(Request request, SpatialBuilding building, HistoryOptions options, Damping damping, double ratio)
        implements HistoryStudy {
    @Override
    public Analysis prepare() {
        HingedModel model = Hinged.model(request);
        HingeHistory history = new HingeHistory(model, damping, ratio, options.getCollapseDrift());
        return new Analysis() {
            @Override
            public Outcome under(Accelerogram motion) {
                return under(motion, null);
            }

            @Override
            public Outcome under(Accelerogram along, @Nullable Accelerogram across) {
                return outcome(model, history.under(along, across, options.getTraces()));
            }
        };
    }

    private Outcome outcome(HingedModel model, HingePeaks peaks) {
        HingePeaks.Energy energy = peaks.energy();
        HistoryPeaks result = HistoryPeaks.newBuilder()
                .setOutcome(
                        switch (peaks.outcome()) {
                            case COMPLETED -> HistoryOutcome.completed;
                            case COLLAPSED -> HistoryOutcome.collapsed;
                            case NOT_CONVERGED -> HistoryOutcome.notConverged;
                        })
                .setRoofDisplacement(peaks.roofDisplacement())
                .setRoofRotation(peaks.roofRotation())
                .setBaseShear(peaks.storeyShears()[0])
                .setStoreyShears(list(peaks.storeyShears()))
                .setDrifts(list(peaks.drifts()))
                .setCrossDrifts(list(peaks.crossDrifts()))
                .setEdgeDrifts(list(peaks.edgeDrifts()))
                .setResidualDrifts(list(peaks.residualDrifts()))
                .setFloorAccelerations(list(peaks.accelerations()))
                .setDuctilities(list(model.ductilities(peaks.deformations())))
                .setEnergy(new EnergyBalance(
                        energy.input(),
                        energy.kinetic(),
                        energy.damping(),
                        energy.strain(),
                        energy.hysteretic(),
                        energy.imbalance()))
                .build();
        if (hasWalls()) {
            result.setWallDisplacements(list(peaks.deformations()));
        } else {
            result.setHinges(Hinged.report(peaks.hinges(), false));
        }
        if (options.getTraces()) {
            result.setTraces(new Traces(column(peaks, 0), column(peaks, 1), column(peaks, 2)));
        }
        return new Outcome(result, Hinged.doubts(peaks.columnLoad()));
    }

    private static List<Double> column(HingePeaks peaks, int index) {
        return peaks.trace().stream().map(point -> point[index]).toList();
    }

    boolean hasWalls() {
        return building.model() instanceof WallPlan;
    }

    @Override
    public boolean canYield() {
        return building.model() instanceof WallPlan plan
                ? plan.walls().stream().anyMatch(wall -> Double.isFinite(wall.strength()))
                : ((Frame) building.model())
                        .members().stream()
                                .anyMatch(member -> Double.isFinite(Math.min(
                                        member.section().plasticModulus(),
                                        member.section().weakPlasticModulus())));
    }

    @Override
    public Stability stability(HistoryPeaks peaks) {
        return Stability.worst(building.model().floors(), array(peaks.getDrifts()), array(peaks.getStoreyShears()));
    }
}
