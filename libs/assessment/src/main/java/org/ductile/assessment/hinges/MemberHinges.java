package org.ductile.assessment.hinges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Member;
import org.ductile.structure.section.Buckling;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.SpatialModel.Kind;

/**
 * The rows of one member: its start's moments, its end's, and for a column its axial force. A beam has moments about
 * its strong axis only.
 *
 * @param row the first
 * @param basics the basic force of each axis that can yield, at the start
 * @param plasticMoments each axis's plastic moment, kN m
 * @param yieldRotations each axis's yield rotation, rad
 * @param stiffnesses each axis's 6EI/L
 * @param squashLoad kN; 0 for a beam
 * @param bucklingLoad kN
 */
record MemberHinges(
        Member member,
        int row,
        int[] basics,
        double[] plasticMoments,
        double[] yieldRotations,
        double[] stiffnesses,
        double squashLoad,
        double bucklingLoad,
        Backbone backbone) {
    /** Keeps the yield rotation of a squashed column above 0. */
    private static final double LEAST_SHARE = 0.05;

    /** {@code compression} is the member's under gravity, kN. */
    static MemberHinges of(Frame frame, Member member, int row, double compression) {
        Section section = member.section();
        boolean column = member.label().kind() == Kind.COLUMN;
        double fy = frame.yieldStress();
        int[] basics = IntStream.of(Member.STRONG, Member.WEAK)
                .filter(basic -> (column || basic == Member.STRONG) && Double.isFinite(modulus(section, basic)))
                .toArray();
        double squashLoad = column ? fy * section.area() : 0;
        double share = column ? Math.max(LEAST_SHARE, 1 - Math.abs(compression) / squashLoad) : 1;
        double[] plasticMoments = new double[basics.length];
        double[] yieldRotations = new double[basics.length];
        double[] stiffnesses = new double[basics.length];
        for (int axis = 0; axis < basics.length; axis++) {
            plasticMoments[axis] = fy * modulus(section, basics[axis]);
            stiffnesses[axis] = 6 * member.rigidities()[basics[axis] == Member.STRONG ? 2 : 3];
            yieldRotations[axis] = share * plasticMoments[axis] / stiffnesses[axis];
        }
        double bucklingLoad = bucklingLoad(frame, member);
        Backbone backbone =
                column ? Backbone.ofColumn(section, fy, compression / bucklingLoad) : Backbone.ofBeam(section, fy);
        return new MemberHinges(
                member, row, basics, plasticMoments, yieldRotations, stiffnesses, squashLoad, bucklingLoad, backbone);
    }

    private static double modulus(Section section, int basic) {
        return basic == Member.STRONG ? section.plasticModulus() : section.weakPlasticModulus();
    }

    /** Over the member's length, about its weaker axis. */
    private static double bucklingLoad(Frame frame, Member member) {
        Section section = member.section();
        double inertia = Math.min(section.inertia(), section.weakInertia());
        return Buckling.strength(
                frame.yieldStress() * section.area(), Buckling.euler(frame.modulus(), inertia, member.length()));
    }

    int axes() {
        return basics.length;
    }

    boolean isColumn() {
        return squashLoad > 0;
    }

    int size() {
        return 2 * axes() + (isColumn() ? 1 : 0);
    }

    int row(int end, int axis) {
        return row + end * axes() + axis;
    }

    int axialRow() {
        return isColumn() ? row + 2 * axes() : -1;
    }

    /** With {@code degrading}, one for each end; otherwise one for each axis of each end. */
    List<Hinge> hinges(boolean degrading) {
        List<Hinge> hinges = new ArrayList<>();
        double[] yieldDeformation = new double[axes()];
        Arrays.setAll(yieldDeformation, axis -> yieldRotations[axis] * plasticMoments[axis]);
        for (int end = 0; end < 2 && axes() > 0; end++) {
            if (degrading) {
                hinges.add(new Hinge(row(end, 0), axes(), yieldDeformation, backbone, axialRow()));
            }
            for (int axis = 0; !degrading && axis < axes(); axis++) {
                hinges.add(new Hinge(row(end, axis), 1, new double[] {yieldDeformation[axis]}, null, -1));
            }
        }
        return hinges;
    }

    /** Adds a multiple of the member's basic forces to its rows. */
    void add(double[] basicForces, double factor, double[] rows) {
        for (int end = 0; end < 2; end++) {
            for (int axis = 0; axis < axes(); axis++) {
                rows[row(end, axis)] += factor * basicForces[basics[axis] + end] / plasticMoments[axis];
            }
        }
        if (isColumn()) {
            rows[axialRow()] += factor * basicForces[Member.AXIAL] / squashLoad;
        }
    }

    /** The basic forces that a unit plastic deformation in a row takes out of the member, if its ends are held. */
    double[] fixedEndForces(int yielding) {
        int axis = (yielding - row) % axes();
        double[] deformation = new double[Member.BASICS];
        deformation[basics[axis] + (yielding - row) / axes()] = 1 / plasticMoments[axis];
        return member.forces(deformation);
    }
}
