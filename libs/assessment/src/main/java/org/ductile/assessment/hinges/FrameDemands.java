package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.structure.Deflection;
import org.ductile.structure.Floors;
import org.ductile.structure.Vectors;

/** What a frame is rated by: its storey drifts, its hinges' plastic rotations, and its columns' compression. */
record FrameDemands(List<MemberHinges> members, double[][] deformations, double[] yieldValues)
        implements HingedModel.Demands {
    /** Of a yield rotation. Less is the solver's noise. */
    private static final double LEAST_ROTATION = 1e-4;

    /**
     * A storey's yield drift is its elastic drift, under forces in proportion to mass times elevation, when its columns
     * or the beams above and below it reach their plastic moments, whichever comes first. Each of the two groups is
     * fitted by least squares, so the members that work hardest count most.
     */
    static FrameDemands of(List<MemberHinges> members, ModalBasis basis, HingeEquations equations) {
        Floors floors = basis.floors();
        double[][] deformations = Deflection.table(basis.along(), Deflection::drifts);
        double[] coordinates = basis.deflectedBy(floors.inertiaForces(floors.elevations()));
        double[] drifts = Vectors.combine(deformations, coordinates);
        double[] forces = equations
                .elasticForces()
                .apply(Vectors.combine(ModalBasis.table(basis.modes(), shape -> shape), coordinates));
        double[] yieldForces = new double[forces.length];
        equations
                .hinges()
                .forEach(hinge -> Arrays.fill(
                        yieldForces,
                        hinge.row(),
                        hinge.row() + hinge.axes(),
                        hinge.axialFactor(equations.gravityForces())));
        double[] yieldValues = new double[floors.count()];
        Arrays.setAll(yieldValues, storey -> {
            List<MemberHinges> columns = new ArrayList<>();
            List<MemberHinges> beams = new ArrayList<>();
            for (MemberHinges member : members) {
                int level = member.member().label().storey();
                if (level == storey || (level == storey - 1 && !member.isColumn())) {
                    (member.isColumn() ? columns : beams).add(member);
                }
            }
            return Math.abs(drifts[storey])
                    * Math.min(yieldFactor(columns, forces, yieldForces), yieldFactor(beams, forces, yieldForces));
        });
        return new FrameDemands(members, deformations, yieldValues);
    }

    private static double yieldFactor(List<MemberHinges> group, double[] forces, double[] yieldForces) {
        double product = 0;
        double squares = 0;
        for (MemberHinges member : group) {
            for (int end = 0; end < 2 && member.axes() > 0; end++) {
                double moment = 0;
                double utilisation = 0;
                for (int axis = 0; axis < member.axes(); axis++) {
                    moment = Math.hypot(moment, forces[member.row(end, axis)] * member.plasticMoments()[axis]);
                    utilisation = Math.hypot(utilisation, forces[member.row(end, axis)]);
                }
                product += utilisation == 0 ? 0 : moment * moment * yieldForces[member.row(end, 0)] / utilisation;
                squares += moment * moment;
            }
        }
        return product == 0 ? Double.POSITIVE_INFINITY : product / squares;
    }

    @Override
    public List<YieldedHinge> yielded(HingeStates states) {
        List<YieldedHinge> yielded = new ArrayList<>();
        for (MemberHinges member : members) {
            for (int end = 0; end < 2; end++) {
                double rotation = 0;
                double multiple = 0;
                for (int axis = 0; axis < member.axes(); axis++) {
                    double plasticRotation =
                            states.peakPlasticDeformation(member.row(end, axis)) / member.plasticMoments()[axis];
                    rotation = Math.hypot(rotation, plasticRotation);
                    multiple = Math.hypot(multiple, plasticRotation / member.yieldRotations()[axis]);
                }
                if (multiple > LEAST_ROTATION) {
                    AcceptanceLevel level = compressionRatio(member, states) > Backbone.FORCE_CONTROLLED
                            ? AcceptanceLevel.BEYOND
                            : member.backbone().level(multiple);
                    yielded.add(new YieldedHinge(member.member().label(), end == 0, rotation, level));
                }
            }
        }
        return yielded;
    }

    @Override
    public double columnLoad(HingeStates states) {
        return members.stream()
                .mapToDouble(member -> compressionRatio(member, states))
                .max()
                .orElse(0);
    }

    private static double compressionRatio(MemberHinges member, HingeStates states) {
        return member.isColumn()
                ? -states.leastForce(member.axialRow()) * member.squashLoad() / member.bucklingLoad()
                : 0;
    }
}
