package org.ductile.structure.solver;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.structure.Floors;
import org.ductile.structure.model.AxialStrength;
import org.ductile.structure.model.Floor;
import org.ductile.structure.model.LoadCase;
import org.ductile.structure.model.Member;
import org.ductile.structure.model.Model;
import org.ductile.structure.model.Vector3;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.Diaphragm;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.FloorFreedoms;
import org.ductile.structure.spatial.SpatialModel;
import org.ductile.structure.spatial.SpatialModel.Force;
import org.ductile.structure.spatial.SpatialModel.Kind;
import org.ductile.structure.spatial.SpatialModel.Label;
import org.ductile.structure.spatial.SpatialModel.Overload;
import org.jspecify.annotations.Nullable;

/**
 * A model as an elastic building. Gravity softens it by P-delta. Nothing is solved until it is asked for, and then only
 * once. Thread-safe.
 */
public final class ElasticModel implements SpatialModel {
    private final Model model;
    private final Freedoms freedoms;
    private final Floors floors;
    private final List<Diaphragm> diaphragms;

    /** By storey, where its columns stand; and by floor, its nodes. */
    private final List<List<Vector3>> columnLines = new ArrayList<>();

    private final List<List<Vector3>> floorNodes = new ArrayList<>();
    private @Nullable List<Element> elements;
    private @Nullable Condensation condensation;
    private @Nullable Gravity gravity;
    private double @Nullable [] tensions;
    private double @Nullable [][] stiffness;

    /** Refuses a model that is too large. */
    public ElasticModel(Model model) {
        this(model, Freedoms.of(model));
    }

    private ElasticModel(Model model, Freedoms freedoms) {
        this.model = model;
        this.freedoms = freedoms;
        diaphragms = model.floors().stream().map(Floor::diaphragm).toList();
        floors = new Floors(
                model.levels().heights(),
                diaphragms.stream().mapToDouble(Diaphragm::mass).toArray());
        for (int floor = 0; floor < floors.count(); floor++) {
            columnLines.add(new ArrayList<>());
            floorNodes.add(new ArrayList<>());
        }
        IntStream.range(0, model.nodes().size())
                .filter(node -> model.floorOf(node) >= 0)
                .forEach(node -> floorNodes.get(model.floorOf(node)).add(model.at(node)));
        for (Member member : model.members()) {
            for (int storey = member.label().storey();
                    member.label().kind() == Kind.COLUMN && storey >= 0 && model.passes(member, storey);
                    storey--) {
                columnLines.get(storey).add(model.at(member.end()));
            }
        }
    }

    /** The same with other sections, one a member. */
    public ElasticModel with(List<Section> sections) {
        return new ElasticModel(model.with(sections), freedoms);
    }

    public Model model() {
        return model;
    }

    /** About the multiplications that its factorisation takes. */
    public double work() {
        return freedoms.work();
    }

    /** One a member. */
    public synchronized List<Element> elements() {
        if (elements == null) {
            elements = model.members().stream()
                    .map(member -> new Element(model, freedoms, member))
                    .toList();
        }
        return elements;
    }

    /** Refuses a mechanism. */
    public synchronized Condensation condensation() {
        if (condensation == null) {
            condensation = new Condensation(model, freedoms, elements());
        }
        return condensation;
    }

    @Override
    public boolean isPlanar() {
        return model.planar();
    }

    @Override
    public Floors floors() {
        return floors;
    }

    @Override
    public List<Diaphragm> diaphragms() {
        return diaphragms;
    }

    public Gravity gravity(LoadCase loads) {
        return Gravity.of(this, freedoms, loads);
    }

    /** Under the loads that are present in an earthquake. Callers do not change it. */
    public synchronized Gravity gravity() {
        if (gravity == null) {
            gravity = gravity(model.seismicLoads());
        }
        return gravity;
    }

    /** The members' axial forces once that gravity has made it sway, to first order, kN. Callers do not change them. */
    public synchronized double[] tensions() {
        if (tensions == null) {
            double[] swayForces = gravity().swayForces();
            double[] released = memberForces(new FloorFreedoms(isPlanar())
                    .solve(condensation().stiffness(), swayForces)
                    .orElseGet(() -> new double[swayForces.length]));
            List<double[]> held = gravity().forces();
            tensions = IntStream.range(0, held.size())
                    .mapToDouble(i -> held.get(i)[Element.AXIAL] + Force.AXIAL.of(released, i))
                    .toArray();
        }
        return tensions;
    }

    /** With the {@link PDelta} of those forces and of the leaning loads. */
    @Override
    public synchronized double[][] stiffness() {
        if (stiffness == null) {
            double[][] matrix = condensation().stiffness();
            new PDelta(model, freedoms, condensation()).addTo(matrix, tensions());
            stiffness = matrix;
        }
        return stiffness;
    }

    /** A storey without columns has the span of the floor on top. */
    @Override
    public DoubleSummaryStatistics span(int storey, Direction direction) {
        return along((columnLines.get(storey).isEmpty() ? floorNodes : columnLines).get(storey), direction);
    }

    @Override
    public double extent(int floor, Direction direction) {
        DoubleSummaryStatistics span = along(floorNodes.get(floor), direction);
        return span.getMax() - span.getMin();
    }

    private static DoubleSummaryStatistics along(List<Vector3> points, Direction direction) {
        return points.stream()
                .mapToDouble(point -> direction.along(point.x(), point.y()))
                .summaryStatistics();
    }

    @Override
    public List<Label> labels() {
        return model.members().stream().map(Member::label).toList();
    }

    @Override
    public double[] memberForces(double[] displacements) {
        double[] all = condensation().expand(displacements);
        double[] forces = new double[Force.COUNT * elements().size()];
        int at = 0;
        for (Element element : elements()) {
            double[] basic = element.forces(element.deformations(all));
            System.arraycopy(basic, 0, forces, at, Element.BASICS);
            forces[at + Element.BASICS] = (basic[Element.STRONG] + basic[Element.STRONG + 1]) / element.length();
            forces[at + Element.BASICS + 1] = (basic[Element.WEAK] + basic[Element.WEAK + 1]) / element.length();
            at += Force.COUNT;
        }
        return forces;
    }

    /** A restrained brace is meant to yield, and is never among them. */
    @Override
    public List<Overload> overloads(double[] peakForces) {
        List<AxialStrength> strengths = AxialStrength.of(model);
        double[] standing = tensions();
        return IntStream.range(0, standing.length)
                .filter(i -> !model.members().get(i).isRestrainedBrace())
                .boxed()
                .flatMap(i -> {
                    double swing = Force.AXIAL.of(peakForces, i);
                    return strengths.get(i).passedBy(swing - standing[i], swing + standing[i]).stream();
                })
                .toList();
    }
}
