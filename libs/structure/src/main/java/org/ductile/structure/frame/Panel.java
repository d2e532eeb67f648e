package org.ductile.structure.frame;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ductile.structure.frame.Plan.Beam;
import org.ductile.structure.frame.Plan.Column;
import org.ductile.structure.spatial.Direction;

/**
 * A piece of floor that no beam divides. Each of its points loads the nearest beam around it.
 *
 * @param edges its outline, anticlockwise
 * @param beams the beams along those edges, each once and in its own direction
 * @param area m²
 */
record Panel(List<Beam> edges, List<Beam> beams, double area) {
    private static final int SAMPLES = 30;
    /** Beams that are as near within this, in m, share a point. */
    private static final double TIE = 1e-6;

    /** Adds each beam's share of a floor load of 1 kN/m². */
    void spread(Map<Beam, BeamLoad> loads) {
        List<double[]> points = points();
        Beam[] around = beams.toArray(Beam[]::new);
        double[] lengths = beams.stream().mapToDouble(Beam::length).toArray();
        BeamLoad[] shares = beams.stream()
                .map(beam -> loads.getOrDefault(beam, BeamLoad.NONE))
                .toArray(BeamLoad[]::new);
        double[] distances = new double[around.length];
        for (double[] point : points) {
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < around.length; i++) {
                distances[i] = around[i].distance(point[0], point[1]);
                least = Math.min(least, distances[i]);
            }
            int nearest = 0;
            for (double distance : distances) {
                nearest += distance < least + TIE ? 1 : 0;
            }
            for (int i = 0; i < around.length; i++) {
                if (distances[i] < least + TIE) {
                    shares[i] = shares[i].plus(
                            area / points.size() / nearest, around[i].along(point[0], point[1]), lengths[i]);
                }
            }
        }
        for (int i = 0; i < around.length; i++) {
            loads.put(around[i], shares[i]);
        }
    }

    /** A grid that follows the longest edge, so that it turns with the plan. */
    private List<double[]> points() {
        Beam longest = Collections.max(edges, Comparator.comparingDouble(edge -> (float) edge.length()));
        Column origin = longest.start();
        Direction along = new Direction(
                (longest.end().x() - origin.x()) / longest.length(),
                (longest.end().y() - origin.y()) / longest.length());
        Path2D outline = new Path2D.Double();
        for (Beam edge : edges) {
            double x = along.along(edge.end().x() - origin.x(), edge.end().y() - origin.y());
            double y =
                    along.across().along(edge.end().x() - origin.x(), edge.end().y() - origin.y());
            if (outline.getCurrentPoint() == null) {
                outline.moveTo(x, y);
            }
            outline.lineTo(x, y);
        }
        Rectangle2D box = outline.getBounds2D();
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            for (int j = 0; j < SAMPLES; j++) {
                double x = box.getX() + (i + 0.5) / SAMPLES * box.getWidth();
                double y = box.getY() + (j + 0.5) / SAMPLES * box.getHeight();
                if (outline.intersects(x - TIE, y - TIE, 2 * TIE, 2 * TIE)) {
                    points.add(new double[] {x, y});
                }
            }
        }
        if (points.isEmpty()) {
            points.add(new double[] {box.getCenterX(), box.getCenterY()});
        }
        return points.stream()
                .map(point -> new double[] {
                    origin.x() + along.cos() * point[0] - along.sin() * point[1],
                    origin.y() + along.sin() * point[0] + along.cos() * point[1]
                })
                .toList();
    }
}
