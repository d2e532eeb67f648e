package org.ductile.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.ductile.core.Numbers;
import org.ductile.events.CodeTerms;
import org.ductile.events.DesignResult;
import org.ductile.events.EvaluationResult;
import org.ductile.events.PushoverResult;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.events.Scaling;
import org.ductile.events.Suite;
import org.ductile.events.WallVariant;
import org.jspecify.annotations.Nullable;

/** How a result was computed, in a paragraph for each step that ran. */
final class Methods {
    record Step(String title, String text) {}

    private Methods() {}

    static List<Step> of(@Nullable Request request, Result result) {
        List<Step> steps = new ArrayList<>();
        if (request != null
                && request.getRecords() != null
                && !result.getRecords().isEmpty()) {
            steps.add(new Step("Records", records(request.getRecords())));
        }
        if (result.getSpectra() != null) {
            steps.add(
                    new Step(
                            "Spectra",
                            "Peak responses of linear and bilinear oscillators under each scaled record. At a constant ductility the largest strength that gives it counts."
                                    + " a_p is the mean total acceleration at that ductility over the mean elastic one (Farahanchi Baradaran and Behnamfar 2019)."));
        }
        if (!result.getModes().isEmpty()) {
            boolean given = request != null
                    && request.getStructure() != null
                    && request.getStructure().getModal() != null;
            steps.add(new Step(
                    "Modes",
                    given
                            ? "Periods and effective masses are taken as given."
                            : "Undamped modes of the elastic building, with its masses at the floors."));
        }
        DesignResult design = result.getDesign();
        if (design != null) {
            steps.add(
                    new Step(
                            "Design",
                            design(design)
                                    + (design.getCombination() == null
                                            ? ""
                                            : " Modal peaks are combined by "
                                                    + design.getCombination()
                                                            .name()
                                                            .toUpperCase(Locale.ROOT) + ".")
                                    + (design.getReasons().isEmpty()
                                            ? ""
                                            : " The method is the simplest that is accurate enough by Cruz and Chopra (1985), Part II.")));
            if (design.getSizing() != null) {
                steps.add(
                        new Step(
                                "Members",
                                "Sections are chosen after AISC 360-16 and 341-16, and the frame is analysed again until they settle. The design's other figures are for the frame as given."));
            }
        }
        if (result.getEvaluation() != null) {
            evaluation(result.getEvaluation(), steps);
        }
        return steps;
    }

    private static String records(Suite suite) {
        String text = (suite.getSimulate() == null
                        ? ""
                        : "The suite holds simulated firm-ground motions (Cruz and Chopra 1985), which are not recordings. ")
                + (suite.getBins() == null
                        ? ""
                        : "Records are prepared in bins of PGA (Farahanchi Baradaran and Behnamfar 2019). ")
                + (suite.getSelect() == null ? "" : "The records that follow the design spectrum best are kept. ");
        Scaling scale = suite.getScale();
        if (scale != null && scale.getToSpectrum() != null) {
            text +=
                    "All are scaled to one PGA, the least that keeps the mean spectrum at or above the design spectrum from "
                            + Numbers.text(scale.getToSpectrum().getFrom()) + " to "
                            + Numbers.text(scale.getToSpectrum().getTo()) + " times the first period. ";
        } else if (scale != null && scale.getMatch() != null) {
            text += "Wavelets are added to each until its spectrum follows the design spectrum. ";
        }
        return text + "Each record's scale factor stands beside its hash.";
    }

