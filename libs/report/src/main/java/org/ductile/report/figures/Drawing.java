package org.ductile.report.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ductile.core.Numbers;

/** A drawing to scale, as SVG. Positions are in metres with y upward; offsets and sizes are in pixels. */
public final class Drawing implements Figure {
    private static final double WIDTH = 452;

    /** Room for the labels beside it, and for those under it. */
    private static final double MARGIN = 66;

    private static final double FOOT = 75;

    /** In pixels, as the page writes them. */
    public sealed interface Shape {
        default String kind() {
            return getClass().getSimpleName();
        }
    }

    record Line(String style, String x1, String y1, String x2, String y2, String tooltip) implements Shape {}

    record Dot(String style, String x, String y, String radius, String tooltip) implements Shape {}

    record Label(String text, String anchor, String x, String y) implements Shape {}

    public record Key(String style, String text) {}

    public final String title;
    public final String caption;
    public final List<Shape> shapes = new ArrayList<>();
    public final List<Key> legend = new ArrayList<>();
    private final double scale;
    private final double height;
    private final double left;
    private final double top;

    Drawing(String title, String caption, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
        this.title = title;
        this.caption = caption;
        double across = Math.max(1, xs.getMax() - xs.getMin());
        double up = Math.max(1, ys.getMax() - ys.getMin());
        double room = up > Math.max(2 * across, 30) ? 640 : 300;
        scale = Math.min((WIDTH - 2 * MARGIN) / across, room / up);
        height = up * scale + FOOT;
        left = (xs.getMin() + xs.getMax()) / 2 - WIDTH / 2 / scale;
        top = (ys.getMin() + ys.getMax()) / 2 + (height / 2 - 6) / scale;
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        line(style, x1, y1, x2, y2, "");
    }

    void line(String style, double x1, double y1, double x2, double y2, String tooltip) {
        shapes.add(new Line(style, x(x1, 0), y(y1, 0), x(x2, 0), y(y2, 0), tooltip));
    }

    void dot(String style, double x, double y, double radius, String tooltip) {
        shapes.add(new Dot(style, x(x, 0), y(y, 0), Numbers.text(radius), tooltip));
    }

    /** The anchor is start, middle or end. */
    void label(String text, String anchor, double x, double y, double right, double down) {
        shapes.add(new Label(text, anchor, x(x, right), y(y, down + 4)));
    }

    /** Once for each style. A dot's style starts with {@code points}. */
    void key(String style, String text) {
        Key key = new Key(style, text);
        if (!legend.contains(key)) {
            legend.add(key);
        }
    }

    double metres(double pixels) {
        return pixels / scale;
    }

    private String x(double x, double offset) {
        return Numbers.text((x - left) * scale + offset);
    }

    private String y(double y, double offset) {
        return Numbers.text((top - y) * scale + offset);
    }

    @Override
    public String template() {
        return "drawing";
    }

    /** Its width and height. */
    public String size() {
        return Numbers.text(WIDTH) + " " + Numbers.text(height);
    }
}
