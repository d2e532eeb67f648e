package org.ductile.methods.design.common;

import java.util.List;
import java.util.Optional;
import org.ductile.events.DesignResult;
import org.ductile.events.HistoryOptions;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.methods.cost.Estimate;
import org.ductile.methods.oscillators.Oscillators;
import org.ductile.pipeline.Round;

/** One of the alternatives under a request's {@code design}, with its options. Each default asks for nothing. */
public interface DesignMethod {
    /** Cheap checks across the fields of a request. */
    void check(Request request);

    /** The design, from the job's modes and demands. May add warnings to the job. */
    DesignResult design(Job job);

    /** Adds the computing time that it takes beyond combining the modes. */
    default void cost(Request request, Estimate estimate) {}

    /** Whether it also runs for a request without a structure. */
    default boolean worksWithoutStructure() {
        return false;
    }

    /** Whether it finds the structure's stiffness, so that there are no modes before it. */
    default boolean findsStiffness() {
        return false;
    }

    /** Whether its result has the ductility that the engineer chose. */
    default boolean selectsDuctility() {
        return false;
    }

    /** Whether it takes a spectrum of yield strengths. */
    default boolean takesInelasticSpectrum() {
        return false;
    }

    /** The oscillators that it needs under the suite, if any. Their response comes as the job's demands. */
    default Optional<ModalOscillators> modalOscillators(Request request) {
        return Optional.empty();
    }

    /** Other work on the scaled suite, before the design. */
    default List<Round> spectraRounds(Request request, Oscillators oscillators) {
        return List.of();
    }

    /** Histories that complete the design, before any study. */
    default List<Round> evaluationRounds(Request request) {
        return List.of();
    }

    /** Its own checks, which follow the history that a request asks for. */
    default List<Round> historyRounds(HistoryOptions options) {
        return List.of();
    }
}
