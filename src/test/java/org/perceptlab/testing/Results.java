package org.perceptlab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.perceptlab.lab.Axis;
import org.perceptlab.lab.Figure;
import org.perceptlab.lab.Layer;
import org.perceptlab.lab.Names;
import org.perceptlab.lab.Result;

/** What must hold of every experiment's result, at any settings. */
public final class Results {
    private Results() {}

    public static Figure figure(Result result, String id) {
        return Names.find("figure", id, result.figures(), Figure::id);
    }

    /** As {@link #assertSound}, and what a figure draws lies at least in part within its axes. */
    public static void assertPresentable(Result result) {
        assertSound(result, Results::isOn);
    }

    /** Each key number has a value or a reason, each table can be built, and each figure draws or says something. */
    public static void assertSound(Result result) {
        assertSound(result, (axis, value) -> Double.isFinite(value));
    }

    private static void assertSound(Result result, BiPredicate<Axis, Double> visible) {
        String context = result.settings().toString();
        assertThat(result.readings())
                .as(context)
                .allMatch(
                        reading -> reading.value() != null || !reading.remark().isEmpty());
        result.tableNames().forEach(result::table);
        result.figures().forEach(figure -> assertSound(figure, visible, figure.id() + " of " + context));
    }

    private static void assertSound(Figure figure, BiPredicate<Axis, Double> visible, String context) {
        assertThat(List.of(figure.x(), figure.y())).as(context).noneMatch(Results::isBroken);
        assertThat(figure.layers().stream().anyMatch(Results::isBroken))
                .as("a broken layer in %s", context)
                .isFalse();
        boolean draws = figure.layers().stream().anyMatch(layer -> shows(figure, layer, visible));
        assertThat(draws || !figure.message().isEmpty())
                .as("something to see in %s", context)
                .isTrue();
    }

    /** An end that is left to the data is NaN, and passes. */
    private static boolean isBroken(Axis axis) {
        return axis.min() >= axis.max()
                || (axis.log() && axis.min() <= 0)
                || Double.isInfinite(axis.max())
                || Double.isInfinite(axis.max() - axis.min());
    }

    private static boolean isBroken(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return line.x().length != line.y().length;
        }
        return layer instanceof Layer.Heatmap heatmap
                && Arrays.stream(heatmap.values()).anyMatch(Double::isInfinite);
    }

    private static boolean shows(Figure figure, Layer layer, BiPredicate<Axis, Double> visible) {
        if (layer instanceof Layer.Line line) {
            return anyVisible(figure, line.x(), line.y(), visible);
        }
        if (layer instanceof Layer.Points points) {
            return anyVisible(figure, points.x(), points.y(), visible);
        }
        if (layer instanceof Layer.Bars bars) {
            return Arrays.stream(bars.heights()).anyMatch(Double::isFinite);
        }
        return layer instanceof Layer.Heatmap || layer instanceof Layer.Dots || layer instanceof Layer.Circle;
    }

    private static boolean anyVisible(Figure figure, double[] x, double[] y, BiPredicate<Axis, Double> visible) {
        return IntStream.range(0, x.length)
                .anyMatch(i -> visible.test(figure.x(), x[i]) && visible.test(figure.y(), y[i]));
    }

    private static boolean isOn(Axis axis, double value) {
        return Double.isFinite(value) && !(value < axis.min() || value > axis.max()) && (!axis.log() || value > 0);
    }
}
