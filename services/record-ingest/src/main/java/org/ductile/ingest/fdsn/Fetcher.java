package org.ductile.ingest.fdsn;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ductile.core.Hashes;
import org.ductile.core.InvalidInputException;
import org.ductile.events.Companion;
import org.ductile.events.FetchedSensor;
import org.ductile.events.FollowedEarthquake;
import org.ductile.events.Problem;
import org.ductile.events.Receipt;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordInfo;
import org.ductile.ingest.fdsn.FdsnException.Reason;
import org.ductile.ingest.feed.Arrivals;
import org.ductile.ingest.feed.Intake;
import org.ductile.stages.ingest.RecordFiles;
import org.jboss.logging.Logger;

/** Delivers what the sensors around an earthquake have that they did not have before. */
record Fetcher(FdsnSettings settings, Http http, Intake intake, InstantSource clock, Runnable delivered) {
    private static final Logger LOG = Logger.getLogger(Fetcher.class);
    /** Quiet data before the origin, for the mean and the filter's taper. */
    private static final Duration LEAD = Duration.ofSeconds(30);
    /** After so many sensors in a row without a reply, the fault is taken to be the service's. */
    private static final int MAX_SILENT = 3;

    /** One sensor's trouble goes to {@code problems}, and does not hold up the others. */
    void fetch(FollowedEarthquake quake, Consumer<String> problems) throws FdsnException {
        StationService stations = new StationService(settings, http);
        int silent = 0;
        for (Sensor sensor :
                stations.around(EventTracker.epicentre(quake), Instant.ofEpochMilli(quake.getAnchor()), problems)) {
            if (quake.getSensors().stream().anyMatch(had -> had.getId().equals(sensor.id()) && had.getComplete())) {
                continue;
            }
            try {
                fetch(quake, sensor, stations);
                silent = 0;
            } catch (FdsnException e) {
                silent = e.reason == Reason.UNREACHABLE ? silent + 1 : 0;
                if (e.reason == Reason.BUSY || silent == MAX_SILENT) {
                    throw e;
                }
                problems.accept(sensor.id() + ": " + e.text());
            } catch (InvalidInputException e) {
                problems.accept(sensor.id() + ": " + e.reason());
            }
        }
    }

    private void fetch(FollowedEarthquake quake, Sensor sensor, StationService stations) throws FdsnException {
        Instant origin = Instant.ofEpochMilli(quake.getAnchor());
        Instant from = origin.minus(LEAD);
        Instant to = origin.plus(settings.duration);
        byte[] reply;
        try {
            reply = Waveforms.download(http, settings, sensor, from, to);
        } catch (FdsnException e) {
            if (e.reason == Reason.FORBIDDEN) {
                // Reported once.
                note(quake, new FetchedSensor(sensor.id(), "", true));
            }
            throw e;
        }
        Waveforms waveforms = new Waveforms(sensor, reply, origin, to);
        byte[] miniSeed = waveforms.miniSeed();
        FetchedSensor fetched =
                new FetchedSensor(sensor.id(), Hashes.sha256(miniSeed).substring(0, 16), waveforms.complete());
        if (miniSeed.length == 0 || quake.getSensors().contains(fetched)) {
            return;
        }
        Companion xml = new Companion("stations.xml", ByteBuffer.wrap(stations.stationXml(sensor, from, to)));
        String name = sensor.id() + "." + FdsnText.text(origin).replaceAll("[-:]|\\.\\d+", "") + ".mseed";
        Arrivals arrivals = new Arrivals(intake.library(), info -> describe(info, quake, sensor, waveforms));
        long arrived = clock.millis();
        Receipt receipt = RecordFiles.ingest(
                new RecordFile("", name, ByteBuffer.wrap(miniSeed), List.of(xml), null, quake.getKind()), arrivals);
        Problem error = receipt.getError();
        if (error != null) {
            throw new FdsnException(Reason.FAILED, error.getMessage());
        }
        receipt.getWarnings().forEach(LOG::warn);
        arrivals.list(Poller.NAME, quake.getKind(), quake.getId(), arrived)
                .forEach(arrival -> intake.publish(Arrivals.message(arrival)));
        // Metadata can be late too: a channel that they left out is asked for again.
        fetched.setComplete(waveforms.complete()
                && receipt.getRecords().size() == sensor.channels().size());
        note(quake, fetched);
        delivered.run();
    }

    private static void note(FollowedEarthquake quake, FetchedSensor fetched) {
        List<FetchedSensor> sensors = new ArrayList<>(quake.getSensors());
        sensors.removeIf(had -> had.getId().equals(fetched.getId()));
        sensors.add(fetched);
        quake.setSensors(sensors);
    }

    private static void describe(RecordInfo info, FollowedEarthquake quake, Sensor sensor, Waveforms waveforms) {
        String region = quake.getRegion();
        info.setEvent(region == null ? quake.getId() : region);
        info.setEventTime(Instant.ofEpochMilli(quake.getTime()).toString());
        info.setEventLatitude(quake.getLatitude());
        info.setEventLongitude(quake.getLongitude());
        info.setDepth(quake.getDepth());
        info.setMagnitude(quake.getMagnitude());
        info.setEpicentralDistance(EventTracker.epicentre(quake).distance(sensor.position()));
        info.setDistance(info.getEpicentralDistance());
        info.setRecording(quake.getId() + ", " + sensor.id());
        info.getWarnings().addAll(waveforms.warnings());
    }
}
