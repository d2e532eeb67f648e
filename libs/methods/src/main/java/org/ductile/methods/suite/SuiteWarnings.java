package org.ductile.methods.suite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ductile.core.Numbers;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Job;
import org.ductile.events.Placement;
import org.ductile.events.RecordInfo;
import org.ductile.pipeline.Jobs;

/** What an engineer must know of the records that a job uses in the end. */
public final class SuiteWarnings {
    private static final int NAMED = 5;

    private SuiteWarnings() {}

    /** Each record's own warnings, repeats, and records that are not of the ground. */
    public static void ofRecords(Job job) {
        Set<String> seen = new HashSet<>();
        List<String> warnings = new ArrayList<>();
        for (CatalogueEntry entry : job.getSuite()) {
            RecordInfo info = entry.getInfo();
            if (!seen.add(info.getId())) {
                warnings.add(info.getName() + " is in the suite more than once, and counts each time.");
            }
            info.getWarnings().forEach(warning -> warnings.add(info.getName() + ": " + warning + "."));
        }
        List<CatalogueEntry> offGround = job.getSuite().stream()
                .filter(entry -> !SuiteRules.isGround(entry.getInfo()))
                .toList();
        if (!offGround.isEmpty()) {
            warnings.add("The suite has channels from " + places(offGround)
                    + ". They are used as ground motion, which they are not.");
        }
        Jobs.warn(job, warnings);
    }

    /** Warns of channels that were left out because their sensors are not on the ground. */
    public static void ofLeftOut(Job job, List<CatalogueEntry> offGround) {
        Jobs.warn(
                job,
                "Channels that are not ground motion were left out of the suite: " + offGround.size() + ", from "
                        + places(offGround)
                        + ". To use them, name them alone, or give their placement as ground in metadata.csv.");
    }

    private static String places(List<CatalogueEntry> offGround) {
        List<RecordInfo> infos = offGround.stream().map(CatalogueEntry::getInfo).toList();
        return infos.stream()
                        .map(info -> info.getPlacement() == Placement.borehole
                                ? "a borehole"
                                : "a roof, an upper floor or another part of a structure")
                        .distinct()
                        .collect(Collectors.joining(" and "))
                + " ("
                + some(infos.stream()
                        .map(info -> info.getName() + (info.getSensor() == null ? "" : " at " + info.getSensor()))
                        .distinct()
                        .toList())
                + ")";
    }

    private static String some(List<String> names) {
        return names.stream().limit(NAMED).collect(Collectors.joining(", "))
                + (names.size() > NAMED ? " and " + (names.size() - NAMED) + " more" : "");
    }

    /** Warns of records whose filters have removed part of a range of periods, s. */
    public static void ofPeriods(Job job, String use, double shortest, double longest) {
        warn(
                job,
                use + " reaches " + Numbers.text(longest) + " s, above",
                info -> info.getLongestUsablePeriod() != null && longest > info.getLongestUsablePeriod());
        warn(
                job,
                use + " reaches " + Numbers.text(shortest) + " s, below",
                info -> info.getShortestUsablePeriod() != null && shortest < info.getShortestUsablePeriod());
    }

    private static void warn(Job job, String start, Predicate<RecordInfo> beyond) {
        List<String> names = job.getSuite().stream()
                .map(CatalogueEntry::getInfo)
                .filter(beyond)
                .map(RecordInfo::getName)
                .toList();
        if (!names.isEmpty()) {
            Jobs.warn(
                    job,
                    start + " the usable periods of " + some(names)
                            + "; filtering may have lowered the response there.");
        }
    }
}
