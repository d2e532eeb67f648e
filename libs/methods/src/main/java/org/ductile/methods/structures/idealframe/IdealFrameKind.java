package org.ductile.methods.structures.idealframe;

import java.util.Collections;
import java.util.List;
import org.ductile.core.AnalysisException;
import org.ductile.core.InvalidInputException;
import org.ductile.core.Numbers;
import org.ductile.events.IdealFrameStructure;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.structure.Building;
import org.ductile.structure.ideal.IdealFrame;

/** A one-bay frame with a given first period. It stays elastic. */
public final class IdealFrameKind implements StructureKind {
    /** From this ρ on, the uniform frame's second frequency ratio is within 3% of a shear beam's. */
    private static final double SHEAR_BEAM_RHO = 2;

    private final Building building;
    private final double rho;

    public IdealFrameKind(IdealFrameStructure frame) {
        rho = frame.getRho();
        List<Double> inertias = frame.getInertias().isEmpty()
                ? Collections.nCopies(frame.getMasses().size(), 1.0)
                : frame.getInertias();
        try {
            building = IdealFrame.of(
                    frame.getPeriod(),
                    frame.getRho(),
                    frame.getStoreyHeight(),
                    Numbers.array(frame.getMasses()),
                    Numbers.array(inertias));
        } catch (AnalysisException e) {
            // Checking this structure already solves its modes, and a check refuses.
            throw new InvalidInputException(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Building building(double direction) {
        return building;
    }

    @Override
    public boolean isShearBeam() {
        return rho >= SHEAR_BEAM_RHO;
    }

    @Override
    public boolean hasGivenPeriods() {
        return true;
    }
}
