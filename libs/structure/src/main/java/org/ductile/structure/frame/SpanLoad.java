package org.ductile.structure.frame;

/**
 * What a floor load does to a beam, in kN and kN m. Moments are magnitudes.
 *
 * @param startReaction of the simply supported beam
 * @param startMoment of the beam with both ends fixed
 * @param spanMoment at the middle of the simply supported beam
 */
public record SpanLoad(
        double startReaction, double endReaction, double startMoment, double endMoment, double spanMoment) {
    static final SpanLoad NONE = new SpanLoad(0, 0, 0, 0, 0);

    /** A unit force at a share of the length. */
    static SpanLoad point(double at, double length) {
        double rest = 1 - at;
        return new SpanLoad(
                rest, at, length * at * rest * rest, length * at * at * rest, length * Math.min(at, rest) / 2);
    }

    /** This and a multiple of another. */
    SpanLoad plus(SpanLoad other, double factor) {
        return new SpanLoad(
                startReaction + factor * other.startReaction,
                endReaction + factor * other.endReaction,
                startMoment + factor * other.startMoment,
                endMoment + factor * other.endMoment,
                spanMoment + factor * other.spanMoment);
    }
}
