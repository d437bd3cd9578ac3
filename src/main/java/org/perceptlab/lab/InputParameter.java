package org.perceptlab.lab;

import java.nio.file.Path;
import java.util.List;

/**
 * The user's own data: given by {@code --input} or dropped on the window, and kept inside the session. An experiment
 * has at most one. Presets leave it alone, and it has no form for {@code --set}.
 */
public abstract class InputParameter<T> extends Parameter<T> {
    protected InputParameter(About about, T defaultValue) {
        super(about, defaultValue);
    }

    /** Lower-case file name endings without the dot, by which a dropped file finds its experiment. */
    public abstract List<String> extensions();

    /** Reads a file, never writing to it, and returns settings that use it; or throws {@link InputException}. */
    public abstract Settings load(Settings settings, Path file);

    /** Whether it holds research data, which go into an exported figure only if the user asks. */
    public abstract boolean confidential();

    /** What a session keeps of the value under these settings: by default all of it. */
    public T kept(Settings settings) {
        return settings.get(this);
    }

    /** A few words on the value, such as a file's name and size. */
    @Override
    public abstract String format(T value);

    @Override
    public abstract Object toJson(T value);

    @Override
    public abstract T fromJson(Object json);

    @Override
    public final T parse(String text) {
        throw new InputException(name() + " comes from a file. Give it with --input FILE.");
    }
}
