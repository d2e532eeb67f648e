package org.ductile.stages.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.Orientation;
import org.ductile.events.Origin;
import org.ductile.events.Placement;
import org.ductile.events.RecordInfo;
import org.ductile.events.StoredRecord;
import org.ductile.motion.Accelerogram;
import org.ductile.motion.IntensityMeasures;
import org.ductile.spectra.ElasticResponse;

/** Between a motion and the library's form of it. */
public final class Records {
    private static final int ID_LENGTH = 32;
    /** The largest ever recorded is about 4 g. */
    private static final double IMPOSSIBLE_PGA = 10;

    private static final double SUSPECT_PGA = 3;

    private Records() {}

    public static Accelerogram motion(StoredRecord record) {
        return new Accelerogram(record.getInfo().getDt(), Numbers.array(record.getValues()));
    }

    /**
     * The info to keep when known content comes again: the latest file's under the first file's name, with its gaps
     * filled from what was there. Facts from a metadata table yield only to another table.
     */
    public static RecordInfo merge(RecordInfo known, RecordInfo added) {
        if (added.getOrigin() != Origin.file) {
            return known;
        }
        boolean keep = known.getHasMetadata() && !added.getHasMetadata();
        RecordInfo merged = RecordInfo.newBuilder(keep ? known : added)
                .setName(known.getOrigin() == Origin.file ? known.getName() : added.getName())
                .setFormat(added.getFormat())
                .build();
        RecordInfo other = keep ? added : known;
        fillGaps(merged, other);
        if (merged.getTags().isEmpty()) {
            merged.setTags(other.getTags());
        }
        // A copy in another format no longer shows what was wrong with the raw samples.
        merged.setWarnings(
                known.getFormat().equals(added.getFormat())
                        ? added.getWarnings()
                        : Stream.concat(known.getWarnings().stream(), added.getWarnings().stream())
                                .distinct()
                                .toList());
        return merged;
    }

    /** Sets what the info leaves absent or unknown from another info of the same samples. */
    public static void fillGaps(RecordInfo info, RecordInfo other) {
        for (int field = 0; field < info.getSchema().getFields().size(); field++) {
            if (info.get(field) == null) {
                info.put(field, other.get(field));
            }
        }
        if (info.getOrientation() == Orientation.unknown) {
            info.setOrientation(other.getOrientation());
        }
        if (info.getPlacement() == Placement.unknown) {
            info.setPlacement(other.getPlacement());
        }
    }

    /** Measures a motion, and refuses one that cannot be ground shaking in g. */
    static StoredRecord describe(Accelerogram motion, String name, String format, Origin origin) {
        if (motion.pga() < 1e-12) {
            throw new InvalidInputException("values", "every sample is zero");
        }
        String peak = "the peak acceleration is " + Numbers.text(motion.pga()) + " g";
        if (motion.pga() > IMPOSSIBLE_PGA) {
            throw new InvalidInputException("values", peak + ", which no earthquake gives; check the units");
        }
        List<String> warnings = new ArrayList<>();
        if (motion.pga() > SUSPECT_PGA) {
            warnings.add(peak + ", which is very rare; check the units");
        }
        String hash = motion.contentHash();
        IntensityMeasures measures = IntensityMeasures.of(motion);
        RecordInfo info = RecordInfo.newBuilder()
                .setId(hash.substring(0, ID_LENGTH))
                .setHash(hash)
                .setName(name)
                .setFormat(format)
                .setOrigin(origin)
                .setNpts(motion.length())
                .setDt(motion.dt())
                .setPga(motion.pga())
                .setPgv(measures.pgv())
                .setPgd(measures.pgd())
                .setArias(measures.arias())
                .setCav(measures.cav())
                .setDuration5to95(measures.duration5to95())
                .setDuration5to75(measures.duration5to75())
                .setHousner(IntensityMeasures.housner(period -> new ElasticResponse(motion, period, 0.05).psv()))
                .setAvRatio(measures.pgv() > 0 ? Double.valueOf(motion.pga() / measures.pgv()) : null)
                .setWarnings(warnings)
                .build();
        return new StoredRecord(info, Numbers.list(motion.samples()));
    }
}
