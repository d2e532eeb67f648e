package org.ductile.structure.frame;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ductile.structure.frame.Plan.Beam;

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
    void spread(Map<Beam, SpanLoad> loads) {
        List<double[]> points = points();
        Beam[] around = beams.toArray(Beam[]::new);
        double[] lengths = beams.stream().mapToDouble(Beam::length).toArray();
        SpanLoad[] shares = beams.stream()
                .map(beam -> loads.getOrDefault(beam, SpanLoad.NONE))
                .toArray(SpanLoad[]::new);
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
                    SpanLoad unit = SpanLoad.point(around[i].along(point[0], point[1]), lengths[i]);
                    shares[i] = shares[i].plus(unit, area / points.size() / nearest);
                }
            }
        }
        for (int i = 0; i < around.length; i++) {
            loads.put(around[i], shares[i]);
        }
    }

    private List<double[]> points() {
        Path2D outline = new Path2D.Double();
        outline.moveTo(edges.get(0).start().x(), edges.get(0).start().y());
        edges.forEach(edge -> outline.lineTo(edge.end().x(), edge.end().y()));
        Rectangle2D box = outline.getBounds2D();
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < SAMPLES; i++) {
            for (int j = 0; j < SAMPLES; j++) {
                double[] point = {
                    box.getX() + (i + 0.5) / SAMPLES * box.getWidth(),
                    box.getY() + (j + 0.5) / SAMPLES * box.getHeight()
                };
                if (outline.contains(point[0], point[1])) {
                    points.add(point);
                }
            }
        }
        if (points.isEmpty()) {
            points.add(new double[] {box.getCenterX(), box.getCenterY()});
        }
        return points;
    }
}
