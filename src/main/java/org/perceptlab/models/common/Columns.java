package org.perceptlab.models.common;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Turns rows into the arrays that tables and layers take. */
public final class Columns {
    private Columns() {}

    public static <T> double[] of(List<T> rows, ToDoubleFunction<T> value) {
        return rows.stream().mapToDouble(value).toArray();
    }

    /** NaN for no values. */
    public static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
