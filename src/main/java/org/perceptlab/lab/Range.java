package org.perceptlab.lab;

/**
 * The hard limits of a number, both included, and the part of them that its slider covers.
 *
 * @param log whether equal slider steps are equal factors
 */
public record Range(double min, double max, double sliderMin, double sliderMax, boolean log) {
    public Range {
        if (!(min <= sliderMin && sliderMin < sliderMax && sliderMax <= max) || (log && sliderMin <= 0)) {
            throw new IllegalArgumentException("A slider must lie within its limits, and above 0 if logarithmic");
        }
    }

    public static Range of(double min, double max) {
        return new Range(min, max, min, max, false);
    }

    public Range slider(double from, double to) {
        return new Range(min, max, from, to, false);
    }

    public Range logSlider(double from, double to) {
        return new Range(min, max, from, to, true);
    }

    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** The value at a slider position from 0 to 1. */
    public double valueAt(double position) {
        return log
                ? sliderMin * Math.pow(sliderMax / sliderMin, position)
                : sliderMin + position * (sliderMax - sliderMin);
    }

    /** The slider position from 0 to 1 that is nearest to a value. */
    public double positionOf(double value) {
        double within = Math.max(sliderMin, Math.min(sliderMax, value));
        return log
                ? Math.log(within / sliderMin) / Math.log(sliderMax / sliderMin)
                : (within - sliderMin) / (sliderMax - sliderMin);
    }

    String inWords() {
        return "from " + Numbers.brief(min, 6) + " to " + Numbers.brief(max, 6);
    }
}
