package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.frame.Condensation;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Gravity;
import org.ductile.structure.frame.Member;
import org.ductile.structure.spatial.SpatialBuilding;

/** A steel frame with a concentrated hinge at each end of each member. */
public final class FrameModel {
    /** The influence matrix of that many rows takes up to 800 MB. */
    private static final int MOST_ROWS = 10_000;

    private static final int ROWS_A_COLUMN = 5;

    private final Condensation condensation;
    private final List<MemberHinges> members = new ArrayList<>();
    private final List<MemberHinges> owners = new ArrayList<>();

    private FrameModel(Frame frame, Gravity gravity) {
        condensation = frame.condensation();
        for (Member member : frame.members()) {
            double compression = -gravity.forces().get(members.size())[Member.AXIAL];
            MemberHinges hinges = MemberHinges.of(frame, member, owners.size(), compression);
            members.add(hinges);
            owners.addAll(Collections.nCopies(hinges.size(), hinges));
        }
    }

    /** Refuses a frame with too many hinges, without solving anything. */
    public static void check(Frame frame) {
        int rows = frame.storeys().stream()
                .mapToInt(storey -> ROWS_A_COLUMN * storey.columns().size()
                        + 2 * storey.beams().size())
                .sum();
        if (rows > MOST_ROWS) {
            throw new InvalidInputException("is too large for nonlinear analysis: five times its columns and twice its"
                    + " beams come to " + rows + ", and the limit is " + MOST_ROWS);
        }
    }

    /**
     * The frame under its floor loads.
     *
     * @param degrading whether hinges follow ASCE 41-13, or are bilinear on each axis by itself
     * @param hardening the hinges' stiffness after yield over 6EI/L
     */
    public static HingedModel of(Frame frame, SpatialBuilding building, boolean degrading, double hardening) {
        check(frame);
        ModalBasis basis = ModalBasis.of(building);
        Gravity gravity = frame.gravity();
        FrameModel model = new FrameModel(frame, gravity);
        HingeEquations equations = model.equations(gravity, degrading, hardening);
        return new HingedModel(
                basis, equations, gravity.swayForces(), FrameDemands.of(model.members, basis, equations));
    }

    private HingeEquations equations(Gravity gravity, boolean degrading, double hardening) {
        double[] gravityForces = new double[owners.size()];
        double[] gains = new double[owners.size()];
        List<Hinge> hinges = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            MemberHinges member = members.get(i);
            member.add(gravity.forces().get(i), 1, gravityForces);
            hinges.addAll(member.hinges(degrading));
            for (int axis = 0; axis < member.axes(); axis++) {
                double gain = hardening * member.stiffnesses()[axis] / Math.pow(member.plasticMoments()[axis], 2);
                gains[member.row(0, axis)] = gain;
                gains[member.row(1, axis)] = gain;
            }
        }
        return new HingeEquations(
                hinges, gravityForces, gains, floors -> forces(condensation.expand(floors), 1), this::influence);
    }

    private double[] forces(double[] displacements, double factor) {
        double[] rows = new double[owners.size()];
        for (MemberHinges hinges : members) {
            hinges.add(hinges.member().forces(hinges.member().deformations(displacements)), factor, rows);
        }
        return rows;
    }

    /** The plastic rotation unloads its own member, and the joints turn until they are in balance again. */
    private double[] influence(int row) {
        MemberHinges owner = owners.get(row);
        double[] fixedEndForces = owner.fixedEndForces(row);
        double[] loads = new double[condensation.size()];
        owner.member().scatter(owner.member().nodal(fixedEndForces), 1, loads);
        double[] rows = forces(condensation.withFloorsHeld(loads), -1);
        owner.add(fixedEndForces, 1, rows);
        return rows;
    }
}
