package org.perceptlab.lab;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Valid values for one experiment's parameters, with the seed. Immutable; start from {@link Experiment#defaults}. */
public final class Settings {
    /** Seeds stay below 2^53, so that every JSON reader gets them exactly. */
    public static final long MAX_SEED = (1L << 53) - 1;

    private final Experiment experiment;
    private final Object[] values;
    private final long seed;

    Settings(Experiment experiment, Object[] values, long seed) {
        this.experiment = experiment;
        this.values = values;
        this.seed = seed;
    }

    public Experiment experiment() {
        return experiment;
    }

    public long seed() {
        return seed;
    }

    // Only with(Parameter<T>, T) and the parameter's own default fill its slot.
    @SuppressWarnings("unchecked")
    public <T> T get(Parameter<T> parameter) {
        return (T) values[experiment.indexOf(parameter)];
    }

    public int getInt(WholeParameter parameter) {
        return Math.toIntExact(get(parameter));
    }

    /** The value as {@code --set} takes it. */
    public <T> String text(Parameter<T> parameter) {
        return parameter.format(get(parameter));
    }

    public <T> Settings with(Parameter<T> parameter, T value) {
        Object[] changed = values.clone();
        changed[experiment.indexOf(parameter)] = Objects.requireNonNull(parameter.check(value));
        return new Settings(experiment, changed, seed);
    }

    /** Sets a parameter by name from text, as {@code --set NAME=VALUE} does. */
    public Settings with(String name, String text) {
        return withText(experiment.parameter(name), text);
    }

    public <T> Settings withText(Parameter<T> parameter, String text) {
        return with(parameter, parameter.parse(text));
    }

    /** Takes one parameter's value from other settings. */
    public <T> Settings withValueOf(Parameter<T> parameter, Settings other) {
        return with(parameter, other.get(parameter));
    }

    public Settings withSeed(long newSeed) {
        if (newSeed < 0 || newSeed > MAX_SEED) {
            throw seedRefusal(Long.toString(newSeed));
        }
        return new Settings(experiment, values, newSeed);
    }

    public Settings withSeed(String text) {
        if (!text.strip().matches("\\d{1,18}")) {
            throw seedRefusal(text);
        }
        return withSeed(Long.parseLong(text.strip()));
    }

    public Settings withNextSeed() {
        return withSeed(seed == MAX_SEED ? 0 : seed + 1);
    }

    /** Applies a preset by name, as {@code --preset} does: all is replaced but the seed and the user's own data. */
    public Settings withPreset(String name) {
        return experiment.preset(name).applyTo(this);
    }

    /** Loads the user's file, as {@code --input} does. */
    public Settings withInput(Path file) {
        return experiment
                .input()
                .orElseThrow(() -> new InputException(experiment.id() + " reads no file. Leave --input out."))
                .load(this, file);
    }

    /** The parameters whose values differ from those in other settings of the same experiment. */
    public List<Parameter<?>> differences(Settings other) {
        return experiment.parameters().stream()
                .filter(parameter -> !Objects.equals(get(parameter), other.get(parameter)))
                .toList();
    }

    /** Whether a run of {@code other} serves these settings too, once its last stage is redone. */
    public boolean sharesRunWith(Settings other) {
        return experiment.equals(other.experiment)
                && seed == other.seed
                && differences(other).stream().allMatch(p -> p.about().lastStage());
    }

    /** Runs to the end on all cores. */
    public Result run() {
        return run(Run.onAllCores());
    }

    /** Runs to the end; throws {@link java.util.concurrent.CancellationException} if {@code run} is cancelled. */
    public Result run(Run run) {
        return experiment.run(this, run);
    }

    private static InputException seedRefusal(String text) {
        return new InputException(
                "The seed must be a whole number from 0 to " + MAX_SEED + ", not " + Names.quote(text) + ".");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings that
                && experiment.equals(that.experiment)
                && seed == that.seed
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return Objects.hash(experiment.id(), seed, Arrays.hashCode(values));
    }

    @Override
    public String toString() {
        return experiment.id() + " seed=" + seed + " "
                + experiment.parameters().stream()
                        .map(p -> p.name() + "=" + text(p))
                        .toList();
    }
}
