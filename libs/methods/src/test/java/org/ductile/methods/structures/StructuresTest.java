package org.ductile.methods.structures;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ductile.events.Request;
import org.ductile.events.Structure;
import org.ductile.methods.histories.BuildingHistory;
import org.ductile.methods.structures.common.Strengths;
import org.ductile.methods.structures.common.StructureKind;
import org.ductile.methods.structures.common.Yielding;
import org.ductile.motion.Accelerogram;
import org.ductile.stages.json.EventJson;
import org.ductile.structure.Mode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every kind of structure. */
class StructuresTest {
    private static final Map<String, String> EXAMPLES = Map.of(
            "shear",
            "{heights: [4, 3], masses: [100, 80], stiffnesses: [9000, 7000], strengths: [300, 200]}",
            "modal",
            "{mass: 180, periods: [1, 0.4], massRatios: [0.9, 0.1]}",
            "matrices",
            "{heights: [4, 3], masses: [100, 80], stiffness: [[16000, -7000], [-7000, 7000]]}",
            "idealFrame",
            "{period: 1, rho: 0.125, storeyHeight: 3, masses: [100, 80]}",
            "frame",
            "{grid: {x: [0, 6], y: [0, 5]}, storeys: [{height: 4, mass: 180, column: BOX280x20, beam: IPE400}]}",
            "model",
            """
{planar: true, floors: [{z: 4, mass: 180}], members: [{from: foot, to: top, section: W14x90}],
 nodes: [{name: foot, x: 0, z: 0, support: fixed}, {name: top, x: 0, z: 4}]}""",
            "wallPlan",
            """
                    {height: 9, mass: 180, inertia: 9000, walls: [{x: 0, y: -5, angle: 0, stiffness: 9000, strength: 300},
                      {x: 0, y: 5, angle: 0, stiffness: 7000, strength: 200}, {x: 4, y: 0, angle: 90, stiffness: 8000, strength: 250}]}""");

    static Stream<String> kinds() {
        return ((List<?>) Structure.getClassSchema().getObjectProp("oneOf"))
                .stream().map(Object::toString);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itsSizeCountsItsModesAndTheyHoldAllItsMass(String name) {
        StructureKind kind = Structures.of(example(name));
        List<Mode> modes = kind.building(0).modes();

        assertThat(modes).hasSize(kind.size().freedoms());
        assertThat(Mode.totalMass(modes)).isCloseTo(180, within(1e-6));
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itIsBuiltOnceForAllCopiesAndAgainOnceChanged(String name) {
        Structure structure = example(name);
        StructureKind kind = Structures.of(structure);
        assertThat(Structures.of(example(name))).isSameAs(kind);

        structure.setDamping(0.02);
        assertThat(Structures.of(structure)).isNotSameAs(kind);
        assertThat(Structures.of(example(name))).isSameAs(kind);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void itYieldsOrRefusesByName(String name) {
        Request request = Request.newBuilder().setStructure(example(name)).build();
        if (Structures.of(request) instanceof Yielding) {
            assertThat(Structures.yielding(request, "field").hinged(0).canYield())
                    .isTrue();
        } else {
            assertThatThrownBy(() -> Structures.yielding(request, "field"))
                    .hasMessageStartingWith("field: needs a structure that can yield");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"shear", "wallPlan"})
    void newStrengthsGoIntoACopy(String name) {
        Strengths given = (Strengths) Structures.of(example(name));
        List<Double> doubled =
                given.strengths("field").stream().map(strength -> 2 * strength).toList();

        assertThat(((Strengths) Structures.of(given.withStrengths(doubled))).strengths("field"))
                .isEqualTo(doubled);
        assertThat(given.strengths("field")).startsWith(300.0, 200.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"shear", "matrices"})
    void aPlanarHistoryRefusesASecondMotion(String name) {
        BuildingHistory history = new BuildingHistory(
                Request.newBuilder().setStructure(example(name)).build());
        Accelerogram pulse = new Accelerogram(0.01, new double[] {0, 0.1, -0.1, 0});

        assertThatThrownBy(() -> history.under(pulse, pulse)).hasMessage("this history takes no second motion");
    }

    private static Structure example(String name) {
        assertThat(EXAMPLES).containsKey(name);
        return EventJson.read((name + ": " + EXAMPLES.get(name)).getBytes(UTF_8), Structure.class);
    }
}
