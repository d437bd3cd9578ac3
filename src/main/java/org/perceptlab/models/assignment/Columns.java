package org.perceptlab.models.assignment;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Turns rows into the arrays that tables and layers take. */
final class Columns {
    private Columns() {}

    static <T> double[] of(List<T> rows, ToDoubleFunction<T> value) {
        return rows.stream().mapToDouble(value).toArray();
    }
}
