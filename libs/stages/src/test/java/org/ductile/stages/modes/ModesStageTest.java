package org.ductile.stages.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ductile.core.Numbers.list;
import static org.ductile.stages.modes.BuildingRequests.assertRefused;
import static org.ductile.stages.modes.BuildingRequests.assertWarns;
import static org.ductile.stages.modes.BuildingRequests.twoStoreys;
import static org.ductile.stages.modes.BuildingRequests.withModes;

import java.util.List;
import org.ductile.events.MatrixStructure;
import org.ductile.events.ModeOptions;
import org.ductile.events.ModeResult;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.stages.ModesStage;
import org.junit.jupiter.api.Test;

class ModesStageTest {
    private final Request request = twoStoreys();

    @Test
    void reportsTheModesAskedFor() {
        request.setModes(new ModeOptions(1));

        List<ModeResult> modes = withModes(request).getDraft().getModes();

        assertThat(modes).hasSize(1);
        assertThat(modes.get(0).getPeriod()).isCloseTo(Math.PI / 5, within(1e-12));
        assertThat(modes.get(0).getMassRatio().getX()).isCloseTo(8.0 / 9, within(1e-12));
        assertThat(modes.get(0).getParticipation().getX()).isCloseTo(4.0 / 3, within(1e-12));
        assertThat(modes.get(0).getEffectiveHeight().getX()).isCloseTo(6, within(1e-12));
        assertThat(modes.get(0).getShape().getX()).endsWith(1.0);
    }

    @Test
    void warnsOfMoreModesThanThereAre() {
        request.setModes(new ModeOptions(3));

        assertWarns(withModes(request), "only 2");
    }

    @Test
    void refusalsGiveTheFullPath() {
        assertRefused("structure", () -> ModesStage.check(Request.newBuilder().build()));
        request.setDirection(90);
        assertRefused("direction", () -> ModesStage.check(request));
        request.setDirection(0);
        request.getStructure().getShear().setMasses(list(1));
        assertRefused("structure.shear.masses", () -> ModesStage.check(request));
        MatrixStructure unstable = new MatrixStructure(list(3, 3), list(1, 1), List.of(list(1, -2), list(-2, 1)));
        request.setStructure(Structure.newBuilder().setMatrices(unstable).build());
        assertRefused("structure.matrices.stiffness", () -> withModes(request));
    }
}
