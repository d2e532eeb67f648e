package org.ductile.formats.agency;

import java.util.List;
import org.ductile.formats.Format;

/** The list of formats that are known by their content. A new reader is a {@link Format} and a line here. */
public final class Agencies {
    private static final List<Format> ALL = List.of(
            new MiniSeed(),
            new Sac(),
            new Cosmos(),
            new Csmip(),
            new Renadic(),
            new Smc(),
            new Esm(),
            new Itaca(),
            new Knet(),
            new GeoNet(),
            new Afad(),
            new Bhrc(),
            new Cwb(),
            new Unam(),
            new Csn(),
            new Pesmos(),
            new Bbp(),
            new SampleLists("slist"),
            new SampleLists("tspair"),
            UnsupportedFormat.EVT,
            UnsupportedFormat.ASDF,
            new Peer());

    private Agencies() {}

    /** Every agency format, in the order in which to try them. */
    public static List<Format> all() {
        return ALL;
    }
}
