package org.ductile.design.steel;

import java.util.List;
import org.ductile.structure.model.Support;
import org.ductile.structure.section.Buckling;
import org.ductile.structure.section.Section;
import org.ductile.structure.solver.ElasticModel;
import org.ductile.structure.solver.Element;
import org.ductile.structure.spatial.SpatialModel.Force;
import org.ductile.structure.spatial.SpatialModel.Kind;

/** Checks a trial section for a member, under the forces of one analysis. Seismic peaks act at once, with either sign. */
final class MemberChecks {
    private static final double STRAIN_HARDENING = 1.1;
    private static final int STATIONS = 20;
    /** The stiffness ratios G that stand for a fixed and a pinned end. */
    private static final double FIXED = 1;

    private static final double PINNED = 10;

    private final ElasticModel frame;
    private final Rules rules;
    private final Joints joints;
    private final List<Loads> combinations;
    private final Section[] sections;

    /**
     * @param earthquakes the peak member forces of each case of shaking
     * @param sections those of the neighbours, one a member. The caller updates it as it chooses.
     */
    MemberChecks(ElasticModel frame, Rules rules, List<double[]> earthquakes, Section[] sections) {
        this.frame = frame;
        this.rules = rules;
        this.sections = sections;
        joints = new Joints(frame);
        combinations = Loads.combinations(frame, rules.vertical(), earthquakes);
    }

    Ratios of(int index, Section section) {
        Strengths strengths = strengths(index, section);
        boolean beam = member(index).label().kind() == Kind.BEAM;
        return combinations.stream()
                .map(loads -> beam ? beam(index, strengths, loads) : column(index, strengths, loads))
                .reduce(Ratios::envelope)
                .orElseThrow();
    }

    /** Whether a column of this section is at least as deep as the one that stands on it. */
    boolean carries(int index, Section section) {
        List<Integer> columns = joints.columns(member(index).member().end());
        return member(index).label().kind() == Kind.BEAM
                || columns.size() < 2
                || depth(section) >= depth(sections[columns.get(1)]);
    }

    private Ratios beam(int index, Strengths strengths, Loads loads) {
        Element beam = member(index);
        double[] gravity = loads.forces().get(index);
        double span = loads.gravity().on(beam.member()).spanMoment();
        double moment = 0;
        for (int station = 0; station <= STATIONS; station++) {
            double x = (double) station / STATIONS;
            double sagging =
                    4 * span * x * (1 - x) - gravity[Element.STRONG] * (1 - x) + gravity[Element.STRONG + 1] * x;
            double sway = loads.peak(Force.MOMENT_START, index) * (1 - x) - loads.peak(Force.MOMENT_END, index) * x;
            moment = Math.max(moment, Math.abs(sagging) + Math.abs(sway));
        }
        double shear = loads.shakes()
                ? hingeShear(beam, strengths, loads)
                : loads.reaction(beam)
                        + Math.abs(gravity[Element.STRONG] + gravity[Element.STRONG + 1]) / beam.length();
        double unbraced = Math.min(beam.length(), strengths.bracing(rules.expectedYield()));
        return new Ratios(
                moment / strengths.bending(unbraced),
                shear / strengths.shear(),
                0,
                0,
                strengths.compactness(0, rules.expectedYield()));
    }

    /** The shear with a hinge at each column's face: AISC 341-16, E3.6d. */
    private double hingeShear(Element beam, Strengths strengths, Loads loads) {
        double faces = (depth(sections[joints.columns(beam.member().start()).get(0)])
                        + depth(sections[joints.columns(beam.member().end()).get(0)]))
                / 2;
        return loads.reaction(beam) + 2 * hingeMoment(strengths) / Math.max(beam.length() - faces, beam.length() / 10);
    }

    private double hingeMoment(Strengths beam) {
        return STRAIN_HARDENING * rules.expectedYield() * beam.plasticMoment();
    }

