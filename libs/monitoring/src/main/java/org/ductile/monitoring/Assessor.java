package org.ductile.monitoring;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.ductile.contract.Problems;
import org.ductile.core.Hashes;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.Arrival;
import org.ductile.events.Assessment;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.DamageLevel;
import org.ductile.events.EarthquakeClues;
import org.ductile.events.Finding;
import org.ductile.events.HistoryOutcome;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.RecordInfo;
import org.ductile.events.RecordKind;
import org.ductile.events.Request;
import org.ductile.methods.spectrum.DesignSpectra;
import org.ductile.methods.structures.Structures;
import org.ductile.motion.Accelerogram;
import org.ductile.pipeline.RecordSource;
import org.ductile.spectra.ElasticResponse;
import org.jspecify.annotations.Nullable;

/** Assesses buildings under one recording. Safe for several threads. */
public final class Assessor {
    private static final int ID_LENGTH = 32;
    private static final int MAX_CHANNELS = 100;

    /** Planar models take milliseconds each, and are published together. */
    private static final int BATCH = 25;

    private final Arrival arrival;
    private final RecordSource source;
    private final List<CatalogueEntry> entries;
    private final List<RecordInfo> channels;
    private @Nullable Shaking shaking;

    public Assessor(Arrival arrival, RecordSource source) {
        if (arrival.getChannels().size() > MAX_CHANNELS) {
            throw new InvalidInputException("channels", "a recording may have at most " + MAX_CHANNELS);
        }
        this.arrival = arrival;
        this.source = source;
        entries = arrival.getChannels().stream()
                .filter(entry -> Ties.counts(entry.getInfo()))
                .sorted(Comparator.comparing(entry -> entry.getInfo().getId()))
                .toList();
        channels = entries.stream().map(CatalogueEntry::getInfo).toList();
    }

    /** The buildings that are tied to the recording's station, in batches of work with the quick ones first. */
    public List<List<MonitoredBuilding>> batches(Collection<MonitoredBuilding> buildings) {
        List<MonitoredBuilding> planar = new ArrayList<>();
        List<List<MonitoredBuilding>> spatial = new ArrayList<>();
        for (MonitoredBuilding building : buildings) {
            if (arrival.getKind() != RecordKind.library && tie(building).isPresent()) {
                if (Structures.of(building.getStructure()).isSpatial()) {
                    spatial.add(List.of(building));
                } else {
                    planar.add(building);
                }
            }
        }
        List<List<MonitoredBuilding>> batches = new ArrayList<>();
        for (int from = 0; from < planar.size(); from += BATCH) {
            batches.add(planar.subList(from, Math.min(planar.size(), from + BATCH)));
        }
        batches.addAll(spatial);
        return batches;
    }

    /** Takes a tied building that has its id. An analysis that fails gives the level unknown, and says why. */
    public Finding assess(MonitoredBuilding building) {
        return finding(
                building,
                tie(building).orElseThrow(),
                (assessment, warnings) -> analyse(building, assessment, warnings));
    }

    /** The level unknown, for each of these that is tied to the station. One whose ties cannot be read either may be. */
    public List<Finding> unknown(Collection<Unreadable> buildings) {
        List<Finding> findings = new ArrayList<>();
        for (Unreadable building : buildings) {
            MonitoredBuilding outline = building.outline();
            boolean untied = outline.getStations().isEmpty() && outline.getLatitude() == null;
            Optional<RecordInfo> station = untied ? channels.stream().findFirst() : tie(outline);
            if (arrival.getKind() != RecordKind.library && station.isPresent()) {
                findings.add(
                        finding(
                                outline,
                                station.get(),
                                (assessment, warnings) -> warnings.add(
                                        "There was no analysis, so inspect the building: it uses " + building.field()
                                                + ", which the release of Ductile that took this recording does not know. Finish the upgrade.")));
            }
        }
        return findings;
    }

