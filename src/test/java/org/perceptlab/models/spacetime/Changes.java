package org.perceptlab.models.spacetime;

import org.perceptlab.lab.Settings;

/** Settings written as {@code name=value} pairs between spaces. */
final class Changes {
    private Changes() {}

    static Settings to(Settings settings, String changes) {
        Settings changed = settings;
        for (String change : changes.split(" ")) {
            changed = changed.with(change.split("=")[0], change.split("=")[1]);
        }
        return changed;
    }
}
