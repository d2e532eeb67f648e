package org.ductile.formats.agency;

import org.jspecify.annotations.Nullable;

/**
 * A header of numbered values. Positions count from 1, as the formats' specifications do.
 *
 * @param unknown the value that stands for one that is not known
 */
record NumericHeader(double[] values, double unknown) {
    @Nullable
    Double get(int position) {
        if (position > values.length || Math.abs(values[position - 1] - unknown) <= 1e-6 * Math.abs(unknown)) {
            return null;
        }
        return values[position - 1];
    }

    /** The first of several values that is known. */
    @Nullable
    Double firstOf(int... positions) {
        for (int position : positions) {
            Double value = get(position);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** A whole number; -1 if it is not known. */
    int whole(int position) {
        Double value = get(position);
        return value == null ? -1 : value.intValue();
    }
}
