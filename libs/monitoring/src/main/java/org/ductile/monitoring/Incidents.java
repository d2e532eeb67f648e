package org.ductile.monitoring;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Acknowledgement;
import org.ductile.events.Alert;
import org.ductile.events.Assessment;
import org.ductile.events.DamageLevel;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.Finding;
import org.ductile.events.Incident;
import org.ductile.events.RecordKind;
import org.jspecify.annotations.Nullable;

/**
 * The rules of alerts. There is one incident for each building, earthquake and kind, and its alert shows the worst of
 * the assessments that stand. Only an acknowledgement or the building's removal closes it.
 */
public final class Incidents {
    /** Drifts that differ by less, as between a record and its copy in another format, are the same. */
    private static final double SAME_DRIFT = 1e-3;

    private static final String REMOVED = "Closed because the building was removed.";

    /** What a finding did to an alert. */
    public enum Change {
        NONE,
        RAISED,
        WORSENED,
        CORRECTED
    }

    /** The incident that a finding went to, and the assessments to publish. */
    public record Outcome(Incident incident, List<Assessment> assessments, Change change) {}

    private Incidents() {}

    /** Adds a finding to the one of a building's incidents that it belongs to, which it modifies, or to a new one. */
    public static Outcome weigh(List<Incident> incidents, Finding finding, Instant now) {
        Assessment assessment = finding.getAssessment();
        List<Incident> ofKind = incidents.stream()
                .filter(incident -> incident.getAlert().getKind() == assessment.getKind())
                .toList();
        List<Incident> sharing = ofKind.stream()
                .filter(incident -> !Collections.disjoint(incident.getRecords(), assessment.getRecords()))
                .toList();
        if (sharing.stream().anyMatch(other -> Earthquakes.areApart(other.getClues(), finding.getClues()))) {
            assessment.setId(Assessor.id(assessment.getId(), assessment.getEarthquake()));
        }
        Incident incident = sharing.stream()
                .filter(other -> !Earthquakes.areApart(other.getClues(), finding.getClues()))
                .findFirst()
                .or(() -> ofKind.stream()
                        .filter(other -> Earthquakes.same(other.getClues(), finding.getClues()))
                        .max(Comparator.comparing(other -> other.getClues().getArrived())))
                .orElseGet(() -> begin(finding));
        Assessment first = incident.getAlert().getAssessment();
        assessment.setEarthquake(first.getEarthquake());
        assessment.setEarthquakeTime(first.getEarthquakeTime());
        List<Assessment> assessments = Findings.add(incident, finding);
        Earthquakes.fill(incident.getClues(), finding.getClues());
        incident.setRecords(Stream.concat(incident.getRecords().stream(), assessment.getRecords().stream())
                .distinct()
                .toList());
        return new Outcome(incident, assessments, revise(incident, now));
    }

    /** False while the building is clear, and for records from an archive. */
    public static boolean isRaised(Incident incident) {
        return incident.getAlert().getRevision() > 0;
    }

    private static Incident begin(Finding finding) {
        Assessment assessment = finding.getAssessment();
        assessment.setEarthquakeTime(Earthquakes.when(finding.getClues()).toString());
        Alert alert = Alert.newBuilder()
                .setId(Assessor.id("alert", assessment.getId()))
                .setRevision(0)
                .setBuilding(assessment.getBuilding())
                .setKind(assessment.getKind())
                .setLevel(DamageLevel.clear)
                .setRaised("")
                .setAssessment(assessment)
                .build();
        return new Incident(
                alert, EarthquakeClues.newBuilder(finding.getClues()).build(), List.of(), 0, List.of());
    }

    private static Change revise(Incident incident, Instant now) {
        Alert alert = incident.getAlert();
        Assessment worst = incident.getFindings().get(0).getAssessment();
        int rise = Levels.urgency(worst.getLevel()) - Levels.urgency(alert.getLevel());
        boolean current = alert.getKind() == RecordKind.live || alert.getKind() == RecordKind.drill;
        // Nobody has seen an alert that a removal closed, and the building is back.
        boolean opens = rise > 0 || (isClosedByRemoval(alert) && worst.getLevel() != DamageLevel.clear);
        Change change;
        if (!isRaised(incident)) {
            change = current && opens ? Change.RAISED : Change.NONE;
        } else if (opens || (rise == 0 && exceeds(worst.getDrift(), alert.getDrift()))) {
            change = Change.WORSENED;
        } else if (rise < 0 || exceeds(alert.getDrift(), worst.getDrift()) || completes(worst, alert.getAssessment())) {
            change = Change.CORRECTED;
        } else {
            change = Change.NONE;
        }
        if (change == Change.NONE) {
            return change;
        }
        if (change == Change.RAISED) {
            alert.setRaised(now.toString());
        }
        alert.setRevision(alert.getRevision() + 1);
        alert.setLevel(worst.getLevel());
        alert.setDrift(worst.getDrift());
        alert.setAssessment(worst);
        if (opens) {
            alert.setAcknowledged(null);
            incident.setLevelRevision(alert.getRevision());
        }
        return change;
    }

    private static boolean exceeds(@Nullable Double drift, @Nullable Double other) {
        return drift != null && other != null && drift > other * (1 + SAME_DRIFT);
    }

    /** A partner that changes no figure still ends the warning of a lone horizontal. */
    private static boolean completes(Assessment worst, Assessment shown) {
        return worst.getId().equals(shown.getId())
                && worst.getRecords().size() > shown.getRecords().size();
    }

    /** Closes the alert of a building that is removed, and says whether it was open. */
    public static boolean close(Incident incident, Instant now) {
        Acknowledgement removal = Acknowledgement.newBuilder()
                .setAlert(incident.getAlert().getId())
                .setBy("Ductile")
                .setNote(REMOVED)
                .build();
        return acknowledge(incident, removal, now);
    }

    private static boolean isClosedByRemoval(Alert alert) {
        Acknowledgement seen = alert.getAcknowledged();
        return seen != null && REMOVED.equals(seen.getNote());
    }

    /** Says whether the alert changed: the first acknowledgement stands. Refuses one of a level that has since risen. */
    public static boolean acknowledge(Incident incident, Acknowledgement seen, Instant now) {
        Alert alert = incident.getAlert();
        int revision = Objects.requireNonNullElse(seen.getRevision(), alert.getRevision());
        if (revision < 1 || revision > alert.getRevision()) {
            throw new InvalidInputException("revision", "must be from 1 to the alert's latest, " + alert.getRevision());
        }
        if (alert.getAcknowledged() != null) {
            return false;
        }
        if (revision < incident.getLevelRevision()) {
            throw new InvalidInputException(
                    "revision",
                    "the level has risen to " + alert.getLevel() + " since revision " + revision
                            + ", so the alert stays open");
        }
        alert.setAcknowledged(Acknowledgement.newBuilder(seen)
                .setRevision(revision)
                .setTime(now.toString())
                .build());
        return true;
    }
}
