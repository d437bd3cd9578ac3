package org.perceptlab.models.assignment;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perceptlab.lab.Experiment;
import org.perceptlab.lab.Numbers;
import org.perceptlab.lab.Settings;

/** Small steps that several claims share. A missing value is NaN, which fails every comparison. */
final class Findings {
    private Findings() {}

    static Settings preset(Experiment experiment, String name) {
        return experiment.preset(name).applyTo(experiment.defaults());
    }

    /** Each value over the one before it. */
    static double[] factors(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] / values[i - 1])
                .toArray();
    }

    static double least(double[] values) {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    static double most(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }

    static String list(double[] values) {
        return list(values, 2);
    }

    static String list(double[] values, int digits) {
        return values.length == 0
                ? "none"
                : Arrays.stream(values)
                        .mapToObj(value -> Numbers.brief(value, digits))
                        .collect(Collectors.joining(", "));
    }
}
