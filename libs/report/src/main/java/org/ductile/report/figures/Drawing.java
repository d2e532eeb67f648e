package org.ductile.report.figures;

import java.util.DoubleSummaryStatistics;
import org.ductile.core.Numbers;

/** A drawing to scale, as SVG. Positions are in metres with y upward; offsets and sizes are in pixels. */
public final class Drawing implements Figure {
    private static final double WIDTH = 420;
    private static final double MARGIN = 50;

    public final String title;
    private final Html shapes = new Html();
    private final Html legend = new Html();
    private final String caption;
    private final double scale;
    private final double height;
    private final double left;
    private final double top;

    Drawing(String title, String caption, DoubleSummaryStatistics xs, DoubleSummaryStatistics ys) {
        this.title = title;
        this.caption = caption;
        double across = Math.max(1, xs.getMax() - xs.getMin());
        double up = Math.max(1, ys.getMax() - ys.getMin());
        double room = up > 2 * across ? 640 : 300;
        scale = Math.min((WIDTH - 2 * MARGIN) / across, room / up);
        height = up * scale + 1.5 * MARGIN;
        left = (xs.getMin() + xs.getMax()) / 2 - WIDTH / 2 / scale;
        top = (ys.getMin() + ys.getMax()) / 2 + (height / 2 - 6) / scale;
    }

    void line(String style, double x1, double y1, double x2, double y2) {
        shapes.element("line", "", "class", style, "x1", x(x1, 0), "y1", y(y1, 0), "x2", x(x2, 0), "y2", y(y2, 0));
    }

    void dot(String style, double x, double y, double radius, String tooltip) {
        shapes.open("circle", "class", style, "cx", x(x, 0), "cy", y(y, 0), "r", Numbers.text(radius))
                .element("title", tooltip)
                .close("circle");
    }

    /** The anchor is start, middle or end. */
    void label(String text, String anchor, double x, double y, double right, double down) {
        shapes.element("text", text, "text-anchor", anchor, "x", x(x, right), "y", y(y, down + 4));
    }

    void key(String style, String text) {
        legend.open("li")
                .element("i", "", "class", "points " + style)
                .text(text)
                .close("li");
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
    public void write(Html html) {
        html.open("figure")
                .element("h3", title)
                .open("ul", "class", "legend")
                .markup(legend.toString())
                .close("ul")
                .open(
                        "svg",
                        "class",
                        "drawing",
                        "role",
                        "img",
                        "aria-label",
                        title,
                        "viewBox",
                        "0 0 " + Numbers.text(WIDTH) + " " + Numbers.text(height))
                .markup(shapes.toString())
                .close("svg")
                .element("figcaption", caption)
                .close("figure");
    }
}