    private Finding finding(
            MonitoredBuilding building, RecordInfo station, BiConsumer<Assessment, Set<String>> analysis) {
        String id = Objects.requireNonNull(building.getId());
        List<String> records = channels.stream().map(RecordInfo::getId).toList();
        EarthquakeClues clues = Earthquakes.clues(arrival, station);
        Set<String> warnings = new LinkedHashSet<>();
        Assessment assessment = Assessment.newBuilder()
                .setId(id(id, arrival.getKind().name(), String.join(" ", records)))
                .setBuilding(id)
                .setBuildingName(Objects.requireNonNullElse(building.getName(), id))
                .setKind(arrival.getKind())
                .setEarthquake(Earthquakes.id(clues, records.get(0)))
                .setEvent(station.getEvent())
                .setStation(station.getStation())
                .setDistance(Ties.of(building).distance(Station.of(station)))
                .setRecords(records)
                .setLevel(DamageLevel.unknown)
                .setPga(channels.stream().mapToDouble(RecordInfo::getPga).max().orElseThrow())
                .setArrived(Instant.ofEpochMilli(arrival.getArrived()).toString())
                .setTime("")
                .build();
        try {
            analysis.accept(assessment, warnings);
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            warnings.add("The analysis failed, so inspect the building: "
                    + Problems.of(e).getMessage());
        }
        if (channels.size() == 1) {
            warnings.add("It rests on one horizontal; the other may be stronger.");
        }
        channels.forEach(
                channel -> channel.getWarnings().forEach(text -> warnings.add(channel.getName() + ": " + text)));
        assessment.setWarnings(List.copyOf(warnings));
        assessment.setTime(Instant.ofEpochMilli(System.currentTimeMillis()).toString());
        return new Finding(assessment, clues, Recordings.clues(station));
    }

    /** Sets the level last, so that it stays unknown after any failure. */
    private void analyse(MonitoredBuilding building, Assessment assessment, Set<String> warnings) {
        Shaking ground = shaking();
        Demand demand = new Demand(building, ground);
        warnings.addAll(demand.warnings());
        compare(BuildingRules.request(building, 0), demand.firstPeriod(), ground.motions(), assessment, warnings);
        List<Double> drifts = demand.drifts();
        double drift = Collections.max(drifts);
        assessment.setDrifts(drifts);
        assessment.setDrift(drift);
        assessment.setDuctility(demand.ductility());
        assessment.setLevel(
                demand.ended(HistoryOutcome.collapsed)
                        ? DamageLevel.collapse
                        : Levels.of(drift, building.getDriftLimits()));
    }

    /** All buildings share it. */
    private synchronized Shaking shaking() {
        if (shaking == null) {
            shaking = Shaking.of(channels, entries.stream().map(source::load).toList());
        }
        return shaking;
    }

    private void compare(
            Request request, double period, List<Accelerogram> motions, Assessment assessment, Set<String> warnings) {
        double psa = motions.stream()
                .mapToDouble(motion -> new ElasticResponse(motion, period, DesignSpectra.damping(request)).psa())
                .max()
                .orElseThrow();
        assessment.setPsa(psa);
        DesignSpectra.of(request).ifPresent(spectrum -> {
            if (spectrum.covers(period) && spectrum.psa(period) > 0) {
                assessment.setDesignRatio(psa / spectrum.psa(period));
            } else {
                warnings.add("The design spectrum has no value at the first period, " + Numbers.text(period) + " s.");
            }
        });
        for (RecordInfo channel : channels) {
            Double longest = channel.getLongestUsablePeriod();
            Double shortest = channel.getShortestUsablePeriod();
            if ((longest != null && period > longest) || (shortest != null && period < shortest)) {
                warnings.add("The record's filters cut into the first period, " + Numbers.text(period)
                        + " s, so the drift may be too low.");
            }
        }
    }

    private Optional<RecordInfo> tie(MonitoredBuilding building) {
        Ties ties = Ties.of(building);
        return channels.stream()
                .filter(channel -> ties.hold(Station.of(channel)))
                .findFirst();
    }

    static String id(String... parts) {
        return Hashes.sha256(String.join("\n", parts).getBytes(StandardCharsets.UTF_8))
                .substring(0, ID_LENGTH);
    }
}
