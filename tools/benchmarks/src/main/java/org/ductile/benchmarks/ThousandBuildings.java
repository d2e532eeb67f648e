package org.ductile.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ductile.events.Arrival;
import org.ductile.events.CatalogueEntry;
import org.ductile.events.Finding;
import org.ductile.events.MonitoredBuilding;
import org.ductile.events.ReadingOptions;
import org.ductile.events.RecordFile;
import org.ductile.events.RecordKind;
import org.ductile.events.ShearStructure;
import org.ductile.events.Structure;
import org.ductile.monitoring.Assessor;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.SimulatedMotions;
import org.ductile.stages.ingest.MemoryLibrary;
import org.ductile.stages.ingest.RecordFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** From the bytes of a three-channel file to the assessments of 1,000 yielding shear buildings of 1 to 20 storeys. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(1)
@SuppressWarnings("NullAway.Init")
public class ThousandBuildings {
    private static final int COUNT = 1000;

    /** A record file with three channels and a station's name. Without one, the motions are simulated. */
    @Param("none")
    public String record;

    private byte[] file;
    private List<MonitoredBuilding> buildings;

    @Setup
    public void prepare() throws IOException {
        file = Files.isRegularFile(Path.of(record)) ? Files.readAllBytes(Path.of(record)) : simulated();
        String station = Objects.requireNonNull(
                ingest(new MemoryLibrary()).get(0).getInfo().getStation());
        buildings = IntStream.range(0, COUNT)
                .mapToObj(index -> building(index, station))
                .toList();
    }

    @Benchmark
    public List<Finding> assess() {
        MemoryLibrary library = new MemoryLibrary();
        Assessor assessor = new Assessor(new Arrival("benchmark", RecordKind.live, 0L, null, ingest(library)), library);
        List<Finding> findings = assessor.batches(buildings).parallelStream()
                .flatMap(batch -> batch.stream().map(assessor::assess))
                .toList();
        if (findings.stream()
                        .filter(found -> found.getAssessment().getDrift() != null)
                        .count()
                != COUNT) {
            throw new IllegalStateException("Not every building was assessed");
        }
        return findings;
    }

    private List<CatalogueEntry> ingest(MemoryLibrary library) {
        ReadingOptions reading = ReadingOptions.newBuilder().setUnits("g").build();
        RecordFiles.ingest(
                new RecordFile("file", record, ByteBuffer.wrap(file), List.of(), reading, RecordKind.live), library);
        List<CatalogueEntry> channels = new ArrayList<>();
        library.forEach(channels::add);
        if (channels.size() != 3) {
            throw new IllegalStateException("The file has " + channels.size() + " readable channels, not 3");
        }
        channels.stream()
                .map(CatalogueEntry::getInfo)
                .filter(info -> info.getStation() == null)
                .forEach(info -> info.setStation("here"));
        return channels;
    }

    /** About 0.1 s a storey, with base strengths from 0.1 to 0.3 of the weight. No two are alike. */
    private static MonitoredBuilding building(int index, String station) {
        int storeys = 1 + index % 20;
        double share = (double) index / COUNT;
        double mass = 300;
        List<Double> taper = IntStream.range(0, storeys)
                .mapToObj(i -> 1 - 0.7 * i * (i + 1) / (storeys * (storeys + 1.0)))
                .toList();
        ShearStructure shear = ShearStructure.newBuilder()
                .setHeights(Collections.nCopies(storeys, 3.5))
                .setMasses(Collections.nCopies(storeys, mass))
                .setStiffnesses(taper.stream()
                        .map(part -> part * mass * (1500 + 1000 * share))
                        .toList())
                .setStrengths(taper.stream()
                        .map(part -> part * storeys * mass * 9.81 * (0.1 + 0.2 * share))
                        .toList())
                .build();
        return MonitoredBuilding.newBuilder()
                .setId("building-" + index)
                .setStations(List.of(station))
                .setStructure(Structure.newBuilder().setShear(shear).build())
                .build();
    }

    /** Text has no orientations, so all three channels are analysed. */
    private static byte[] simulated() {
        System.out.println("Using simulated motions, since -p record names no file");
        List<Accelerogram> motions = SimulatedMotions.generate(3, 1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < motions.get(0).length(); i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%.4f %e %e %e%n",
                    i * motions.get(0).dt(),
                    motions.get(0).at(i),
                    motions.get(1).at(i),
                    motions.get(2).at(i)));
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
