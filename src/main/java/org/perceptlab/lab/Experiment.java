package org.perceptlab.lab;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/** One question asked of a model. Controls, help, files, the command line and sweeps all come from this declaration. */
public final class Experiment {
    private final Builder declared;
    private final BiFunction<Settings, Run, Result> body;
    private final IdentityHashMap<Parameter<?>, Integer> positions = new IdentityHashMap<>();

    private Experiment(Builder declared, BiFunction<Settings, Run, Result> body) {
        this.declared = declared;
        this.body = body;
        for (Parameter<?> parameter : declared.parameters) {
            positions.put(parameter, positions.size());
        }
    }

    /** Starts a declaration. The id is {@code model.name}; the title is two or three words. */
    public static Builder named(String id, String title) {
        return new Builder(id, title);
    }

    public String id() {
        return declared.id;
    }

    public String title() {
        return declared.title;
    }

    public String description() {
        return declared.description;
    }

    public String source() {
        return declared.source;
    }

    public List<String> equations() {
        return declared.equations;
    }

    public List<String> notes() {
        return declared.notes;
    }

    public List<Parameter<?>> parameters() {
        return declared.parameters;
    }

    public List<Quantity> summary() {
        return declared.summary;
    }

    public List<Preset> presets() {
        return declared.presets;
    }

    public List<Action> actions() {
        return declared.actions;
    }

    public List<TextExport> exports() {
        return declared.exports;
    }

    public boolean waitsForRelease() {
        return declared.waitsForRelease;
    }

    /** Whether the seed matters. */
    public boolean random() {
        return declared.random;
    }

    public double estimatedSeconds(Settings settings) {
        return declared.seconds.applyAsDouble(settings);
    }

    public Parameter<?> parameter(String name) {
        return Names.find(id() + " parameter", name, parameters(), Parameter::name);
    }

    public Preset preset(String name) {
        return Names.find(id() + " preset", name, presets(), Preset::name);
    }

    public Optional<InputParameter<?>> input() {
        for (Parameter<?> parameter : parameters()) {
            if (parameter instanceof InputParameter<?> input) {
                return Optional.of(input);
            }
        }
        return Optional.empty();
    }

    /** Every parameter at its default, with seed 1. */
    public Settings defaults() {
        return new Settings(
                this, parameters().stream().map(Parameter::defaultValue).toArray(), 1);
    }

    /** The defaults, but with the seed and the user's own data of {@code current}. */
    public Settings reset(Settings current) {
        Settings fresh = defaults().withSeed(current.seed());
        return input().map(input -> fresh.withValueOf(input, current)).orElse(fresh);
    }

    Result run(Settings settings, Run run) {
        run.checkCancelled();
        return body.apply(settings, run);
    }

    int indexOf(Parameter<?> parameter) {
        Integer index = positions.get(parameter);
        if (index == null) {
            throw new IllegalArgumentException(id() + " does not declare " + parameter.name());
        }
        return index;
    }

    @Override
    public String toString() {
        return id();
    }

    /** Collects a declaration, which {@link #runs} ends. */
    public static final class Builder {
        private final String id;
        private final String title;
        private String description = "";
        private String source = "";
        private List<String> equations = List.of();
        private List<String> notes = List.of();
        private List<Parameter<?>> parameters = List.of();
        private List<Quantity> summary = List.of();
        private List<Preset> presets = List.of();
        private List<Action> actions = List.of();
        private List<TextExport> exports = List.of();
        private boolean waitsForRelease;
        private boolean random = true;
        private ToDoubleFunction<Settings> seconds = settings -> 0;

        private Builder(String id, String title) {
            this.id = id;
            this.title = title;
        }

        /** What it shows, in two or three plain sentences, and where in the paper, such as "Fig. 1". */
        public Builder shows(String text, String whereInPaper) {
            description = text;
            source = whereInPaper;
            return this;
        }

        /** One line of LaTeX each, short enough for a narrow panel (about 35 glyphs). */
        public Builder equations(String... latex) {
            equations = List.of(latex);
            return this;
        }

        /** Where the paper is wrong or silent and what is done instead; a short paragraph each. */
        public Builder notes(String... paragraphs) {
            notes = List.of(paragraphs);
            return this;
        }

        /** Adds parameters, in the order of the panel. */
        public Builder parameters(Parameter<?>... more) {
            parameters = joined(parameters, List.of(more));
            return this;
        }

        /** Adds key numbers, in the order shown. */
        public Builder summary(Quantity... more) {
            summary = joined(summary, List.of(more));
            return this;
        }

        public Builder preset(String name, String presetTitle, UnaryOperator<Settings> changes) {
            presets = joined(presets, List.of(new Preset(name, presetTitle, changes)));
            return this;
        }

        public Builder action(String label, String meaning, BiFunction<Settings, Run, Settings> change) {
            actions = joined(actions, List.of(new Action(label, meaning, change)));
            return this;
        }

        public Builder export(TextExport export) {
            exports = joined(exports, List.of(export));
            return this;
        }

        /** Too costly to restart during a drag. Parameters of the last stage still follow the hand. */
        public Builder waitsForRelease() {
            waitsForRelease = true;
            return this;
        }

        /** Draws no random numbers, so the window shows no seed and a first sweep has no repeats. */
        public Builder withoutChance() {
            random = false;
            return this;
        }

        /** A rough running time on two cores, by which the window decides whether an opened file waits for a click. */
        public Builder takesSeconds(ToDoubleFunction<Settings> estimate) {
            seconds = estimate;
            return this;
        }

        /** The computation. It throws {@link InputException} at once for settings that cannot go together. */
        public Experiment runs(BiFunction<Settings, Run, Result> body) {
            return new Experiment(this, body);
        }

        private static <T> List<T> joined(List<T> first, List<? extends T> second) {
            List<T> all = new ArrayList<>(first);
            all.addAll(second);
            return List.copyOf(all);
        }
    }
}
