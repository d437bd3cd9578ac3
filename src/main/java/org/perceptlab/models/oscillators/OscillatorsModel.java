package org.perceptlab.models.oscillators;

import java.util.List;
import org.perceptlab.lab.Model;

/** The declaration of this model for the catalogue. */
public final class OscillatorsModel {
    public static final Model MODEL =
            new Model("oscillators", "Oscillator network", "Werning and Maye (2006)", List.of(), List::of);

    private OscillatorsModel() {}
}
