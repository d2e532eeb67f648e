package org.ductile.stages.cost;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.design.yieldpoint.YieldPointSpectrum;
import org.ductile.events.CalibrateOptions;
import org.ductile.events.DesignOptions;
import org.ductile.events.EvaluationOptions;
import org.ductile.events.IdaOptions;
import org.ductile.events.PushoverOptions;
import org.ductile.events.Request;
import org.ductile.events.Scaling;
import org.ductile.events.SpectraOptions;
import org.ductile.events.Suite;
import org.ductile.events.WallDesignOptions;
import org.ductile.events.WallVariant;
import org.ductile.stages.design.YieldPointCase;

/** Counts the time steps and analyses that a request asks for. A search counts as its usual number of trials. */
final class Estimate {
    private static final double ELASTIC_STEP = 1.5e-8;
    private static final double YIELDING_STEP = 1e-8;
    private static final double STEP_A_DUCTILITY = 1.5e-9;
    private static final double ROTATED_STEP = 3e-8;
    private static final double MATCHED_SAMPLE = 2e-4;
    /** The periods over which records are selected or scaled, s. */
    private static final List<Double> FITTED_PERIODS = Numbers.list(Numbers.geometric(0.1, 2, 60));

    private static final List<Double> YIELD_POINT_PERIODS = Numbers.list(YieldPointSpectrum.periodGrid());
    private static final int YIELD_POINT_DUCTILITIES = 24;
    /** Trials in the search for the strength of walls, for each limit state. */
    private static final int WALL_TRIALS = 30;

    private static final List<Double> WALL_PERIODS = List.of(1.0, 0.5, 0.25);

    /** Calibration of a shear building takes 3 to 16 rounds, however many it may. */
    private static final int SHEAR_ROUNDS = 8;

    private static final int OTHER_ROUNDS = 12;

    private final Request request;
    private final Motions offered;
    private final Motions motions;
    private final Map<String, Double> parts = new LinkedHashMap<>();

    Estimate(Request request, Motions offered) {
        this.request = request;
        this.offered = offered;
        Suite suite = request.getRecords();
        motions = suite == null || suite.getSelect() == null
                ? offered
                : offered.longest(suite.getSelect().getCount());
    }

    Cost cost() {
        if (request.getRecords() != null) {
            suite(request.getRecords());
        }
        if (request.getSpectra() != null) {
            spectra(request.getSpectra());
        }
        if (YieldPointCase.usesRecords(request)) {
            parts.put("design.yieldPoint", oscillators(motions, YIELD_POINT_PERIODS, YIELD_POINT_DUCTILITIES));
        }
        if (request.getStructure() != null) {
            Model model = Model.of(request.getStructure());
            parts.put("structure", model.modes());
            if (request.getDesign() != null) {
                design(request.getDesign(), model);
            }
            if (request.getEvaluation() != null) {
                evaluation(request.getEvaluation(), model);
            }
        }
        return new Cost(parts);
    }

    private void suite(Suite suite) {
        if (suite.getSelect() != null) {
            parts.put("records.select", oscillators(offered, FITTED_PERIODS, 0));
        }
        Scaling scale = suite.getScale();
        if (scale != null && scale.getMatch() != null) {
            parts.put("records.scale.match", MATCHED_SAMPLE * motions.steps(1));
        }
        if (request.getSpectrum() != null) {
            parts.put("records", oscillators(motions, FITTED_PERIODS, 0));
        }
    }

    private void spectra(SpectraOptions options) {
        List<Double> periods = options.getPeriods().isEmpty()
                ? IntStream.rangeClosed(1, 30).mapToObj(i -> i / 10.0).toList()
                : options.getPeriods();
        int strengths =
                options.getDuctilities().size() + options.getReductions().size();
        parts.put("spectra", oscillators(motions, periods, strengths));
        if (options.getRotd()) {
            parts.put("spectra.rotd", ROTATED_STEP * steps(motions, periods, 50));
        }
    }

    private void design(DesignOptions design, Model model) {
        double seconds = model.design();
        if (design.getModalDuctility() != null
                && design.getModalDuctility().getAp().isEmpty()) {
            // Without a design spectrum, a fine grid of ductilities is solved.
            seconds += oscillators(motions, model.periods(request), request.getSpectrum() == null ? 100 : 2);
        } else if (design.getResponseSpectrum() != null && request.getSpectrum() == null) {
            seconds += oscillators(motions, model.periods(request), 0);
        } else if (design.getHierarchy() != null) {
            seconds += model.histories(motions, true);
        }
        parts.put("design", seconds);
        if (design.getSizing() != null) {
            parts.put("design.sizing", model.sizing());
        }
        WallDesignOptions walls = design.getModalPushover();
        if (walls != null) {
            // A trial shakes an oscillator for each mode. Only constant-ductility spectra scan its strengths.
            boolean scans = walls.getVariant() == WallVariant.iterative || walls.getVariant() == WallVariant.direct;
            double trial = oscillators(motions, WALL_PERIODS, scans ? 1 : 0);
            parts.put(
                    "design.modalPushover",
                    trial * WALL_TRIALS * Math.max(1, walls.getLimitStates().size()));
        }
    }

    private void evaluation(EvaluationOptions checks, Model model) {
        double setUp = model.modes() * motions.lengths().size();
        double histories = model.histories(motions, false);
        if (checks.getHistory() != null) {
            int suites = 1
                    + YieldPointCase.options(request)
                            .map(options -> YieldPointCase.objectives(options).size())
                            .orElse(0);
            parts.put(
                    "evaluation.history",
                    suites
                            * (setUp
                                    + model.histories(
                                            motions, checks.getHistory().getLinear())));
        }
        PushoverOptions push = checks.getPushover();
        if (push != null) {
            parts.put(
                    "evaluation.pushover",
                    model.pushover(push.getRoofDrifts().size())
                            + push.getModes() * (model.pushover(0) + oscillators(motions, List.of(0.5), 1)));
        }
        CalibrateOptions calibrate = checks.getCalibrate();
        if (calibrate != null) {
            Integer most = calibrate.getMaxRounds();
            int rounds = model.members() == 0
                    ? Math.min(SHEAR_ROUNDS, Objects.requireNonNullElse(most, SHEAR_ROUNDS))
                    : Objects.requireNonNullElse(most, OTHER_ROUNDS);
            parts.put("evaluation.calibrate", rounds * (setUp + histories + (model.isFrame() ? model.sizing() : 0)));
        }
        if (checks.getIda() != null) {
            parts.put("evaluation.ida", setUp + runs(checks.getIda()) * histories);
        }
    }

    /** The steps up from 0.05 g, and a bisection for each limit and for collapse. */
    private static double runs(IdaOptions ida) {
        double rise = StrictMath.log(ida.getStep());
        double halvings = Math.max(0, StrictMath.log(rise / ida.getTolerance()) / StrictMath.log(2));
        return 1
                + StrictMath.log(ida.getMaxIntensity() / 0.05) / rise
                + halvings * (ida.getDriftLimits().size() + 1);
    }

    private static double oscillators(Motions motions, List<Double> periods, int strengths) {
        double elastic = ELASTIC_STEP * steps(motions, periods, 12);
        return strengths == 0
                ? elastic
                : elastic + (YIELDING_STEP + STEP_A_DUCTILITY * strengths) * steps(motions, periods, 80);
    }

    private static double steps(Motions motions, List<Double> periods, int stepsAPeriod) {
        return periods.stream()
                .mapToDouble(period -> motions.steps(period, stepsAPeriod))
                .sum();
    }
}
