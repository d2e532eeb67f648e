package org.ductile.methods.studies.calibration;

import static org.ductile.methods.studies.calibration.CalibrationStudy.FIELD;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.assessment.calibration.EveryStorey;
import org.ductile.assessment.calibration.Search;
import org.ductile.assessment.calibration.WorstStorey;
import org.ductile.core.InvalidInputException;
import org.ductile.events.CalibrationRound;
import org.ductile.events.Job;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.methods.sizing.Resizing;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.Sizable;
import org.ductile.methods.structures.common.StoreyStrengths;
import org.ductile.methods.structures.common.Strengths;
import org.ductile.methods.structures.common.StructureKind;
import org.jspecify.annotations.Nullable;

/** What calibration changes, which follows from what the structure can take. */
sealed interface Tuning {
    static Tuning of(StructureKind kind) {
        if (kind instanceof Sizable sizable) {
            return new Sections(sizable.elastic().floors().count());
        }
        if (kind instanceof Strengths) {
            return new YieldStrengths(kind instanceof StoreyStrengths);
        }
        throw new InvalidInputException(FIELD, "needs a structure that can take new strengths or sections");
    }

    void check(Request request);

    int usualRounds();

    Search search(double target, @Nullable Double tolerance);

    /** How many factors a trial has. */
    int factors(Structure structure);

    /** The structure for the factors {@code to}, from the one for the factors {@code from}. */
    Structure scaled(Job job, Structure structure, double[] from, double[] to);

    /** Adds the structure's strength or weight to a round that has yet to be shaken. */
    CalibrationRound.Builder describe(Job job, Structure structure, CalibrationRound.Builder round);

    /** The sections, through a factor on each storey's seismic member forces. */
    record Sections(int storeys) implements Tuning {
        @Override
        public void check(Request request) {
            if (Resizing.method(request).isEmpty()) {
                throw new InvalidInputException(
                        "design",
                        "must be modalDuctility, responseSpectrum or lateralForce, since " + FIELD
                                + " resizes a frame for its forces");
            }
            Resizing.check(request);
        }

        @Override
        public int usualRounds() {
            return 12;
        }

        @Override
        public Search search(double target, @Nullable Double tolerance) {
            return new WorstStorey(target, Objects.requireNonNullElse(tolerance, 0.05));
        }

        @Override
        public int factors(Structure structure) {
            return storeys;
        }

        @Override
        public Structure scaled(Job job, Structure structure, double[] from, double[] to) {
            return Resizing.resize(job, to);
        }

        @Override
        public CalibrationRound.Builder describe(Job job, Structure structure, CalibrationRound.Builder round) {
            return round.setSteelWeight(Resizing.steelWeight(structure));
        }
    }

    /** Each storey's strength by its own factor, or else all strengths by one. */
    record YieldStrengths(boolean byStorey) implements Tuning {
        /** A design may yet give the strengths that are missing. */
        @Override
        public void check(Request request) {
            if (request.getDesign() == null) {
                ability(Structures.required(request, FIELD)).strengths(FIELD);
            }
        }

        @Override
        public int usualRounds() {
            return byStorey ? 100 : 20;
        }

        @Override
        public Search search(double target, @Nullable Double given) {
            double tolerance = Objects.requireNonNullElse(given, 0.02);
            return byStorey ? new EveryStorey(target, tolerance) : new WorstStorey(target, tolerance);
        }

        @Override
        public int factors(Structure structure) {
            return byStorey ? ability(structure).strengths(FIELD).size() : 1;
        }

        @Override
        public Structure scaled(Job job, Structure structure, double[] from, double[] to) {
            List<Double> strengths = ability(structure).strengths(FIELD);
            return ability(structure)
                    .withStrengths(IntStream.range(0, strengths.size())
                            .mapToObj(i -> strengths.get(i) * (byStorey ? to[i] / from[i] : to[0] / from[0]))
                            .toList());
        }

        @Override
        public CalibrationRound.Builder describe(Job job, Structure structure, CalibrationRound.Builder round) {
            List<Double> strengths = ability(structure).strengths(FIELD);
            return round.setBaseShear(ability(structure)
                            .baseShear(strengths, job.getRequest().getDirection()))
                    .setTotalStrength(
                            strengths.stream().mapToDouble(Double::doubleValue).sum());
        }

        private static Strengths ability(Structure structure) {
            return (Strengths) Structures.of(structure);
        }
    }
}
