package org.ductile.stages.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ductile.core.Units;

/** A seeded frame with moment frames, gravity bays and braces, written as a frame and, by this class, as a model. */
final class RandomFrame {
    private static final String HINGES = "hinges: {model: %s, hardening: 0.03}";
    private static final double PRESSURE = 6;

    private final int lines;
    private final int rows;
    private final double bay;
    private final double[] heights;
    private final boolean allRigid;
    private final boolean pinnedBase;
    private final String pattern;
    private final boolean loaded;
    private final String hinges;

    RandomFrame(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        lines = random.nextInt(2, 5);
        rows = random.nextInt(2, 4);
        bay = random.nextDouble(5, 8);
        heights = random.doubles(random.nextInt(1, 4), 3, 4.5).toArray();
        allRigid = seed % 3 == 0;
        loaded = seed % 3 == 1;
        pinnedBase = random.nextBoolean();
        pattern = !loaded && random.nextBoolean() ? "chevron" : "diagonal";
        hinges = HINGES.formatted(random.nextBoolean() ? "bilinear" : "asce41");
    }

    /** Its moment frames are the first and the last row, and its braces stand in the first bay of the outer lines. */
    String frame() {
        String last = name(lines - 1, 0).substring(0, 1);
        List<String> storeys = Arrays.stream(heights)
                .mapToObj(height -> "{height: %s, %s, centre: [5, 3], column: HEB360, beam: IPE450, braceArea: 0.003%s}"
                        .formatted(
                                height,
                                loaded ? "deadLoad: " + PRESSURE : "mass: 90",
                                allRigid ? "" : ", gravityColumn: HEB260, gravityBeam: IPE400"))
                .toList();
        return "structure: {frame: {grid: {x: %s, y: %s}, base: %s, %s, storeys: %s, bracedBays: [{bay: A1-A2, pattern: %s}, {bay: %s1-%s2, pattern: %s}%s]%s}}\n"
                .formatted(
                        positions(lines),
                        positions(rows),
                        pinnedBase ? "pinned" : "fixed",
                        hinges,
                        storeys,
                        pattern,
                        last,
                        last,
                        pattern,
                        loaded
                                ? ", {bay: A1-B1, pattern: diagonal}, {bay: A%s-B%s, pattern: diagonal}"
                                        .formatted(rows, rows)
                                : "",
                        allRigid
                                ? ""
                                : loaded
                                        ? ", momentFrames: []"
                                        : ", momentFrames: [A1-%s1, %s%s-A%s]".formatted(last, last, rows, rows));
    }

    /**
     * A square panel puts a triangle of load on each beam, and a model's loads are even. The two act alike only on a
     * pinned beam, so a frame with loads has no moment frames, and diagonals in the first bay of its outer rows too.
     */
    String model() {
        List<String> nodes = new ArrayList<>();
        List<String> members = new ArrayList<>();
        List<String> floors = new ArrayList<>();
        double z = 0;
        for (int level = 0; level <= heights.length; level++) {
            for (int row = 0; row < rows; row++) {
                for (int line = 0; line < lines; line++) {
                    String support = pinnedBase || !isRigid(row) ? "pinned" : "fixed";
                    nodes.add("{name: %s, x: %s, y: %s, z: %s%s}"
                            .formatted(
                                    node(line, row, level),
                                    line * bay,
                                    row * bay,
                                    z,
                                    level == 0 ? ", support: " + support : ""));
                    if (level > 0) {
                        addMembers(line, row, level, z, nodes, members);
                    }
                }
            }
            if (level > 0) {
                floors.add("{z: %s, centre: [5, 3], mass: %s}"
                        .formatted(z, loaded ? PRESSURE * (lines - 1) * (rows - 1) * bay * bay / Units.G : 90));
            }
            z += level < heights.length ? heights[level] : 0;
        }
        return "structure: {model: {%s, nodes: %s, members: %s, floors: %s}}\n"
                .formatted(hinges, nodes, members, floors);
    }

    private void addMembers(int line, int row, int level, double z, List<String> nodes, List<String> members) {
        String here = node(line, row, level);
        members.add(member(node(line, row, level - 1), here, "section: " + (isRigid(row) ? "HEB360" : "HEB260")));
        if (line > 0) {
            members.add(member(node(line - 1, row, level), here, beam(isRigid(row), "both", row % (rows - 1) == 0)));
        }
        String brace = "kind: brb, area: 0.003";
        if (loaded && line == 1 && row % (rows - 1) == 0) {
            members.add(member(node(0, row, level - 1), here, brace));
        }
        if (row == 0) {
            return;
        }
        String before = node(line, row - 1, level);
        boolean outer = line % (lines - 1) == 0;
        if (row == 1 && outer && pattern.equals("chevron")) {
            String middle = "m" + here;
            nodes.add("{name: %s, x: %s, y: %s, z: %s}".formatted(middle, line * bay, bay / 2, z));
            members.add(member(before, middle, beam(allRigid, "start", true)));
            members.add(member(middle, here, beam(allRigid, "end", true)));
            members.add(member(node(line, 0, level - 1), middle, brace));
            members.add(member(node(line, 1, level - 1), middle, brace));
            return;
        }
        members.add(member(before, here, beam(allRigid, "both", outer)));
        if (row == 1 && outer) {
            members.add(member(node(line, 0, level - 1), here, brace));
        }
    }

    private String beam(boolean rigid, String pins, boolean outer) {
        return (rigid ? "section: IPE450" : "section: IPE400, pinned: " + pins) + ", deadLoad: "
                + (loaded ? (outer ? 1 : 2) * PRESSURE * bay / 4 : 0);
    }

    private boolean isRigid(int row) {
        return allRigid || (!loaded && row % (rows - 1) == 0);
    }

    private List<Double> positions(int count) {
        return IntStream.range(0, count).mapToObj(i -> i * bay).toList();
    }

    private static String member(String from, String to, String rest) {
        return "{from: %s, to: %s, %s}".formatted(from, to, rest);
    }

    private static String node(int line, int row, int level) {
        return name(line, row) + "_" + level;
    }

    private static String name(int line, int row) {
        return Character.toString('A' + line) + (row + 1);
    }
}
