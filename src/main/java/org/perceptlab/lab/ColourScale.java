package org.perceptlab.lab;

import java.util.List;

/**
 * How values become colours in heatmaps and dots; shown as a colour bar, or as a key for classes.
 *
 * @param axis the values' name, unit and range; for classes, their labels
 * @param colours for classes only: the colour of the values 0, 1, 2 and so on
 */
public record ColourScale(Kind kind, Axis axis, List<Colour> colours) {
    /** The kinds of scale. */
    public enum Kind {
        SEQUENTIAL,
        DIVERGING,
        CLASSES
    }

    public static ColourScale sequential(Axis axis) {
        return new ColourScale(Kind.SEQUENTIAL, axis, List.of());
    }

    /** For signed values: centred on zero. */
    public static ColourScale diverging(Axis axis) {
        return new ColourScale(Kind.DIVERGING, axis, List.of());
    }

    public static ColourScale classes(String name, List<String> labels, List<Colour> colours) {
        return new ColourScale(Kind.CLASSES, Axis.categories(name, labels), List.copyOf(colours));
    }
}
