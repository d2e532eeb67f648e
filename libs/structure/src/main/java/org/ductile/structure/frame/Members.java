package org.ductile.structure.frame;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ductile.structure.frame.Plan.Beam;
import org.ductile.structure.frame.Plan.Column;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.SpatialModel.Kind;
import org.ductile.structure.spatial.SpatialModel.Label;
import org.ejml.data.DMatrixRMaj;

/**
 * Numbers a frame's freedoms and builds its members. The floors' freedoms come first. Then each joint has three: its
 * rise, and its rotations about x and y. Joints are numbered floor by floor, which keeps the matrix banded.
 */
final class Members {
    private static final double SHEAR_MODULUS_RATIO = 2.6;

    private final List<Storey> storeys;
    private final double modulus;

    private Members(List<Storey> storeys, double modulus) {
        this.storeys = storeys;
        this.modulus = modulus;
    }

    /** Storey by storey: its columns, then its beams. The modulus is in kN/m². */
    static List<Member> of(List<Storey> storeys, double modulus) {
        Members builder = new Members(storeys, modulus);
        List<Member> members = new ArrayList<>();
        Map<Column, Integer> below = Map.of();
        int joint = 0;
        for (int level = 0; level < storeys.size(); level++) {
            Plan plan = storeys.get(level).plan();
            Map<Column, Integer> tops = new HashMap<>();
            for (int i = 0; i < plan.columns().size(); i++) {
                Column column = plan.columns().get(i);
                members.add(
                        builder.column(level, i, level == 0 ? -1 : Objects.requireNonNull(below.get(column)), joint));
                tops.put(column, joint++);
            }
            for (int i = 0; i < plan.beams().size(); i++) {
                Beam beam = plan.beams().get(i);
                members.add(builder.beam(
                        level,
                        i,
                        Objects.requireNonNull(tops.get(beam.start())),
                        Objects.requireNonNull(tops.get(beam.end()))));
            }
            below = tops;
        }
        return List.copyOf(members);
    }

    /** Its freedoms are the foot's joint, the top's joint, the floor below and the floor above. */
    private Member column(int level, int index, int foot, int top) {
        Storey storey = storeys.get(level);
        Column column = storey.plan().columns().get(index);
        double height = storey.height();
        double[][] rows = new double[Member.BASICS][12];
        rows[Member.AXIAL][0] = -1;
        rows[Member.AXIAL][3] = 1;
        rows[Member.TWIST][8] = -1;
        rows[Member.TWIST][11] = 1;
        Direction web = Direction.of(storey.angles().get(index));
        for (int plane = Member.STRONG; plane <= Member.WEAK; plane += 2) {
            Direction sway = plane == Member.STRONG ? web : web.across();
            double[] lower = storeys.get(Math.max(0, level - 1))
                    .floor()
                    .movement(column.x(), column.y(), sway.cos(), sway.sin());
            double[] upper = storey.floor().movement(column.x(), column.y(), sway.cos(), sway.sin());
            for (int end = 0; end < 2; end++) {
                double[] row = rows[plane + end];
                row[3 * end + 1] = -sway.sin();
                row[3 * end + 2] = sway.cos();
                for (int k = 0; k < Diaphragm.FREEDOMS; k++) {
                    row[6 + k] = lower[k] / height;
                    row[9 + k] = -upper[k] / height;
                }
            }
        }
        Section section = storey.columns().get(index);
        int[] freedoms = freedoms(
                jointStart(foot), jointStart(top), Diaphragm.FREEDOMS * (level - 1), Diaphragm.FREEDOMS * level);
        return new Member(
                new Label(column.name(), Kind.COLUMN, level),
                section,
                height,
                foot,
                top,
                freedoms,
                new DMatrixRMaj(rows),
                rigidities(section, height),
                SpanLoad.NONE);
    }

    /** The rigid floor keeps a beam from stretching and from bending sideways. */
    private Member beam(int level, int index, int start, int end) {
        Storey storey = storeys.get(level);
        Beam beam = storey.plan().beams().get(index);
        double length = beam.length();
        double cos = (beam.end().x() - beam.start().x()) / length;
        double sin = (beam.end().y() - beam.start().y()) / length;
        double[][] rows = new double[Member.BASICS][6];
        rows[Member.TWIST] = new double[] {0, -cos, -sin, 0, cos, sin};
        rows[Member.STRONG] = new double[] {1 / length, sin, -cos, -1 / length, 0, 0};
        rows[Member.STRONG + 1] = new double[] {1 / length, 0, 0, -1 / length, sin, -cos};
        Section section = storey.beams().get(index);
        return new Member(
                new Label(beam.name(), Kind.BEAM, level),
                section,
                length,
                start,
                end,
                freedoms(jointStart(start), jointStart(end)),
                new DMatrixRMaj(rows),
                rigidities(section, length),
                storey.slab().load(beam));
    }

    private double[] rigidities(Section section, double length) {
        double scale = modulus / length;
        return new double[] {
            scale * section.area(),
            scale * section.torsion() / SHEAR_MODULUS_RATIO,
            scale * section.inertia(),
            scale * section.weakInertia()
        };
    }

    private int jointStart(int joint) {
        return joint < 0 ? -1 : Diaphragm.FREEDOMS * storeys.size() + 3 * joint;
    }

    private static int[] freedoms(int... starts) {
        return IntStream.of(starts)
                .flatMap(start -> IntStream.range(0, 3).map(k -> start < 0 ? -1 : start + k))
                .toArray();
    }
}
