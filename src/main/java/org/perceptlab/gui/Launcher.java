package org.perceptlab.gui;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.perceptlab.models.Catalogue;

/** Starts the window. */
public final class Launcher {
    private Launcher() {}

    /** Returns when the window has closed; or at once, with a sentence on why it cannot open. */
    public static Optional<String> openWindow(Catalogue catalogue, @Nullable Path file) {
        return Optional.of("There is no window yet.");
    }
}
