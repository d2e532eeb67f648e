package org.ductile.assessment.history;

import java.util.Arrays;
import org.ductile.structure.Vectors;

/** The peak magnitudes of quantities that are linear in modal values. */
final class Envelope {
    private final double[][] table;
    private final double[] now;
    private final double[] peaks;

    /** The table holds the quantities for a unit of each mode. */
    Envelope(double[][] table) {
        this.table = table;
        now = new double[table[0].length];
        peaks = new double[now.length];
    }

    /** Returns the quantities, in an array that the next call overwrites. */
    double[] add(double[] modal) {
        Arrays.fill(now, 0);
        Vectors.accumulate(now, table, modal);
        for (int i = 0; i < now.length; i++) {
            if (Math.abs(now[i]) > peaks[i]) {
                peaks[i] = Math.abs(now[i]);
            }
        }
        return now;
    }

    double[] peaks() {
        return peaks.clone();
    }
}
