package org.perceptlab.lab;

import java.util.List;

/**
 * An axis, or the scale of a colour bar.
 *
 * @param min the lower end, or NaN to follow the data
 * @param max the upper end, or NaN to follow the data
 * @param categories if any, the tick labels at 0, 1, 2 and so on
 * @param whole whether ticks stand at whole numbers only
 */
public record Axis(
        String name, String unit, boolean log, double min, double max, List<String> categories, boolean whole) {
    public static Axis linear(String name, String unit) {
        return new Axis(name, unit, false, Double.NaN, Double.NaN, List.of(), false);
    }

    /** Values at or below zero are left out. */
    public static Axis log(String name, String unit) {
        return new Axis(name, unit, true, Double.NaN, Double.NaN, List.of(), false);
    }

    public static Axis categories(String name, List<String> labels) {
        return new Axis(name, "", false, -0.5, labels.size() - 0.5, List.copyOf(labels), true);
    }

    /** Fixes either end that is not NaN. Fix what is known beforehand, so that the axis stands still as data stream. */
    public Axis range(double from, double to) {
        return new Axis(name, unit, log, from, to, categories, whole);
    }

    public Axis wholeTicks() {
        return new Axis(name, unit, log, min, max, categories, true);
    }

    /** The name with the unit, if there is one. */
    public String label() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
}
