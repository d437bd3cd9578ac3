package org.perceptlab.lab;

/**
 * One setting of an experiment, and the typed key to its value in {@link Settings}. The kind of parameter decides
 * which control the window shows.
 *
 * @param <T> the value, immutable and comparable with {@code equals}
 */
public abstract class Parameter<T> {
    private final About about;
    private final T defaultValue;

    Parameter(About about, T defaultValue) {
        this.about = about;
        this.defaultValue = defaultValue;
    }

    public final About about() {
        return about;
    }

    public final String name() {
        return about.name();
    }

    public final T defaultValue() {
        return defaultValue;
    }

    /** The values that it takes, in words that follow "must be". */
    public abstract String allowed();

    /** Reads a value as typed in a field or after {@code --set}, or throws {@link InputException}. */
    public abstract T parse(String text);

    /** The text that {@link #parse} reads back exactly. */
    public abstract String format(T value);

    /** Returns the value if it lies within the hard limits, or throws {@link InputException}. */
    public T check(T value) {
        return value;
    }

    /** The value as JSON: a number, string or boolean, or lists and maps of those. */
    public Object toJson(T value) {
        return format(value);
    }

    /** The inverse of {@link #toJson}; throws {@link InputException} for anything else. */
    public T fromJson(Object json) {
        if (json instanceof Number || json instanceof String || json instanceof Boolean) {
            return parse(json.toString());
        }
        throw new InputException(name() + " must be " + allowed() + ", not a list or an object.");
    }

    final InputException refusal(String text) {
        return new InputException(name() + " must be " + allowed() + ", not " + Names.quote(text) + ".");
    }

    @Override
    public String toString() {
        return name();
    }
}
