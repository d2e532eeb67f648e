package org.ductile.stages.model;

import static org.ductile.stages.model.ModelRuns.close;
import static org.ductile.stages.model.ModelRuns.succeeded;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ductile.events.HistoryPeaks;
import org.ductile.events.ModelMember;
import org.ductile.events.ModelNode;
import org.ductile.events.ModelStructure;
import org.ductile.events.PinnedEnds;
import org.ductile.events.PlanColumn;
import org.ductile.events.PushoverResult;
import org.ductile.events.Request;
import org.ductile.events.Result;
import org.ductile.stages.Requests;
import org.ductile.structure.spatial.Direction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not change an answer. Each property holds for seeded frames, and the last two for the irregular model too. */
class ModelPropertiesTest {
    private static final String ANALYSES = """
            direction: 25
            records: {inline: [{name: pulse, dt: 0.1, values: [0, 0.3, 0.6, 0.3, -0.3, -0.7, -0.4, 0.2, 0.5, 0.2, 0]}]}
            spectrum: {asce7: {sds: 1, sd1: 0.6, tl: 8}}
            design: {responseSpectrum: {reduction: 8}}
            evaluation: {history: {}, pushover: {pattern: triangular, roofDrifts: [0.002, 0.015], targetDrift: 0.015}}
            """;

    /** Hinges are iterated to a millionth of their strength, in the order of the members. */
    private static final double ITERATED = 2e-4;

    static IntStream seeds() {
        return IntStream.range(0, 16);
    }

    private static Request model(int seed) {
        return Requests.read((seed % 8 == 0 ? ModelRuns.irregular() : new RandomFrame(seed).model()) + ANALYSES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aFrameAgreesWithItsModel(int seed) {
        RandomFrame building = new RandomFrame(seed);
        assertAgree(succeeded(building.frame() + ANALYSES), succeeded(building.model() + ANALYSES), 1e-8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theOrderOfNodesMembersAndTheirEndsChangesNothing(int seed) {
        Request request = model(seed);
        ModelStructure model = request.getStructure().getModel();
        Random random = new Random(seed);
        model.setNodes(shuffled(model.getNodes(), random));
        model.setMembers(shuffled(model.getMembers(), random));
        model.setFloors(shuffled(model.getFloors(), random));
        model.getMembers().stream().filter(member -> random.nextBoolean()).forEach(ModelPropertiesTest::reverse);
        assertAgree(succeeded(request), succeeded(model(seed)), 1e-8);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void norDoesTurningAndMovingThePlan(int seed) {
        Request request = model(seed);
        ModelStructure model = request.getStructure().getModel();
        double degrees = new SplittableRandom(seed).nextDouble(-180, 180);
        Map<String, List<Double>> places = new HashMap<>();
        for (ModelNode node : model.getNodes()) {
            List<Double> at = turned(List.of(node.getX(), node.getY()), degrees);
            node.setX(at.get(0));
            node.setY(at.get(1));
            places.put(node.getName(), at);
        }
        model.getMembers().stream()
                .filter(member -> places.get(member.getFrom()).equals(places.get(member.getTo())))
                .forEach(column -> column.setAngle(Objects.requireNonNullElse(column.getAngle(), 0.0) + degrees));
        model.getFloors().forEach(floor -> floor.setCentre(turned(floor.getCentre(), degrees)));
        request.setDirection(request.getDirection() + degrees);
        assertAgree(succeeded(request), succeeded(model(seed)), 1e-8);
    }

    /** Its panels are triangles, and its loads give its masses. */
    @ParameterizedTest
    @ValueSource(doubles = {17, 90, -130})
    void norDoesTurningAFrame(double degrees) {
        assertAgree(succeeded(skewedFrame(degrees)), succeeded(skewedFrame(0)), 1e-8);
    }

    private static Request skewedFrame(double degrees) {
        Request request = Requests.read("""
                structure:
                  frame:
                    columns: [{name: A, x: 0, y: 0}, {name: B, x: 7, y: 0}, {name: C, x: 9, y: 6}, {name: D, x: 1, y: 5}]
                    beams: [[A, B], [B, C], [C, D], [D, A], [B, D]]
                    momentFrames: [A-B, C-D, A-D]
                    bracedBays: [{bay: B-C}]
                    storeys: [{height: 4, deadLoad: 9, column: HEB240, beam: IPE300, braceArea: 0.0006}]
                """ + ANALYSES);
        for (PlanColumn column : request.getStructure().getFrame().getColumns()) {
            List<Double> at = turned(List.of(column.getX(), column.getY()), degrees);
            column.setX(at.get(0));
            column.setY(at.get(1));
            column.setAngle(degrees);
        }
        request.setDirection(request.getDirection() + degrees);
        return request;
    }

    private static void assertAgree(Result actual, Result expected, double elastic) {
        close(ModelRuns.periods(actual), ModelRuns.periods(expected), elastic);
        close(actual.getDesign().getStoreyShears(), expected.getDesign().getStoreyShears(), 100 * elastic);
        close(moments(actual), moments(expected), 100 * elastic);
        double yielding = Math.max(ITERATED, 100 * elastic);
        PushoverResult pushed = actual.getEvaluation().getPushover();
        close(pushed.getBaseShears(), expected.getEvaluation().getPushover().getBaseShears(), yielding);
        close(pushed.getDuctilities(), expected.getEvaluation().getPushover().getDuctilities(), yielding);
        HistoryPeaks shaken = actual.getEvaluation().getHistory().getRecords().get(0);
        HistoryPeaks wanted = expected.getEvaluation().getHistory().getRecords().get(0);
        close(shaken.getDrifts(), wanted.getDrifts(), yielding);
        close(shaken.getEdgeDrifts(), wanted.getEdgeDrifts(), yielding);
        close(
                shaken.getBraceDuctilities().stream().sorted().toList(),
                wanted.getBraceDuctilities().stream().sorted().toList(),
                yielding);
    }

    private static List<Double> moments(Result result) {
        return result.getDesign().getMembers().stream()
                .flatMap(member -> member.getMoments().stream())
                .sorted()
                .toList();
    }

    private static <T> List<T> shuffled(List<T> items, Random random) {
        List<T> copy = new ArrayList<>(items);
        Collections.shuffle(copy, random);
        return copy;
    }

    private static void reverse(ModelMember member) {
        String from = member.getFrom();
        member.setFrom(member.getTo());
        member.setTo(from);
        if (member.getPinned() == PinnedEnds.start || member.getPinned() == PinnedEnds.end) {
            member.setPinned(member.getPinned() == PinnedEnds.start ? PinnedEnds.end : PinnedEnds.start);
        }
    }

    private static List<Double> turned(List<Double> point, double degrees) {
        Direction x = Direction.of(degrees);
        return List.of(
                300 + x.cos() * point.get(0) - x.sin() * point.get(1),
                -40 + x.sin() * point.get(0) + x.cos() * point.get(1));
    }
}
