package org.ductile.assessment.history;

import java.util.ArrayList;
import java.util.List;

/**
 * Min-max decimation of a history of unknown length to at most 1,000 points: the least and the largest displacement of
 * each interval. Intervals merge in pairs when there are too many, so no extreme is lost.
 */
final class DecimatedTrace {
    private static final int MOST_INTERVALS = 500;

    /** Each point is a time, a displacement and a shear. */
    private record Interval(double[] least, double[] largest) {
        Interval merge(Interval other) {
            return new Interval(
                    other.least[1] < least[1] ? other.least : least,
                    other.largest[1] > largest[1] ? other.largest : largest);
        }
    }

    private List<Interval> intervals = new ArrayList<>();
    private long width = 1;
    private long count;

    void add(double time, double displacement, double shear) {
        if (count == width * MOST_INTERVALS) {
            List<Interval> wider = new ArrayList<>();
            for (int i = 0; i < MOST_INTERVALS; i += 2) {
                wider.add(intervals.get(i).merge(intervals.get(i + 1)));
            }
            intervals = wider;
            width *= 2;
        }
        double[] point = {time, displacement, shear};
        Interval next = new Interval(point, point);
        intervals.add(
                count++ % width == 0
                        ? next
                        : intervals.remove(intervals.size() - 1).merge(next));
    }

    List<double[]> points() {
        List<double[]> points = new ArrayList<>();
        for (Interval interval : intervals) {
            double gap = interval.largest()[0] - interval.least()[0];
            points.add(gap > 0 ? interval.least() : interval.largest());
            if (gap != 0) {
                points.add(gap > 0 ? interval.largest() : interval.least());
            }
        }
        return points;
    }
}
