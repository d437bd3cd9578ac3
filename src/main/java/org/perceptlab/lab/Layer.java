package org.perceptlab.lab;

import org.jspecify.annotations.Nullable;

/**
 * One thing drawn in a figure, in the axes' coordinates. Layers share their arrays, which nobody may change. NaN
 * leaves a gap. A layer with a name has an entry in the legend; equal names share one.
 */
public sealed interface Layer {
    /** The legend's text, or empty. */
    default String name() {
        return "";
    }

    /** How a line is drawn. */
    enum Stroke {
        SOLID,
        DASHED,
        DOTTED,
        THIN,
        /** Thin and translucent: for ensembles and for runs kept to compare with. */
        MUTED
    }

    /** How a point is drawn. */
    enum Marker {
        DOT,
        /** For clouds of many points. */
        SPECK,
        OPEN,
        SQUARE,
        CROSS,
        /** A large ring that points something out. */
        RING,
        /** A downward triangle: the value is at most this. */
        UPPER_BOUND
    }

    /** Theory or a trajectory. It may be long, and x need not rise. */
    record Line(String name, double[] x, double[] y, Colour colour, Stroke stroke) implements Layer {
        public Line(String name, double[] x, double[] y, Colour colour) {
            this(name, x, y, colour, Stroke.SOLID);
        }
    }

    /** Simulation or data, with error bars from {@code low} to {@code high} if those are given. */
    record Points(
            String name,
            double[] x,
            double[] y,
            double @Nullable [] low,
            double @Nullable [] high,
            Colour colour,
            Marker marker)
            implements Layer {
        public Points(String name, double[] x, double[] y, Colour colour, Marker marker) {
            this(name, x, y, null, null, colour, marker);
        }

        /** With bars that reach {@code error} to either side. */
        public Points withErrors(double[] error) {
            double[] below = new double[y.length];
            double[] above = new double[y.length];
            for (int i = 0; i < y.length; i++) {
                below[i] = y[i] - error[i];
                above[i] = y[i] + error[i];
            }
            return new Points(name, x, y, below, above, colour, marker);
        }
    }

    /** A translucent region between two curves. */
    record Band(String name, double[] x, double[] low, double[] high, Colour colour) implements Layer {}

    /** A histogram or bar chart, with one edge more than heights. */
    record Bars(String name, double[] edges, double[] heights, Colour colour) implements Layer {}

    /**
     * Cells coloured by the figure's {@link ColourScale}, row by row from the top left; NaN cells are left blank. The
     * cells are evenly spaced on the screen between the outer edges given, on a log axis too. A figure may hold
     * several side by side.
     */
    record Heatmap(double[] values, int columns, double left, double right, double bottom, double top)
            implements Layer {
        public int rows() {
            return values.length / columns;
        }
    }

    /** Filled circles coloured by the figure's {@link ColourScale}; the radius is in units of x. */
    record Dots(double[] x, double[] y, double[] values, double radius) implements Layer {}

    /** A dashed line across the plot at one value of x (if vertical) or y. It does not stretch the other axis. */
    record Rule(String name, boolean vertical, double at, Colour colour) implements Layer {}

    /** A translucent stripe of full height between two values of x. It stretches no axis. */
    record Span(String name, double from, double to, Colour colour) implements Layer {}

    /** A circle with a radius in units of x: an outline, or tinted within if filled. */
    record Circle(double x, double y, double radius, Colour colour, boolean filled) implements Layer {}

    /** How a link ends. */
    enum Tip {
        NONE,
        /** Activation. */
        ARROW,
        /** Inhibition. */
        BAR
    }

    /**
     * A connection in a diagram.
     *
     * @param bend how far its middle bows to the left of its direction, as a share of its length
     * @param weight its width, with 1 for a usual line
     */
    record Link(
            String name, double x1, double y1, double x2, double y2, double bend, double weight, Tip tip, Colour colour)
            implements Layer {}

    /** Which part of a text stands at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }

    /**
     * Plain text, centred on y, with {@code \n} between lines.
     *
     * @param width the room it has in units of x, within which it wraps and then shrinks; NaN for no limit
     */
    record Text(String text, double x, double y, Anchor anchor, double width, Colour colour) implements Layer {
        public Text(String text, double x, double y, Anchor anchor) {
            this(text, x, y, anchor, Double.NaN, Colour.INK);
        }
    }
}
