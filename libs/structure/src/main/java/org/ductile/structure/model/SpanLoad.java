package org.ductile.structure.model;

/**
 * What a downward load along a member does to it, in kN and kN m, as if it were level. Moments are magnitudes.
 *
 * @param startReaction of the simply supported member
 * @param startMoment of the member with both ends fixed
 * @param spanMoment at the middle of the simply supported member
 */
public record SpanLoad(
        double startReaction, double endReaction, double startMoment, double endMoment, double spanMoment) {
    public static final SpanLoad NONE = new SpanLoad(0, 0, 0, 0, 0);

    /** A unit force at a share of the length. */
    public static SpanLoad point(double at, double length) {
        double rest = 1 - at;
        return new SpanLoad(
                rest, at, length * at * rest * rest, length * at * at * rest, length * Math.min(at, rest) / 2);
    }

    /** A load in kN/m over the whole length. */
    public static SpanLoad uniform(double load, double length) {
        double total = load * length;
        return new SpanLoad(total / 2, total / 2, total * length / 12, total * length / 12, total * length / 8);
    }

    public SpanLoad times(double factor) {
        return NONE.plus(this, factor);
    }

    /** This and a multiple of another. */
    public SpanLoad plus(SpanLoad other, double factor) {
        return new SpanLoad(
                startReaction + factor * other.startReaction,
                endReaction + factor * other.endReaction,
                startMoment + factor * other.startMoment,
                endMoment + factor * other.endMoment,
                spanMoment + factor * other.spanMoment);
    }
}
