package org.perceptlab.lab;

import java.util.List;

/**
 * A key number that an experiment reports.
 *
 * @param key what scripts call it; never renamed
 * @param hasError whether it comes with a standard error, which scripts get as {@code key_se}
 * @param numeric false for words and yes-or-no answers, which cannot be plotted in a sweep
 */
public record Quantity(String key, String label, String unit, boolean hasError, boolean numeric) {
    public static Quantity number(String key, String label, String unit) {
        return new Quantity(key, label, unit, false, true);
    }

    public static Quantity estimate(String key, String label, String unit) {
        return new Quantity(key, label, unit, true, true);
    }

    public static Quantity words(String key, String label) {
        return new Quantity(key, label, "", false, false);
    }

    /** Its keys in JSON and CSV. */
    public List<String> keys() {
        return hasError ? List.of(key, key + "_se") : List.of(key);
    }
}
