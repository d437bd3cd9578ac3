package org.perceptlab.sweep;

import org.jspecify.annotations.Nullable;

/** A sweep cannot go on, through no fault in what was asked. The message says what to do, and is shown as it is. */
public final class SweepException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    SweepException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
