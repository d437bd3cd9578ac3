package org.perceptlab.lab;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to draw, free of any toolkit. Later layers lie on top. All text is plain Unicode.
 *
 * @param id lower-case, the same from result to result; names the exported file
 * @param scale the colours of its heatmaps and dots
 * @param message a sentence shown across the plot, for when there is nothing to draw; or empty
 */
public record Figure(
        String id,
        String title,
        Axis x,
        Axis y,
        List<Layer> layers,
        Frame frame,
        @Nullable ColourScale scale,
        String message,
        @Nullable Click click) {

    /** What surrounds the layers. */
    public enum Frame {
        AXES,
        /** Axes on which a unit of x is as long as a unit of y. */
        EQUAL_AXES,
        /** Equal units and no axes: for diagrams and arrays of heatmaps. Fix both ranges. */
        BARE
    }

    /** Turns a click, in the axes' coordinates, into new settings; quickly, as the window's thread calls it. */
    @FunctionalInterface
    public interface Choice {
        Settings at(Settings settings, double x, double y);
    }

    /** What a click does, with a hint such as "Click a cell to see its split". */
    public record Click(String hint, Choice choice) {}

    public Figure {
        layers = List.copyOf(layers);
    }

    public static Figure of(String id, String title, Axis x, Axis y) {
        return new Figure(id, title, x, y, List.of(), Frame.AXES, null, "", null);
    }

    /** A bare figure from (0, 0) at the bottom left to (width, height). */
    public static Figure diagram(String id, String title, double width, double height) {
        Axis none = Axis.linear("", "");
        return of(id, title, none.range(0, width), none.range(0, height)).framed(Frame.BARE);
    }

    public Figure with(Layer... more) {
        return with(List.of(more));
    }

    public Figure with(List<? extends Layer> more) {
        List<Layer> all = new ArrayList<>(layers);
        all.addAll(more);
        return withOnly(all);
    }

    public Figure withOnly(List<Layer> newLayers) {
        return new Figure(id, title, x, y, newLayers, frame, scale, message, click);
    }

    public Figure framed(Frame newFrame) {
        return new Figure(id, title, x, y, layers, newFrame, scale, message, click);
    }

    public Figure coloured(ColourScale newScale) {
        return new Figure(id, title, x, y, layers, frame, newScale, message, click);
    }

    public Figure saying(String sentence) {
        return new Figure(id, title, x, y, layers, frame, scale, sentence, click);
    }

    public Figure onClick(String hint, Choice choice) {
        return new Figure(id, title, x, y, layers, frame, scale, message, new Click(hint, choice));
    }
}
