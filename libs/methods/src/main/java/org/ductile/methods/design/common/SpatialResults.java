package org.ductile.methods.design.common;

import static org.ductile.core.Numbers.list;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.design.spectrum.SpatialAnalysis;
import org.ductile.design.spectrum.SpatialAnalysis.Peaks;
import org.ductile.events.Combination;
import org.ductile.events.CrossResponse;
import org.ductile.events.DesignResult;
import org.ductile.events.Job;
import org.ductile.events.MemberForces;
import org.ductile.events.MemberKind;
import org.ductile.methods.modes.Combinations;
import org.ductile.methods.modes.ModeResults;
import org.ductile.methods.structures.Structures;
import org.ductile.methods.structures.common.HingeReports;
import org.ductile.pipeline.Jobs;
import org.ductile.structure.response.Quantity;
import org.ductile.structure.response.Response;
import org.ductile.structure.spatial.SpatialBuilding;
import org.ductile.structure.spatial.SpatialModel;
import org.ductile.structure.spatial.SpatialModel.Force;
import org.ductile.structure.spatial.SpatialModel.Label;

/** What a design of a building of members or walls has beyond the forces along the shaking. */
public final class SpatialResults {
    private SpatialResults() {}

    public static void add(Job job, DesignResult result, Peaks peaks, SpatialModel model) {
        warnOfOverloads(job, peaks, model);
        Response across = peaks.across();
        result.setAcross(
                model.isPlanar()
                        ? null
                        : new CrossResponse(
                                list(across.get(Quantity.FLOOR_FORCES)),
                                list(across.get(Quantity.STOREY_SHEARS)),
                                list(across.get(Quantity.OVERTURNING_MOMENTS)),
                                list(across.get(Quantity.DISPLACEMENTS)),
                                list(across.get(Quantity.DRIFTS)),
                                list(peaks.torques()),
                                list(peaks.rotations())));
        List<Label> labels = model.labels();
        result.setMembers(IntStream.range(0, labels.size())
                .mapToObj(i -> member(labels.get(i), peaks.members(), i))
                .toList());
    }

    /** Names the members that the design forces overload, unless their sections are only a first guess for sizing. */
    public static void warnOfOverloads(Job job, Peaks peaks, SpatialModel model) {
        if (Objects.requireNonNull(job.getRequest().getDesign()).getSizing() == null) {
            HingeReports.doubts(model.overloads(peaks.members()))
                    .forEach(doubt -> Jobs.warn(job, "Under gravity and the design forces " + doubt));
        }
    }

    private static MemberForces member(Label label, double[] forces, int index) {
        return MemberForces.newBuilder()
                .setName(label.name())
                .setKind(MemberKind.valueOf(label.kind().name().toLowerCase(Locale.ROOT)))
                .setStorey(label.storey() + 1)
                .setAxial(Force.AXIAL.of(forces, index))
                .setShear(Force.SHEAR.of(forces, index))
                .setWeakShear(Force.WEAK_SHEAR.of(forces, index))
                .setTorsion(Force.TORSION.of(forces, index))
                .setMoments(list(Force.MOMENT_START.of(forces, index), Force.MOMENT_END.of(forces, index)))
                .setWeakMoments(
                        list(Force.WEAK_MOMENT_START.of(forces, index), Force.WEAK_MOMENT_END.of(forces, index)))
                .build();
    }

    /** The analysis of the job's building, with results along its shaking. */
    public static SpatialAnalysis analysis(Job job, SpatialBuilding building, Combination combination) {
        return new SpatialAnalysis(
                ModeResults.spatial(job, building),
                building.direction(),
                Combinations.rule(combination),
                Structures.required(job.getRequest(), "design").getDamping());
    }
}
