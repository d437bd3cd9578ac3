package org.perceptlab.lab;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The definition of a sweep: which parameters vary over which values, how often each point is run, and the key number
 * that is drawn. All other values, and the seed, come from the settings that it is run on.
 *
 * @param varied in grid order: the last changes fastest
 * @param shown the key of the number drawn; empty only if the experiment reports no number
 */
public record Sweep(Experiment experiment, List<SweepValues> varied, int repeats, String shown) {
    private static final int MOST_REPEATS = 1_000_000;
    private static final long MOST_RUNS = 100_000_000;
    private static final List<String> FIELDS = List.of("vary", "repeats", "show");

    public Sweep {
        varied = List.copyOf(varied);
        if (varied.isEmpty()) {
            throw new InputException("A sweep needs a parameter to vary. Name one with its values.");
        }
        if (repeats < 1 || repeats > MOST_REPEATS) {
            throw repeatsRefusal(Integer.toString(repeats));
        }
        Set<Parameter<?>> seen = new HashSet<>();
        double runs = repeats;
        for (SweepValues values : varied) {
            experiment.indexOf(values.parameter());
            if (!seen.add(values.parameter())) {
                throw new InputException(values.parameter().name() + " is varied twice. Give its values once.");
            }
            runs *= values.size();
        }
        if (runs > MOST_RUNS) {
            throw new InputException("This sweep has " + Numbers.brief(runs) + " runs, and the limit is " + MOST_RUNS
                    + ". Take fewer values or repeats.");
        }
        if (!shown.equals(firstKey(experiment))) {
            shown = Names.find("key number", shown, numbers(experiment), Quantity::key)
                    .key();
        }
    }

    /** A sweep that shows the experiment's first key number. */
    public Sweep(Experiment experiment, List<SweepValues> varied, int repeats) {
        this(experiment, varied, repeats, firstKey(experiment));
    }

    /** A first sweep of one parameter: across its slider or through its options, coarser where runs are costly. */
    public static Sweep over(Settings settings, Parameter<?> parameter) {
        Experiment experiment = settings.experiment();
        boolean costly = experiment.estimatedSeconds(settings) > 0.5;
        boolean ownError = numbers(experiment).stream().limit(1).anyMatch(Quantity::hasError);
        return new Sweep(
                experiment,
                List.of(usualValues(settings, parameter, costly ? 9 : 21)),
                costly || ownError || !experiment.random() ? 1 : 3);
    }

    /** About {@code count} values across a parameter's slider, or all of its options. */
    public static SweepValues usualValues(Settings settings, Parameter<?> parameter, int count) {
        String text = "false,true";
        if (parameter instanceof NumberParameter<?> number) {
            Range range = number.range();
            double width = range.sliderMax() - range.sliderMin();
            boolean whole = parameter instanceof WholeParameter;
            long steps = whole && !range.log() ? Math.min(count, Math.round(width) + 1) : count;
            text = Numbers.exact(whole ? Math.ceil(range.sliderMin()) : range.sliderMin()) + ":"
                    + Numbers.exact(whole ? Math.floor(range.sliderMax()) : range.sliderMax()) + ":" + steps
                    + (range.log() ? ":log" : "");
        } else if (parameter instanceof ChoiceParameter<?> choice) {
            text = String.join(
                    ",",
                    choice.options().stream().map(ChoiceParameter.Option::name).toList());
        } else if (parameter instanceof TextParameter words) {
            List<String> offered = words.suggestions(settings).stream()
                    .filter(item -> !item.contains(","))
                    .distinct()
                    .toList();
            text = offered.isEmpty() ? settings.get(words) : String.join(",", offered);
        }
        return SweepValues.of(parameter, text);
    }

    /** The key numbers of an experiment that a sweep can draw. */
    public static List<Quantity> numbers(Experiment experiment) {
        return experiment.summary().stream().filter(Quantity::numeric).toList();
    }

    /** Reads a count of repeats as a person typed it. */
    public static int parseRepeats(String text) {
        double count = Numbers.parse("repeats", text);
        if (count != Math.rint(count) || count < 1 || count > MOST_REPEATS) {
            throw repeatsRefusal(text);
        }
        return (int) count;
    }

    /** The key number that is drawn, if the experiment has any. */
    public Optional<Quantity> quantity() {
        return numbers(experiment).stream()
                .filter(quantity -> quantity.key().equals(shown))
                .findFirst();
    }

    public Sweep showing(String key) {
        return new Sweep(experiment, varied, repeats, key);
    }

    /** The number of combinations of values. */
    public long points() {
        return varied.stream().mapToLong(SweepValues::size).reduce(1, Math::multiplyExact);
    }

    public long runs() {
        return points() * repeats;
    }

    /** As JSON: {@code {"vary": ["omega=0:1:21"], "repeats": 3, "show": "entropy"}}. */
    public Object toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("vary", varied.stream().map(SweepValues::toString).toList());
        json.put("repeats", (long) repeats);
        json.put("show", shown);
        return json;
    }

    /** The inverse of {@link #toJson}; throws {@link InputException} for anything else. */
    public static Sweep fromJson(Experiment experiment, @Nullable Object json) {
        if (!(json instanceof Map<?, ?> fields) || !(fields.get("vary") instanceof List<?> assignments)) {
            throw new InputException("A sweep must be an object with a list \"vary\", such as [\"NAME=0:1:11\"].");
        }
        for (Object field : fields.keySet()) {
            if (!FIELDS.contains(field.toString())) {
                throw Names.unknown("sweep field", field.toString(), FIELDS);
            }
        }
        List<SweepValues> varied = new ArrayList<>();
        for (Object assignment : assignments) {
            if (!(assignment instanceof String text) || !text.contains("=")) {
                throw new InputException("Each item of a sweep's \"vary\" must be text such as \"NAME=0:1:11\".");
            }
            varied.add(SweepValues.parse(experiment, text));
        }
        return new Sweep(
                experiment,
                varied,
                fields.containsKey("repeats") ? parseRepeats(String.valueOf(fields.get("repeats"))) : 1,
                fields.containsKey("show") ? String.valueOf(fields.get("show")) : firstKey(experiment));
    }

    private static String firstKey(Experiment experiment) {
        return numbers(experiment).stream().map(Quantity::key).findFirst().orElse("");
    }

    private static InputException repeatsRefusal(String text) {
        return new InputException(
                "repeats must be a whole number from 1 to " + MOST_REPEATS + ", not " + Names.quote(text) + ".");
    }
}
