package org.ductile.stages.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import org.ductile.events.Result;
import org.ductile.stages.Requests;

/** One storey on four box columns under a rigid roof, for which closed forms exist. */
final class Portal {
    static final double HEIGHT = 4;
    static final double SPAN = 20;
    static final double E = 2e8;
    static final double FY = 345e3;
    static final double INERTIA = (Math.pow(0.3, 4) - Math.pow(0.26, 4)) / 12;
    static final double PLASTIC_MOMENT = FY * (Math.pow(0.3, 3) - Math.pow(0.26, 3)) / 4;
    static final double SQUASH_LOAD = FY * (0.3 * 0.3 - 0.26 * 0.26);
    static final double STIFFNESS = 4 * 12 * E * INERTIA / Math.pow(HEIGHT, 3);
    static final double STRENGTH = 8 * PLASTIC_MOMENT / HEIGHT;

    private Portal() {}

    /** With hinges that do not harden, and a weight in kN. */
    static String yaml(String model, double weight) {
        return """
                structure:
                  frame:
                    grid: {x: [0, 20], y: [0, 20]}
                    sections: [{name: rigid, area: 1, inertia: 1000, weakInertia: 1, torsion: 1}]
                    hinges: {model: %s, hardening: 0}
                    storeys: [{height: 4, mass: 500, deadLoad: %s, column: BOX300x20, beam: rigid}]
                """.formatted(model, weight / (SPAN * SPAN));
    }

    static Result run(String yaml) {
        Result result = Requests.run(yaml);
        assertThat(result.getError()).isNull();
        return result;
    }
}
