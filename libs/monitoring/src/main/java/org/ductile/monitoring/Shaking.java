package org.ductile.monitoring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.events.RecordInfo;
import org.ductile.methods.suite.Horizontals;
import org.ductile.motion.Accelerogram;

/** A recording's horizontals: all of them, the pairs that they form, and those that are in no pair. */
record Shaking(List<Accelerogram> motions, List<Pair> pairs, List<Accelerogram> lone) {
    /** Two at right angles. If their azimuths are known it is oriented, with x east and y north. */
    record Pair(PlanMotion motion, boolean isOriented, PlanMotion principal) {
        /** In the axes of a building whose x points so many degrees clockwise from north. */
        PlanMotion towards(double bearing) {
            return motion.inAxes(90 - bearing);
        }
    }

    static Shaking of(List<RecordInfo> channels, List<Accelerogram> motions) {
        List<Pair> pairs = new ArrayList<>();
        List<Accelerogram> lone = new ArrayList<>();
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, channels.size()).boxed().toList());
        while (!left.isEmpty()) {
            int place = left.remove(0);
            RecordInfo first = channels.get(place);
            Integer partner = left.stream()
                    .filter(other -> fit(first, channels.get(other), channels.size()))
                    .max(Comparator.comparingInt(other -> likeness(first, channels.get(other))))
                    .orElse(null);
            if (partner == null) {
                lone.add(motions.get(place));
            } else {
                left.remove(partner);
                pairs.add(pair(first, motions.get(place), channels.get(partner), motions.get(partner)));
            }
        }
        return new Shaking(motions, pairs, lone);
    }

    /** Among more than two channels, only azimuths can say which belong together. */
    private static boolean fit(RecordInfo first, RecordInfo second, int channels) {
        return Horizontals.arePair(first, second)
                && !Recordings.pointAlike(first, second)
                && (channels == 2 || (first.getAzimuth() != null && second.getAzimuth() != null));
    }

    /** A recording may come from two instruments, or both raw and corrected. */
    private static int likeness(RecordInfo first, RecordInfo second) {
        return (Recordings.sensor(first).equals(Recordings.sensor(second)) ? 2 : 0)
                + (first.getFormat().equals(second.getFormat()) ? 1 : 0);
    }

    private static Pair pair(RecordInfo firstInfo, Accelerogram first, RecordInfo secondInfo, Accelerogram second) {
        Horizontals aligned = Horizontals.of(firstInfo, first, secondInfo, second);
        Double one = firstInfo.getAzimuth();
        Double other = secondInfo.getAzimuth();
        PlanMotion motion = one != null && other != null
                ? PlanMotion.of(aligned.first(), one, aligned.second(), other)
                : new PlanMotion(aligned.first(), aligned.second());
        return new Pair(motion, one != null && other != null, motion.inPrincipalAxes());
    }
}
