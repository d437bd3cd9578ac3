package org.perceptlab.plot;

import java.awt.geom.Path2D;

/**
 * Builds the path of a line from any number of points: cut off at a box, and without the points that cannot be seen.
 * Of points that follow one another within one narrow column it keeps the first, lowest, highest and last, so that
 * spikes keep their height and width whether or not x rises.
 */
final class Polyline {
    private final Path2D.Float path = new Path2D.Float();
    private final Box box;
    private final double columnsPerUnit;
    private final double nearby;

    private int points;
    private double ink;

    private double inputX = Double.NaN;
    private double inputY = Double.NaN;
    private boolean penDown;
    private double penX;
    private double penY;

    private int column;
    private double lowX;
    private double lowY;
    private double highX;
    private double highY;
    private boolean highIsLater;
    private double lastX;
    private double lastY;

    /** {@code grain} is the width of a column. */
    Polyline(Box box, double grain) {
        this.box = box;
        this.columnsPerUnit = 1 / grain;
        this.nearby = grain;
    }

    /** The next point; NaN in either coordinate makes a gap. */
    void add(double x, double y) {
        if (penDown && box.contains(x, y)) {
            extend(x, y);
        } else if (Double.isNaN(x) || Double.isNaN(y)) {
            lift();
        } else if (!Double.isNaN(inputX) && !Double.isNaN(inputY)) {
            cross(x, y);
        }
        inputX = x;
        inputY = y;
    }

    Path2D.Float finish() {
        lift();
        return path;
    }

    int points() {
        return points;
    }

    /** About the length of the path. */
    double ink() {
        return ink;
    }

    /** Draws what lies in the box of the piece that ends here (Liang and Barsky). */
    private void cross(double x, double y) {
        double dx = x - inputX;
        double dy = y - inputY;
        double enter = Math.max(
                0, Math.max(entry(inputX, dx, box.left(), box.right()), entry(inputY, dy, box.top(), box.bottom())));
        double leave = Math.min(
                1, -Math.max(entry(inputX, -dx, box.left(), box.right()), entry(inputY, -dy, box.top(), box.bottom())));
        if (enter <= leave) {
            if (!penDown) {
                start(box.clampX(inputX + enter * dx), box.clampY(inputY + enter * dy));
            }
            extend(box.clampX(inputX + leave * dx), box.clampY(inputY + leave * dy));
        }
        if (!box.contains(x, y)) {
            lift();
        }
    }

    /** When a point that moves by {@code step} in unit time comes between two bounds. */
    private static double entry(double from, double step, double low, double high) {
        if (step == 0) {
            return from >= low && from <= high ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return ((step > 0 ? low : high) - from) / step;
    }

    private void start(double x, double y) {
        path.moveTo(x, y);
        points++;
        penDown = true;
        penX = x;
        penY = y;
        openColumn(x, y);
    }

    private void extend(double x, double y) {
        if ((int) (x * columnsPerUnit) != column) {
            closeColumn();
            draw(x, y);
            openColumn(x, y);
            return;
        }
        if (y < lowY) {
            lowX = x;
            lowY = y;
            highIsLater = false;
        } else if (y > highY) {
            highX = x;
            highY = y;
            highIsLater = true;
        }
        lastX = x;
        lastY = y;
    }

    private void openColumn(double x, double y) {
        column = (int) (x * columnsPerUnit);
        lowX = x;
        highX = x;
        lastX = x;
        lowY = y;
        highY = y;
        lastY = y;
    }

    private void closeColumn() {
        if (highY > lowY) {
            draw(highIsLater ? lowX : highX, highIsLater ? lowY : highY);
            draw(highIsLater ? highX : lowX, highIsLater ? highY : lowY);
        }
        draw(lastX, lastY);
    }

    private void draw(double x, double y) {
        double length = Math.abs(x - penX) + Math.abs(y - penY);
        if (length >= nearby) {
            path.lineTo(x, y);
            points++;
            ink += length;
            penX = x;
            penY = y;
        }
    }

    private void lift() {
        if (penDown) {
            closeColumn();
            penDown = false;
        }
    }
}
