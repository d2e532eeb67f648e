package org.ductile.structure.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.Numbers;
import org.ductile.structure.Vectors;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Pins;
import org.ductile.structure.model.SpanLoad;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.SpatialModel.Label;

/**
 * An Euler-Bernoulli member in its six basic deformations: stretch, twist, and the rotations of its start and end from
 * the chord, in the web's plane and then across it. Their basic forces are the axial force, the torque and four end
 * moments. In a beam, a sagging load turns the start negative and the end positive. Immutable.
 */
public final class Element {
    public static final int BASICS = 6;
    public static final int AXIAL = 0;
    private static final int TWIST = 1;

    /** The start's rotation in the web's plane; the end's follows it. */
    public static final int STRONG = 2;

    public static final int WEAK = 4;

    private final Member member;
    private final double length;

    /** At right angles to the member: in the web's plane, and across it. */
    private final Vector3 web;

    private final Vector3 flange;

    /** The model's freedoms that deform it. */
    private final int[] freedoms;

    /** By those freedoms: the basic deformations for a unit of each. */
    private final double[][] compatibility;

    /** By basic deformation: EA/L, GJ/L, and EI/L about the strong and the weak axis. */
    private final double[] rigidities;

    Element(Model model, Freedoms numbers, Member member) {
        this.member = member;
        length = model.chord(member).length();
        Vector3 axis = model.chord(member).unit();
        web = member.web().plus(axis, -member.web().dot(axis)).unit();
        flange = axis.cross(web);
        int floor = model.floorOf(member.start());
        boolean inFloor = floor >= 0 && floor == model.floorOf(member.end());
        IntStream.Builder moving = IntStream.builder();
        List<double[]> columns = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            double[][] slots = slots(model, axis, side);
            for (int slot = 0; slot < Freedoms.SLOTS; slot++) {
                int freedom = numbers.of(member.node(side), slot);
                if (freedom != Freedoms.HELD
                        && !(inFloor && Freedoms.isInPlan(slot))
                        && Numbers.peak(slots[slot]) > 0) {
                    moving.add(freedom);
                    columns.add(slots[slot]);
                }
            }
        }
        freedoms = moving.build().toArray();
        compatibility = columns.toArray(double[][]::new);
        Section section = member.section();
        double scale = member.material().modulus() / length;
        double strong = scale * section.inertia();
        double weak = scale * section.weakInertia();
        double torsion = member.material().shearModulus() * section.torsion() / length;
        rigidities = new double[] {scale * section.area(), torsion, strong, strong, weak, weak};
    }

    /** The basic deformations for a unit in each slot of one end. A floor's twist also moves its nodes. */
    private double[][] slots(Model model, Vector3 axis, int side) {
        double[][] slots = new double[Freedoms.SLOTS][BASICS];
        double sign = side == 0 ? -1 : 1;
        put(slots, 0, AXIAL, axis, sign);
        put(slots, 3, TWIST, axis, sign);
        for (int end = 0; end < 2; end++) {
            put(slots, 0, STRONG + end, web, -sign / length);
            put(slots, 0, WEAK + end, flange, -sign / length);
        }
        put(slots, 3, STRONG + side, flange, 1);
        put(slots, 3, WEAK + side, web, -1);
        int floor = model.floorOf(member.node(side));
        if (floor >= 0) {
            Diaphragm diaphragm = model.floors().get(floor).diaphragm();
            Vector3 at = model.at(member.node(side));
            Vectors.add(slots[Freedoms.TWIST], diaphragm.y() - at.y(), slots[0]);
            Vectors.add(slots[Freedoms.TWIST], at.x() - diaphragm.x(), slots[1]);
        }
        return slots;
    }

    private static void put(double[][] slots, int first, int basic, Vector3 direction, double factor) {
        slots[first][basic] = factor * direction.x();
        slots[first + 1][basic] = factor * direction.y();
        slots[first + 2][basic] = factor * direction.z();
    }

    public Member member() {
        return member;
    }

    public Label label() {
        return member.label();
    }

    public Section section() {
        return member.section();
    }

    /** m. */
    public double length() {
        return length;
    }

    /** EA/L, GJ/L or EI/L. */
    public double rigidity(int basic) {
        return rigidities[basic];
    }

    /** Whether anything can deform it so. A rigid floor, for one, keeps its beams from stretching and bending sideways. */
    public boolean deforms(int basic) {
        return Arrays.stream(compatibility).anyMatch(column -> column[basic] != 0);
    }

    /** The basic deformations for displacements of all the model's freedoms. */
    public double[] deformations(double[] displacements) {
        double[] basic = new double[BASICS];
        for (int j = 0; j < freedoms.length; j++) {
            double displacement = displacements[freedoms[j]];
            double[] unit = compatibility[j];
            for (int i = 0; i < BASICS; i++) {
                basic[i] += displacement * unit[i];
            }
        }
        return basic;
    }

    /** The elastic basic forces of basic deformations. */
    public double[] forces(double[] basic) {
        return released(new double[] {
            rigidities[AXIAL] * basic[AXIAL],
            rigidities[TWIST] * basic[TWIST],
            rigidities[STRONG] * (4 * basic[STRONG] + 2 * basic[STRONG + 1]),
            rigidities[STRONG] * (2 * basic[STRONG] + 4 * basic[STRONG + 1]),
            rigidities[WEAK] * (4 * basic[WEAK] + 2 * basic[WEAK + 1]),
            rigidities[WEAK] * (2 * basic[WEAK] + 4 * basic[WEAK + 1])
        });
    }

    /** The basic forces under a load, while its nodes are held. Of a sloping member, only the load across it bends it. */
    double[] fixedEndForces(SpanLoad load) {
        return released(new double[] {
            0,
            0,
            web.z() * load.startMoment(),
            -web.z() * load.endMoment(),
            flange.z() * load.startMoment(),
            -flange.z() * load.endMoment()
        });
    }

    /** Lets the pins turn, in place. A pin carries half of its moment over to a rigid end. */
    private double[] released(double[] forces) {
        Pins pins = member.pins();
        for (int plane = STRONG; (pins.start() || pins.end()) && plane <= WEAK; plane += 2) {
            double start = forces[plane];
            double end = forces[plane + 1];
            forces[plane] = pins.start() ? 0 : start - end / 2;
            forces[plane + 1] = pins.end() ? 0 : end - start / 2;
        }
        return forces;
    }

    /** Adds a multiple of the forces that hold basic forces in balance to loads at all the model's freedoms. */
    public void scatter(double[] basicForces, double factor, double[] loads) {
        for (int j = 0; j < freedoms.length; j++) {
            loads[freedoms[j]] += factor * work(basicForces, j);
        }
    }

    /** Takes the terms of a stiffness matrix. */
    @FunctionalInterface
    interface Assembler {
        void add(int row, int column, double term);
    }

    void assemble(Assembler assembler) {
        for (int j = 0; j < freedoms.length; j++) {
            double[] forces = forces(compatibility[j]);
            for (int i = 0; i < freedoms.length; i++) {
                double term = work(forces, i);
                if (term != 0) {
                    assembler.add(freedoms[i], freedoms[j], term);
                }
            }
        }
    }

    private double work(double[] basicForces, int freedom) {
        double sum = 0;
        for (int i = 0; i < BASICS; i++) {
            sum += basicForces[i] * compatibility[freedom][i];
        }
        return sum;
    }
}