    private static String design(DesignResult design) {
        return switch (design.getMethod()) {
            case "modalDuctility" ->
                "Modal design for a selected ductility μ (Farahanchi Baradaran and Behnamfar 2019). A mode with the share ERᵢ of the vibration energy takes the ductility"
                        + " μᵢ = 1 + (μ − 1)·ERᵢ. Its base shear at yield is Vᵢ = a_p·Saᵢ·Mᵢ·g, where a_p is the inelastic over the elastic acceleration at its period and ductility,"
                        + " and Mᵢ is its effective mass. Design forces are those at yield over the overstrength.";
            case "responseSpectrum" -> "Response spectrum analysis, with one reduction factor for every mode.";
            case "simplifiedSpectrum" ->
                "Simplified response spectrum analysis on two approximate modes (Cruz and Chopra 1985, Part II).";
            case "improvedLateralForce" ->
                "Code-type lateral forces that allow for higher modes (Cruz and Chopra 1985, Part III).";
            case "lateralForce" -> "Equivalent lateral forces by " + code(design.getCode()) + ".";
            case "history" -> "Forces from linear response histories under the records.";
            case "yieldPoint" ->
                "Design with yield point spectra (Abdelaziz 2004). At the given yield displacement, each objective's limits on drift and ductility set a least strength"
                        + " of the equivalent oscillator, and the largest governs.";
            case "modalPushover" ->
                design.getModalPushover() != null && design.getModalPushover().getVariant() == WallVariant.priestley
                        ? "Direct displacement-based design without modes, after Priestley, Calvi and Kowalsky (2007)."
                        : "Modal displacement-based design (Wilkinson, Lavan and Rutenberg 2012). The walls get the strengths at which the critical one just reaches its limit displacement,"
                                + " torsion and higher modes included.";
            default -> "The method " + design.getMethod() + ".";
        };
    }

    private static String code(@Nullable CodeTerms terms) {
        String name = terms == null ? "a building code" : terms.getName();
        return switch (name) {
            case "ubc82" -> "the Uniform Building Code of 1982, as Cruz and Chopra (1985) give it";
            case "atc3" -> "ATC-3 of 1978, as Cruz and Chopra (1985) give it";
            case "mfdc76" -> "Mexico's Federal District Code of 1976, as Cruz and Chopra (1985) give it";
            case "asce7" -> "ASCE 7-22";
            case "ec8" -> "EN 1998-1:2004";
            case "nzs1170" -> "NZS 1170.5:2004";
            default -> name;
        };
    }

    private static void evaluation(EvaluationResult check, List<Step> steps) {
        PushoverResult pushover = check.getPushover();
        if (pushover != null) {
            steps.add(new Step(
                    "Pushover",
                    "Nonlinear static analysis under a prescribed roof displacement. The idealisation has the curve's area (ASCE 41-13, section 7.4.3.2.4)."
                            + " A target that is not given follows its Eq. 7-28, and a frame's hinges are rated by its Table 9-6. Ductile's values for those coefficients and limits"
                            + " were not confirmed against the standard's text; check them before signing."
                            + (pushover.getModal() == null ? "" : " Modal pushover follows Chopra and Goel (2002).")));
        }
        if (check.getHistory() != null || !check.getObjectives().isEmpty()) {
            steps.add(
                    new Step(
                            "Response history",
                            "The building is shaken by each scaled record; if the design gives a structure, that one is. "
                                    + (check.getHistory() != null
                                                    && check.getHistory().getSpectrumEstimate() != null
                                            ? "It stays elastic, and the peaks stand beside those of a spectrum analysis."
                                            : "Storeys of a shear building are bilinear and walls are elastoplastic, both without P-delta; frames have plastic hinges at the ends of their members."
                                                    + " The achieved ductility is the largest of the storeys' or walls' mean peaks.")));
        }
        if (check.getCalibrated() != null) {
            steps.add(
                    new Step(
                            "Calibration",
                            "Strengths or sections are adjusted, and the whole suite is run again, until the mean peak ductility meets the target within the tolerance."));
        }
        if (check.getIda() != null) {
            steps.add(
                    new Step(
                            "Fragility",
                            "Each record is scaled up in steps, and its capacity at each drift limit is found by bisection. Lognormal curves are fitted by maximum likelihood."
                                    + " A record that never reaches a limit is censored, and a history that does not converge counts as collapse."));
        }
    }
}
