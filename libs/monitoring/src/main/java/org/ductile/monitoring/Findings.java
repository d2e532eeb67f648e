package org.ductile.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.ductile.events.Assessment;
import org.ductile.events.DamageLevel;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.Finding;
import org.ductile.events.Incident;
import org.ductile.events.RecordingClues;

/**
 * The assessments that stand in an incident: one for each recording. A repeat, a correction, or a pair after its lone
 * horizontal replaces the earlier assessment and takes its id, so that it also replaces it on the topic.
 */
final class Findings {
    /** Bounds a stored incident. The mildest are forgotten. */
    private static final int KEPT = 100;

    private static final Comparator<Finding> MILDEST_FIRST = Comparator.comparing(
            Finding::getAssessment,
            Comparator.comparingInt((Assessment one) -> Levels.urgency(one.getLevel()))
                    .thenComparingDouble(one -> Objects.requireNonNullElse(one.getDrift(), 0.0)));

    private Findings() {}

    /** Leaves the incident's findings with the worst first, and gives the assessments to publish. */
    static List<Assessment> add(Incident incident, Finding finding) {
        List<Finding> standing = new ArrayList<>(incident.getFindings());
        if (standing.isEmpty() && incident.getAlert().getRevision() > 0) {
            standing.add(new Finding(incident.getAlert().getAssessment(), incident.getClues(), null));
        }
        List<Finding> added = new ArrayList<>();
        if (standing.stream().noneMatch(old -> addsNothing(finding, old))) {
            List<Finding> replaced = standing.stream()
                    .filter(old -> !hides(finding, old) && replaces(finding, old, incident))
                    .toList();
            standing.removeAll(replaced);
            for (Finding old : replaced.isEmpty() ? List.of(finding) : replaced) {
                Finding copy = Finding.newBuilder(finding).build();
                copy.getAssessment().setId(old.getAssessment().getId());
                added.add(copy);
            }
        }
        standing.addAll(added);
        incident.setFindings(
                standing.stream().sorted(MILDEST_FIRST.reversed()).limit(KEPT).toList());
        return added.stream().map(Finding::getAssessment).toList();
    }

    /** One channel of a pair that has been assessed, or a failure on a recording that has shown worse. */
    private static boolean addsNothing(Finding finding, Finding old) {
        return (records(old).size() > records(finding).size() && records(old).containsAll(records(finding)))
                || (hides(finding, old) && shareAnId(finding, old));
    }

    private static boolean hides(Finding finding, Finding old) {
        return finding.getAssessment().getLevel() == DamageLevel.unknown && MILDEST_FIRST.compare(finding, old) < 0;
    }

    private static boolean replaces(Finding finding, Finding old, Incident incident) {
        if (shareAnId(finding, old) || records(finding).containsAll(records(old))) {
            return true;
        }
        RecordingClues recording = finding.getRecording();
        RecordingClues before = old.getRecording();
        if (recording == null) {
            return false;
        }
        boolean whole = records(finding).size() > 1;
        if (before == null) {
            // Release 1 kept only the worst assessment and its station. That may go only if there was no other.
            return whole
                    && records(old).containsAll(incident.getRecords())
                    && finding.getAssessment().getStation() != null
                    && finding.getAssessment()
                            .getStation()
                            .equals(old.getAssessment().getStation())
                    && startTogether(finding.getClues(), old.getClues());
        }
        // A lone horizontal says nothing of the other one.
        return (whole || (records(old).size() == 1 && Objects.equals(recording.getComponent(), before.getComponent())))
                && Recordings.same(finding.getClues(), recording, old.getClues(), before);
    }

    private static boolean startTogether(EarthquakeClues one, EarthquakeClues other) {
        return one.getStart() == null
                || other.getStart() == null
                || Earthquakes.within(Earthquakes.ORIGINS, one.getStart(), other.getStart());
    }

    private static boolean shareAnId(Finding one, Finding other) {
        return one.getAssessment().getId().equals(other.getAssessment().getId());
    }

    private static List<String> records(Finding finding) {
        return finding.getAssessment().getRecords();
    }
}
