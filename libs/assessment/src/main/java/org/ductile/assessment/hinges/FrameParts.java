package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ductile.structure.Deflection;
import org.ductile.structure.Floors;
import org.ductile.structure.Vectors;

/** A frame's storeys and member ends, as results name them. */
record FrameParts(List<MemberHinges> members, double[][] deformations, double[] yieldValues)
        implements HingedModel.Parts {
    /** Of a yield rotation. Less is the solver's noise. */
    private static final double LEAST_ROTATION = 1e-4;

    /**
     * A storey's yield drift is its elastic drift, under forces in proportion to mass times elevation, when its columns
     * or the beams above and below it reach their plastic moments, whichever comes first. Each of the two groups is
     * fitted by least squares, so the members that work hardest count most.
     */
    static FrameParts of(List<MemberHinges> members, ModalBasis basis, Rows rows) {
        Floors floors = basis.floors();
        double[][] deformations = Deflection.table(basis.along(), Deflection::drifts);
        double[] coordinates = basis.deflectedBy(floors.inertiaForces(floors.elevations()));
        double[] drifts = Vectors.combine(deformations, coordinates);
        double[] forces =
                rows.elastic().apply(Vectors.combine(ModalBasis.table(basis.modes(), shape -> shape), coordinates));
        double[] radii = new double[forces.length];
        rows.hinges()
                .forEach(hinge ->
                        Arrays.fill(radii, hinge.row(), hinge.row() + hinge.axes(), hinge.axialFactor(rows.initial())));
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
                    * Math.min(yieldFactor(columns, forces, radii), yieldFactor(beams, forces, radii));
        });
        return new FrameParts(members, deformations, yieldValues);
    }

    private static double yieldFactor(List<MemberHinges> group, double[] forces, double[] radii) {
        double product = 0;
        double squares = 0;
        for (MemberHinges member : group) {
            for (int end = 0; end < 2 && member.axes() > 0; end++) {
                double moment = 0;
                double use = 0;
                for (int axis = 0; axis < member.axes(); axis++) {
                    moment = Math.hypot(moment, forces[member.row(end, axis)] * member.moments()[axis]);
                    use = Math.hypot(use, forces[member.row(end, axis)]);
                }
                product += use == 0 ? 0 : moment * moment * radii[member.row(end, 0)] / use;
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
                    double turned = states.peakSlip(member.row(end, axis)) / member.moments()[axis];
                    rotation = Math.hypot(rotation, turned);
                    multiple = Math.hypot(multiple, turned / member.rotations()[axis]);
                }
                if (multiple > LEAST_ROTATION) {
                    AcceptanceLevel level = load(member, states) > Backbone.FORCE_CONTROLLED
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
                .mapToDouble(member -> load(member, states))
                .max()
                .orElse(0);
    }

    private static double load(MemberHinges member, HingeStates states) {
        return member.isColumn()
                ? -states.leastForce(member.axialRow()) * member.squashLoad() / member.bucklingLoad()
                : 0;
    }
}
