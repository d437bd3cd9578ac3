package org.perceptlab.models.spacetime;

import java.util.List;
import org.perceptlab.lab.Model;

/** The declaration of this model for the catalogue. */
public final class SpacetimeModel {
    public static final Model MODEL =
            new Model("spacetime", "Space-time binding", "Kraikivski (2024)", List.of(), List::of);

    private SpacetimeModel() {}
}
