package org.ductile.monitoring;

import java.util.Arrays;
import org.ductile.motion.Accelerogram;

/** The ground's acceleration in plan, with y at 90 degrees anticlockwise from x. Both have one time step. */
record PlanMotion(Accelerogram x, Accelerogram y) {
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

    /**
     * The same motion with x along its largest Arias intensity, in the sense of the peak there. That does not depend on
     * how the sensor points.
     */
    PlanMotion inPrincipalAxes() {
        double difference = 0;
        double product = 0;
        for (int i = 0; i < length(); i++) {
            difference += x.at(i) * x.at(i) - y.at(i) * y.at(i);
            product += x.at(i) * y.at(i);
        }
        double angle = Math.atan2(2 * product, difference) / 2;
        Accelerogram along = sum(Math.cos(angle), Math.sin(angle));
        boolean positive = Arrays.stream(along.samples()).anyMatch(value -> value == along.pga());
        return inAxes(Math.toDegrees(angle) + (positive ? 0 : 180));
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
