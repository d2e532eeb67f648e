package org.ductile.methods.structures.frame;

import java.util.List;
import java.util.Objects;
import org.ductile.assessment.hinges.FrameModel;
import org.ductile.assessment.hinges.HingedModel;
import org.ductile.assessment.history.HingePeaks;
import org.ductile.core.InvalidInputException;
import org.ductile.events.FrameStructure;
import org.ductile.events.HingeModel;
import org.ductile.events.Hinges;
import org.ductile.events.HistoryOptions;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.Structure;
import org.ductile.methods.cost.StructureSize;
import org.ductile.methods.structures.common.HingeAnalysis;
import org.ductile.methods.structures.common.HingeReports;
import org.ductile.methods.structures.common.HistoryAnalysis;
import org.ductile.methods.structures.common.Sizable;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.methods.units.UnitSlips;
import org.ductile.structure.frame.Frame;
import org.ductile.structure.frame.Member;
import org.ductile.structure.section.Section;
import org.ductile.structure.spatial.Direction;
import org.ductile.structure.spatial.SpatialBuilding;

/** A three-dimensional steel frame, with a hinge at each end of each member. */
public final class FrameKind implements StructureKind, Yielding, Sizable {
    private final Structure structure;
    private final FrameStructure given;
    private final Frame frame;

    public FrameKind(Structure structure, FrameStructure given) {
        this.structure = structure;
        this.given = given;
        frame = Frames.of(given);
    }

    @Override
    public SpatialBuilding building(double direction) {
        return new SpatialBuilding(frame, Direction.of(direction));
    }

    @Override
    public StructureSize size() {
        int storeys = frame.storeys().size();
        int columns = frame.storeys().get(0).plan().columns().size();
        return new StructureSize(storeys, 3 * storeys, frame.members().size(), 3 * columns);
    }

    @Override
    public boolean isSpatial() {
        return true;
    }

    /** Where every storey has its load. */
    @Override
    public boolean hasPdelta() {
        return given.getStoreys().stream().allMatch(storey -> storey.getDeadLoad() > 0);
    }

    @Override
    public List<String> unitSlips() {
        return UnitSlips.ofFrame(given, frame);
    }

    @Override
    public void checkSize() {
        try {
            FrameModel.check(frame);
        } catch (InvalidInputException e) {
            throw e.within("structure.frame");
        }
    }

    @Override
    public HingedModel hinged(double direction) {
        Hinges hinges = Objects.requireNonNullElseGet(
                given.getHinges(), () -> Hinges.newBuilder().build());
        return FrameModel.of(frame, building(direction), hinges.getModel() == HingeModel.asce41, hinges.getHardening());
    }

    @Override
    public HistoryAnalysis history(double direction, HistoryOptions options) {
        return new HingeAnalysis(() -> hinged(direction), frame.floors(), options, structure.getDamping()) {
            @Override
            public boolean canYield() {
                return frame.members().stream()
                        .map(Member::section)
                        .anyMatch(section ->
                                Double.isFinite(Math.min(section.plasticModulus(), section.weakPlasticModulus())));
            }

            @Override
            protected void describe(HingePeaks peaks, HistoryPeaks result) {
                result.setHinges(HingeReports.report(peaks.hinges(), false));
            }
        };
    }

    @Override
    public boolean hasMemberHinges() {
        return true;
    }

    @Override
    public Frame frame() {
        return frame;
    }

    @Override
    public Structure withSections(Frame sized) {
        return SizedFrames.of(structure, sized);
    }

    @Override
    public void checkCandidates(List<Section> candidates) {
        SizedFrames.requireUnshadowed(given, candidates);
    }
}
