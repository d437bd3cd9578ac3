package org.perceptlab.lab;

/** A parameter with a slider. */
public abstract class NumberParameter<T> extends Parameter<T> {
    private final Range range;

    NumberParameter(About about, T defaultValue, Range range) {
        super(about, defaultValue);
        this.range = range;
    }

    public final Range range() {
        return range;
    }

    /** The number in force under these settings. */
    public abstract double number(Settings settings);

    /** The value of this kind that is nearest to a number; not checked against the limits. */
    public abstract T nearest(double number);

    final double within(double number) {
        if (!range.contains(number)) {
            throw refusal(Numbers.exact(number));
        }
        // Adding zero turns -0.0, which would not survive a file, into 0.0.
        return number + 0.0;
    }
}
