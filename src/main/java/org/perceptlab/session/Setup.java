package org.perceptlab.session;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.perceptlab.lab.InputException;
import org.perceptlab.lab.Settings;
import org.perceptlab.lab.Sweep;

/**
 * What a session holds for one experiment.
 *
 * @param pins the settings of runs kept to compare with
 */
public record Setup(
        Settings settings, List<Settings> pins, @Nullable Sweep sweep) {
    public static final int MOST_PINS = 5;

    public Setup {
        if (pins.size() > MOST_PINS) {
            throw new InputException("An experiment keeps at most " + MOST_PINS + " pinned runs. Remove one first.");
        }
        pins = List.copyOf(pins);
    }

    public static Setup of(Settings settings) {
        return new Setup(settings, List.of(), null);
    }

    public Setup with(Settings changed) {
        return new Setup(changed, pins, sweep);
    }

    public Setup withSweep(@Nullable Sweep changed) {
        return new Setup(settings, pins, changed);
    }

    /** Pins the present settings, unless they are pinned already. */
    public Setup pinned() {
        if (pins.contains(settings)) {
            return this;
        }
        List<Settings> more = new ArrayList<>(pins);
        more.add(settings);
        return new Setup(settings, more, sweep);
    }

    public Setup unpinned(Settings pin) {
        return new Setup(
                settings, pins.stream().filter(kept -> !kept.equals(pin)).toList(), sweep);
    }
}
