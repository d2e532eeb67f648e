package org.ductile.report.figures;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.ductile.core.Numbers;
import org.ductile.events.ByDirection;
import org.ductile.events.ModeResult;
import org.ductile.events.ModeShape;
import org.ductile.report.figures.Plot.Style;

/** Plots of the modes. */
public final class ModePlots {
    private static final int MOST_SHAPES = 4;
    private static final int MOST_BARS = 12;

    private ModePlots() {}

    public static List<Plot> of(List<ModeResult> modes) {
        boolean spatial = modes.get(0).getMassRatio().getY() != null;
        List<ByDirection> ratios =
                modes.stream().limit(MOST_BARS).map(ModeResult::getMassRatio).toList();
        Plot masses = new Plot("Effective modal mass", "Mode", "Share of the mass (%)")
                .add(Style.BARS, "Along x", Plot.counted(ratios, ratio -> 100 * ratio.getX()));
        if (!spatial) {
            return List.of(shapes("Mode shapes", modes, ModeShape::getX, ByDirection::getX, 0), masses);
        }
        masses.add(Style.PALE_BARS, "Along y", Plot.counted(ratios, ratio -> 100 * y(ratio)));
        return List.of(
                shapes("Mode shapes along x", modes, ModeShape::getX, ByDirection::getX, 0.005),
                shapes("Mode shapes along y", modes, ModeShape::getY, ModePlots::y, 0.005),
                masses);
    }

    /** The first modes with at least a share of the mass along one direction. A single floor has no shape to show. */
    private static Plot shapes(
            String title,
            List<ModeResult> modes,
            Function<ModeShape, List<Double>> part,
            ToDoubleFunction<ByDirection> along,
            double least) {
        Plot plot = Plot.profile(title, "Displacement over its peak (ratio)");
        for (int i = 0; i < modes.size() && plot.series.size() < MOST_SHAPES; i++) {
            ModeResult mode = modes.get(i);
            List<Double> shape = mode.getShape() == null ? List.of() : part.apply(mode.getShape());
            if (shape.size() > 1 && along.applyAsDouble(mode.getMassRatio()) >= least) {
                double peak = Math.copySign(Numbers.peak(Numbers.array(shape)), shape.get(shape.size() - 1));
                plot.line(
                        "Mode " + (i + 1) + ", " + Numbers.text(mode.getPeriod()) + " s",
                        Plot.floors(shape.stream().map(value -> value / peak).toList()));
            }
        }
        return plot;
    }

    private static double y(ByDirection value) {
        return Objects.requireNonNullElse(value.getY(), 0.0);
    }
}
