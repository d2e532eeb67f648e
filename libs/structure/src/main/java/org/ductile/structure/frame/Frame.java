package org.ductile.structure.frame;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.core.InvalidInputException;
import org.ductile.structure.Floors;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.SpatialModel;
import org.jspecify.annotations.Nullable;

/**
 * A steel moment frame on centre lines, with fixed bases and rigid floors. Floor loads soften it by P-delta. Nothing
 * is solved until the stiffness is asked for. Thread-safe.
 */
public final class Frame implements SpatialModel {
    private static final double KPA_PER_MPA = 1000;
    /** Joints times the square of the band, in joints: about a minute of work. */
    private static final double MOST_WORK = 5e8;

    private final List<Storey> storeys;
    private final double modulus;
    private final double yieldStress;
    private final double liveShare;
    private @Nullable List<Member> members;
    private @Nullable Condensation condensation;
    private @Nullable Gravity gravity;
    private double @Nullable [][] stiffness;

    /** Young's modulus and the yield stress are in MPa. {@code liveShare} of the live load acts in an earthquake. */
    public Frame(List<Storey> storeys, double modulus, double yieldStress, double liveShare) {
        if (storeys.stream()
                        .mapToDouble(storey -> Math.pow(storey.columns().size(), 3))
                        .sum()
                > MOST_WORK) {
            throw new InvalidInputException(
                    "is too large: the cubes of the storeys' numbers of columns may add up to 500 million, as for 60 storeys of 200 columns");
        }
        this.storeys = List.copyOf(storeys);
        this.modulus = modulus * KPA_PER_MPA;
        this.yieldStress = yieldStress * KPA_PER_MPA;
        this.liveShare = liveShare;
    }

    /** The same frame with other sections, one for each of its {@link #members}. */
    public Frame with(List<Section> sections) {
        List<Storey> changed = new ArrayList<>();
        int first = 0;
        for (Storey storey : storeys) {
            int beams = first + storey.columns().size();
            int end = beams + storey.beams().size();
            changed.add(new Storey(
                    storey.height(),
                    storey.plan(),
                    storey.slab(),
                    storey.floor(),
                    List.copyOf(sections.subList(first, beams)),
                    storey.angles(),
                    List.copyOf(sections.subList(beams, end)),
                    storey.deadLoad(),
                    storey.liveLoad()));
            first = end;
        }
        return new Frame(changed, modulus / KPA_PER_MPA, yieldStress / KPA_PER_MPA, liveShare);
    }

    public List<Storey> storeys() {
        return storeys;
    }

    /** Young's modulus, kN/m². */
    public double modulus() {
        return modulus;
    }

    /** kN/m². */
    public double yieldStress() {
        return yieldStress;
    }

    /** The load on a floor during an earthquake, kN/m². */
    public double seismicLoad(int floor) {
        return storeys.get(floor).deadLoad() + liveShare * storeys.get(floor).liveLoad();
    }

    /** Storey by storey: its columns, then its beams. */
    public synchronized List<Member> members() {
        if (members == null) {
            members = Members.of(storeys, modulus);
        }
        return members;
    }

    public synchronized Condensation condensation() {
        if (condensation == null) {
            int joints =
                    storeys.stream().mapToInt(storey -> storey.columns().size()).sum();
            condensation = new Condensation(members(), Diaphragm.FREEDOMS * storeys.size(), 3 * joints);
        }
        return condensation;
    }

    @Override
    public Floors floors() {
        return new Floors(
                storeys.stream().mapToDouble(Storey::height).toArray(),
                storeys.stream().mapToDouble(storey -> storey.floor().mass()).toArray());
    }

    @Override
    public List<Diaphragm> diaphragms() {
        return storeys.stream().map(Storey::floor).toList();
    }

    /** Under the floors' {@link #seismicLoad loads during an earthquake}. Callers do not change it. */
    public synchronized Gravity gravity() {
        if (gravity == null) {
            gravity = Gravity.of(
                    this,
                    IntStream.range(0, storeys.size())
                            .mapToDouble(this::seismicLoad)
                            .toArray());
        }
        return gravity;
    }

    /** With the {@link PDelta} of each column's axial force under {@link #gravity}. */
    @Override
    public synchronized double[][] stiffness() {
        if (stiffness == null) {
            double[][] matrix = condensation().stiffness();
            if (IntStream.range(0, storeys.size()).anyMatch(floor -> seismicLoad(floor) > 0)) {
                PDelta.add(matrix, storeys, tensions(matrix));
            }
            stiffness = matrix;
        }
        return stiffness;
    }

    /** The members' axial forces once gravity has made the frame sway, to first order. A mechanism stays held. */
    private double[] tensions(double[][] elastic) {
        double[] swayForces = gravity().swayForces();
        double[] released =
                memberForces(SpatialModel.solve(elastic, swayForces).orElseGet(() -> new double[swayForces.length]));
        List<double[]> held = gravity().forces();
        return IntStream.range(0, held.size())
                .mapToDouble(i -> held.get(i)[Member.AXIAL] + Force.AXIAL.of(released, i))
                .toArray();
    }

    @Override
    public DoubleSummaryStatistics span(int storey, Direction direction) {
        return storeys.get(storey).plan().columns().stream()
                .mapToDouble(column -> direction.along(column.x(), column.y()))
                .summaryStatistics();
    }

    @Override
    public List<Label> labels() {
        return members().stream().map(Member::label).toList();
    }

    @Override
    public double[] memberForces(double[] displacements) {
        double[] all = condensation().expand(displacements);
        double[] forces = new double[Force.COUNT * members().size()];
        int at = 0;
        for (Member member : members()) {
            double[] basic = member.forces(member.deformations(all));
            System.arraycopy(basic, 0, forces, at, Member.BASICS);
            forces[at + Member.BASICS] = (basic[Member.STRONG] + basic[Member.STRONG + 1]) / member.length();
            forces[at + Member.BASICS + 1] = (basic[Member.WEAK] + basic[Member.WEAK + 1]) / member.length();
            at += Force.COUNT;
        }
        return forces;
    }
}
