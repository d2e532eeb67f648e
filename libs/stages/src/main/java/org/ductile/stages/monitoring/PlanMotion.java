package org.ductile.stages.monitoring;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.motion.Accelerogram;

/** The ground's acceleration in plan, with y at 90 degrees anticlockwise from x. Both have one time step. */
record PlanMotion(Accelerogram x, Accelerogram y) {
    /** At 22.5 degrees apart, they miss the peak of a linear response by 1 - cos 11.25 degrees, or 1.9%, at most. */
    private static final int DIRECTIONS = 8;

    /** With x east and y north, from two channels that are nearly at right angles. Azimuths are in degrees. */
    static PlanMotion of(Accelerogram first, double firstAzimuth, Accelerogram second, double secondAzimuth) {
        double one = Math.toRadians(firstAzimuth);
        double other = Math.toRadians(secondAzimuth);
        // Each channel is east * sin(azimuth) + north * cos(azimuth).
        double determinant = Math.sin(one - other);
        PlanMotion channels = new PlanMotion(first, second);
        return new PlanMotion(
                channels.sum(Math.cos(other) / determinant, -Math.cos(one) / determinant),
                channels.sum(-Math.sin(other) / determinant, Math.sin(one) / determinant));
    }

    /** The same motion, in axes that are turned anticlockwise by so many degrees. */
    PlanMotion inAxes(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return new PlanMotion(sum(cos, sin), sum(-sin, cos));
    }

    PlanMotion mirrored() {
        return new PlanMotion(x, y.scaled(-1));
    }

    /** The motion in axes over half a turn from its own principal axis, so that the sensor's azimuth drops out. */
    List<PlanMotion> fan() {
        double principal = principalAxis();
        return IntStream.range(0, DIRECTIONS)
                .mapToObj(i -> inAxes(principal + 180.0 * i / DIRECTIONS))
                .toList();
    }

    /** The direction of the largest Arias intensity, degrees from x, in the sense of the peak along it. */
    private double principalAxis() {
        double difference = 0;
        double product = 0;
        for (int i = 0; i < length(); i++) {
            difference += x.at(i) * x.at(i) - y.at(i) * y.at(i);
            product += x.at(i) * y.at(i);
        }
        double angle = Math.atan2(2 * product, difference) / 2;
        Accelerogram along = sum(Math.cos(angle), Math.sin(angle));
        boolean positive = Arrays.stream(along.samples()).anyMatch(value -> value == along.pga());
        return Math.toDegrees(angle) + (positive ? 0 : 180);
    }

    private Accelerogram sum(double ofX, double ofY) {
        double[] samples = new double[length()];
        Arrays.setAll(samples, i -> ofX * x.at(i) + ofY * y.at(i));
        return new Accelerogram(x.dt(), samples);
    }

    private int length() {
        return Math.max(x.length(), y.length());
    }
}