    private Ratios column(int index, Strengths strengths, Loads loads) {
        Section section = strengths.section();
        double length = member(index).length();
        double[] gravity = loads.forces().get(index);
        double weight = -gravity[Element.AXIAL];
        double swing = loads.peak(Force.AXIAL, index);
        double buckling = strengths.compression(
                length * effectiveLength(index, section, false), length * effectiveLength(index, section, true));
        double strong =
                amplifier(weight + swing, strengths.modulus(), section.inertia(), length) / strengths.bending(length);
        double weak =
                amplifier(weight + swing, strengths.modulus(), section.weakInertia(), length) / strengths.weakBending();
        double foot = strong * (Math.abs(gravity[Element.STRONG]) + loads.peak(Force.MOMENT_START, index))
                + weak * (Math.abs(gravity[Element.WEAK]) + loads.peak(Force.WEAK_MOMENT_START, index));
        double top = strong * (Math.abs(gravity[Element.STRONG + 1]) + loads.peak(Force.MOMENT_END, index))
                + weak * (Math.abs(gravity[Element.WEAK + 1]) + loads.peak(Force.WEAK_MOMENT_END, index));
        double shear = Math.abs(gravity[Element.STRONG] + gravity[Element.STRONG + 1]) / length
                + loads.peak(Force.SHEAR, index);
        double weakShear = Math.abs(gravity[Element.WEAK] + gravity[Element.WEAK + 1]) / length
                + loads.peak(Force.WEAK_SHEAR, index);
        double amplified = rules.omega() * swing;
        return new Ratios(
                Strengths.interaction(
                        Math.max((weight + swing) / buckling, (swing - weight) / strengths.tension()),
                        Math.max(foot, top)),
                Math.max(shear / strengths.shear(), weakShear / strengths.weakShear()),
                Math.max((weight + amplified) / buckling, (amplified - weight) / strengths.tension()),
                loads.shakes()
                        ? strongColumn(index, section, loads, Math.max(0, weight + amplified), weight + swing)
                        : 0,
                strengths.compactness(Math.max(0, weight + amplified), rules.expectedYield()));
    }

    /** B1 of AISC 360-16, Appendix 8, with C_m = 1. Past Euler's load it is large, not infinite. */
    private static double amplifier(double compression, double modulus, double inertia, double length) {
        double euler = Buckling.euler(modulus, inertia, length);
        return 1 / Math.max(0.01, 1 - Math.max(0, compression) / euler);
    }

    private double effectiveLength(int index, Section section, boolean weak) {
        Element column = member(index);
        return swayFactor(
                restraint(column.member().start(), index, section, weak),
                restraint(column.member().end(), index, section, weak));
    }

    /** K of the alignment chart for frames that sway, in the closed form of Dumonteil (1992). */
    static double swayFactor(double foot, double top) {
        return Math.sqrt((1.6 * foot * top + 4 * (foot + top) + 7.5) / (foot + top + 7.5));
    }

    /** G, with the trial section above and below the joint. */
    private double restraint(int joint, int index, Section section, boolean weak) {
        if (frame.model().nodes().get(joint).support() == Support.FIXED) {
            return FIXED;
        }
        double columns = 0;
        for (int column : joints.columns(joint)) {
            columns += (weak ? section.weakInertia() : section.inertia())
                    / member(column).length();
        }
        double beams = 0;
        for (int beam : joints.beams(joint)) {
            beams += Math.pow(joints.projection(beam, index, weak), 2)
                    * sections[beam].inertia()
                    / member(beam).length();
        }
        return Math.min(PINNED, columns / beams);
    }

    /** AISC 341-16, E3.4a, about each axis. The columns at a joint take equal shares; a lightly loaded roof joint is exempt. */
    private double strongColumn(int index, Section section, Loads loads, double amplified, double compression) {
        Element column = member(index);
        double yieldStress = column.member().material().yieldStress();
        double stress = Math.max(0.01 * yieldStress, yieldStress - amplified / section.area());
        boolean light = compression < 0.3 * yieldStress * section.area();
        double worst = 0;
        for (int joint : new int[] {column.member().start(), column.member().end()}) {
            int sharing = joints.columns(joint).size();
            if (sharing == 1 && light) {
                continue;
            }
            double strong = 0;
            double weak = 0;
            for (int beam : joints.beams(joint)) {
                Strengths strengths = strengths(beam, sections[beam]);
                double moment =
                        hingeMoment(strengths) + hingeShear(member(beam), strengths, loads) * depth(section) / 2;
                strong += moment * joints.projection(beam, index, false) / section.plasticModulus();
                weak += moment * joints.projection(beam, index, true) / section.weakPlasticModulus();
            }
            worst = Math.max(worst, Math.max(strong, weak) / (sharing * stress));
        }
        return rules.strongColumn() * worst;
    }

    private static double depth(Section section) {
        Section.Plates plates = section.plates();
        return plates == null ? 0 : plates.depth();
    }

    private Strengths strengths(int index, Section section) {
        return Strengths.of(section, member(index).member().material());
    }

    private Element member(int index) {
        return frame.elements().get(index);
    }
}
