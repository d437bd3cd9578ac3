package org.perceptlab.sweep;

import java.util.Arrays;
import java.util.List;
import org.perceptlab.lab.Model;
import org.perceptlab.lab.Settings;
import org.perceptlab.lab.Sweep;
import org.perceptlab.lab.SweepValues;
import org.perceptlab.models.Catalogue;
import org.perceptlab.testing.Toy;

/** Sweeps of the toy experiment. */
public final class Plans {
    public static final Catalogue CATALOGUE =
            new Catalogue(List.of(new Model("toy", "Toy", "", List.of(Toy.EXPERIMENT), List::of)));
    public static final Settings NOISY = Toy.EXPERIMENT.defaults().with(Toy.NOISE, 1.0);

    private Plans() {}

    public static SweepPlan of(Settings base, int repeats, String... varied) {
        List<SweepValues> values = Arrays.stream(varied)
                .map(text -> SweepValues.parse(Toy.EXPERIMENT, text))
                .toList();
        return new SweepPlan(base, new Sweep(Toy.EXPERIMENT, values, repeats));
    }

    public static SweepPlan exact(String... varied) {
        return of(Toy.EXPERIMENT.defaults(), 1, varied);
    }
}
