package org.perceptlab.models.common;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, when first asked for, and that all results of a run share. */
public final class Lazy<T> {
    private final Supplier<T> compute;
    private @Nullable T value;

    public Lazy(Supplier<T> compute) {
        this.compute = compute;
    }

    public synchronized T get() {
        if (value == null) {
            value = compute.get();
        }
        return value;
    }
}
