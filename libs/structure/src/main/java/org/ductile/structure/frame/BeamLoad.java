package org.ductile.structure.frame;

import org.ductile.structure.model.SpanLoad;

/** A beam's share of a floor load: on the whole beam, and on each half for a beam that a chevron splits. */
record BeamLoad(SpanLoad whole, SpanLoad firstHalf, SpanLoad secondHalf) {
    static final BeamLoad NONE = new BeamLoad(SpanLoad.NONE, SpanLoad.NONE, SpanLoad.NONE);

    /** With one more force, at a share of the length. */
    BeamLoad plus(double force, double at, double length) {
        SpanLoad all = whole.plus(SpanLoad.point(at, length), force);
        return at < 0.5
                ? new BeamLoad(all, firstHalf.plus(SpanLoad.point(2 * at, length / 2), force), secondHalf)
                : new BeamLoad(all, firstHalf, secondHalf.plus(SpanLoad.point(2 * at - 1, length / 2), force));
    }
}
