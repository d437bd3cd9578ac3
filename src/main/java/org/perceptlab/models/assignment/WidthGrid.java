package org.perceptlab.models.assignment;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The evenly spaced widths among which the paper picks the one of least total error. */
final class WidthGrid {
    static final double NARROWEST = 0.001;
    static final double WIDEST = 0.5;
    static final WidthGrid FIG_3 = new WidthGrid(10_000);
    static final WidthGrid FIG_4 = new WidthGrid(20_000);

    /** The width that is simulated where none beats guessing, and so none is best. */
    static final double FALLBACK = 0.25;

    /** The scan widens the fields by this share at each step. */
    private static final double STRIDE = 0.04;

    // Filled on demand. Threads may race to fill a slot, but only with equal immutable values.
    private final @Nullable FieldShape[] shapes;

    private WidthGrid(int count) {
        shapes = new FieldShape[count];
    }

    int size() {
        return shapes.length;
    }

    FieldShape shape(int index) {
        FieldShape shape = shapes[index];
        if (shape == null) {
            shape = FieldShape.of(NARROWEST + index * ((WIDEST - NARROWEST) / (shapes.length - 1)));
            shapes[index] = shape;
        }
        return shape;
    }

    /** The code of least total error. The error has a plateau and may have two valleys, so a scan comes first. */
    FieldCode best(int features, double units, double power, ThresholdRule rule) {
        IntToDoubleFunction error = index -> new FieldCode(features, units, power, shape(index), rule).totalError();
        int last = shapes.length - 1;
        int best = 0;
        int before = 0;
        int at = 0;
        double errorBefore = Double.POSITIVE_INFINITY;
        double errorAt = error.applyAsDouble(0);
        while (before < last) {
            int after = Math.min(last, at + 1 + (int) (STRIDE * at));
            double errorAfter = at == last ? Double.POSITIVE_INFINITY : error.applyAsDouble(after);
            if (errorAt < errorBefore && errorAt <= errorAfter) {
                int floor = valleyFloor(error, before, at, after);
                best = error.applyAsDouble(floor) < error.applyAsDouble(best) ? floor : best;
            }
            before = at;
            errorBefore = errorAt;
            at = after;
            errorAt = errorAfter;
        }
        return new FieldCode(features, units, power, shape(best), rule);
    }

    /** As {@link #best}, but with the fallback width if even the best is no better than guessing. */
    FieldCode bestOrFallback(int features, double units, double power, ThresholdRule rule) {
        FieldCode best = best(features, units, power, rule);
        return best.beatsGuessing() ? best : best.withWidth(FALLBACK);
    }

    /** Narrows a bracket whose middle is no higher than its ends. */
    private static int valleyFloor(IntToDoubleFunction error, int from, int middle, int to) {
        int left = from;
        int lowest = middle;
        int right = to;
        double least = error.applyAsDouble(lowest);
        while (lowest - left > 1 || right - lowest > 1) {
            int probe = lowest - left > right - lowest ? (left + lowest) / 2 : (lowest + right) / 2;
            double value = error.applyAsDouble(probe);
            int outer = value < least ? lowest : probe;
            if (value < least) {
                lowest = probe;
                least = value;
            }
            if (outer < lowest) {
                left = outer;
            } else {
                right = outer;
            }
        }
        return lowest;
    }
}
