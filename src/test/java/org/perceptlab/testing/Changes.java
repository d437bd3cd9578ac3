package org.perceptlab.testing;

import org.perceptlab.lab.Claim;
import org.perceptlab.lab.Evidence;
import org.perceptlab.lab.Experiment;
import org.perceptlab.lab.Run;
import org.perceptlab.lab.Settings;

/** Settings written as {@code name=value} pairs between spaces, such as {@code "dx=0 dy=0"}. */
public final class Changes {
    private Changes() {}

    /** Null, which an empty cell of a {@code CsvSource} gives, changes nothing. */
    public static Settings to(Settings settings, String changes) {
        if (changes == null || changes.isBlank()) {
            return settings;
        }
        Settings changed = settings;
        for (String change : changes.strip().split(" +")) {
            String[] pair = change.split("=", 2);
            changed = changed.with(pair[0], pair[1]);
        }
        return changed;
    }

    public static Settings toDefaults(Experiment experiment, String changes) {
        return to(experiment.defaults(), changes);
    }

    /** What a claim's test finds under changed settings. */
    public static Claim.Finding finding(Claim claim, String changes) {
        return claim.test().apply(to(claim.settings(), changes), new Evidence(Run.onAllCores()));
    }
}
