package org.perceptlab.lab;

import java.util.List;
import java.util.function.Supplier;

/**
 * One paper, one tab.
 *
 * @param experiments the first is the tab's opening view
 * @param claims built on demand, to keep the start quick
 */
public record Model(
        String id, String title, String citation, List<Experiment> experiments, Supplier<List<Claim>> claims) {
    public Model {
        experiments = List.copyOf(experiments);
    }
}
