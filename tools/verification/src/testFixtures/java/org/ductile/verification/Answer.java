package org.ductile.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;

/** Values that Ductile computed. Each method asserts as AssertJ's of the same name does, and feeds the test's row. */
public final class Answer {
    private final double[] values;
    private final List<Comparison> comparisons;
    private String description = "";

    Answer(double[] values, List<Comparison> comparisons) {
        this.values = values;
        this.comparisons = comparisons;
    }

    /** Names the value in a failure's message. */
    public Answer as(String name) {
        description = name;
        return this;
    }

    public void isCloseTo(double reference, Percentage tolerance) {
        assertThat(values).hasSize(1);
        assertThat(values[0]).as(description).isCloseTo(reference, tolerance);
        comparisons.add(Comparison.relative(reference, values[0]));
    }

    public void isCloseTo(double reference, Offset<Double> tolerance) {
        containsExactly(new double[] {reference}, tolerance);
    }

    public void containsExactly(double[] references, Offset<Double> tolerance) {
        assertThat(values).as(description).containsExactly(references, tolerance);
        for (int i = 0; i < values.length; i++) {
            comparisons.add(Comparison.absolute(references[i], values[i], tolerance.value));
        }
    }
}
