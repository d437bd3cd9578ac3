package org.perceptlab.models.common;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.perceptlab.lab.Numbers;

/** Small steps that several claims share. A missing value is NaN, which fails every comparison. */
public final class Findings {
    private Findings() {}

    /** Each value over the one before it. */
    public static double[] factors(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] / values[i - 1])
                .toArray();
    }

    public static double least(double[] values) {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    public static double most(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }

    public static String list(double[] values) {
        return list(values, 2);
    }

    public static String list(double[] values, int digits) {
        return values.length == 0
                ? "none"
                : Arrays.stream(values)
                        .mapToObj(value -> Numbers.brief(value, digits))
                        .collect(Collectors.joining(", "));
    }

    /** A share from 0 to 1, to two digits. */
    public static String percent(double share) {
        return Numbers.brief(100 * share, 2) + "%";
    }
}
