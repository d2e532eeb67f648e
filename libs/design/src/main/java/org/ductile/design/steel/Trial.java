package org.ductile.design.steel;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ductile.design.spectrum.SpatialAnalysis;
import org.ductile.structure.response.Quantity;
import org.ductile.structure.section.Section;
import org.ductile.structure.solver.ElasticModel;
import org.ductile.structure.solver.Element;
import org.ductile.structure.spatial.SpatialModel.Force;

/** One analysis of a frame during member design. */
public final class Trial {
    /** The upper limit of ASCE 7-16, 12.8.7. */
    static final double MOST_STABILITY = 0.25;

    private final ElasticModel frame;
    private final List<SeismicDemand> shakings;
    /** On each storey, kN. */
    private final double[] weights;

    final Section[] sections;
    final MemberChecks checks;

    Trial(ElasticModel frame, Rules rules, List<SeismicDemand> shakings, double[] storeyFactors) {
        this.frame = frame;
        this.shakings = shakings;
        weights = frame.floors().carried(frame.model().weights());
        sections = frame.elements().stream().map(Element::section).toArray(Section[]::new);
        checks = new MemberChecks(frame, rules, List.of(led(0, storeyFactors), led(1, storeyFactors)), sections);
    }

    /** All of one direction with 30% of the other. The two cases stay apart, since a column bends about both axes. */
    private double[] led(int direction, double[] storeyFactors) {
        double[] lead = shakings.get(direction).forces().members();
        double[] other = shakings.get(1 - direction).forces().members();
        return IntStream.range(0, lead.length)
                .mapToDouble(i -> (lead[i] + SpatialAnalysis.OTHER_DIRECTION * other[i])
                        * storeyFactors[
                                frame.elements().get(i / Force.COUNT).label().storey()])
                .toArray();
    }

    public ElasticModel frame() {
        return frame;
    }

    /** Along the two directions. */
    public List<SeismicDemand> shakings() {
        return shakings;
    }

    /** The worst ratios among a group's members. */
    public Ratios ratios(Group group) {
        return ratios(group, sections[group.members().get(0)]);
    }

    Ratios ratios(Group group, Section section) {
        return group.members().stream()
                .map(i -> checks.of(i, section))
                .reduce(Ratios::envelope)
                .orElseThrow();
    }

    /** The most used member of a group. */
    public Element critical(Group group) {
        return frame.elements()
                .get(group.members().stream()
                        .max(Comparator.comparingDouble(
                                i -> (float) checks.of(i, sections[i]).utilisation()))
                        .orElseThrow());
    }

    /** A storey's first-order stability coefficient. The drifts hold P-delta, which is taken out again. */
    public double stability(SeismicDemand shaking, int storey) {
        double weight = weights[storey];
        double lean = weight * Math.abs(shaking.forces().along().get(Quantity.DRIFTS)[storey]);
        return lean == 0 ? 0 : lean / (lean + Math.abs(shaking.forces().along().get(Quantity.STOREY_SHEARS)[storey]));
    }

    /** The larger of a storey's drift and its stability coefficient, each over its limit. */
    double softness(int storey, double driftLimit) {
        return shakings.stream()
                .mapToDouble(shaking -> Math.max(
                        Math.abs(shaking.drifts()[storey]) / driftLimit, stability(shaking, storey) / MOST_STABILITY))
                .max()
                .orElseThrow();
    }

    /** In proportion to the strain energy of bending that a stiffer section would take from a group, at equal moments. */
    double relief(Group group, Section stiffer) {
        double relief = 0;
        for (int i : group.members()) {
            Element member = frame.elements().get(i);
            for (SeismicDemand shaking : shakings) {
                double[] forces = shaking.forces().members();
                relief += member.length()
                        * (energy(Force.MOMENT_START.of(forces, i), Force.MOMENT_END.of(forces, i))
                                        * (1 / member.section().inertia() - 1 / stiffer.inertia())
                                + energy(Force.WEAK_MOMENT_START.of(forces, i), Force.WEAK_MOMENT_END.of(forces, i))
                                        * (1 / member.section().weakInertia() - 1 / stiffer.weakInertia()));
            }
        }
        return relief;
    }

    private static double energy(double start, double end) {
        return start * start - Math.abs(start * end) + end * end;
    }
}
