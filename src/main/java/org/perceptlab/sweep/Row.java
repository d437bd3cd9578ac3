package org.perceptlab.sweep;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outcome of one run, with a cell for each of {@link SweepPlan#columns}. */
record Row(long index, List<@Nullable Object> cells) {
    /** Why the run failed or ended early; empty if it did not. */
    String reason() {
        return String.valueOf(cells.get(cells.size() - 1));
    }

    double number(int column) {
        return cells.get(column) instanceof Double number ? number : Double.NaN;
    }
}
