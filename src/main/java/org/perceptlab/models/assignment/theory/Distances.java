package org.perceptlab.models.assignment.theory;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.perceptlab.numerics.GaussLegendre;
import org.perceptlab.numerics.Spacing;

/** The distance between two points that are uniform in the unit cube of C dimensions: p_C of Eq. 2. */
public final class Distances {
    private static final GaussLegendre RULE = new GaussLegendre(48);
    private static final int TABLE_STEPS = 400;
    private static final Map<Integer, double[]> TABLES = new ConcurrentHashMap<>();

    private Distances() {}

    /** Good to 1e-8 for up to three dimensions, and to 1e-4 beyond, where it builds on interpolated tables. */
    public static double density(int dimensions, double x) {
        if (x < 0 || x * x >= dimensions) {
            return 0;
        }
        if (x <= 1) {
            return polynomial(dimensions, x);
        }
        if (dimensions == 2) {
            return Math.max(0, 2 * x * (4 * Math.sqrt(x * x - 1) - (x * x + 2 - Math.PI) - 4 * Math.acos(1 / x)));
        }
        DoubleUnaryOperator lower = dimensions == 3 ? r -> density(2, r) : tabulated(dimensions - 1);
        DoubleUnaryOperator withGap = gap -> {
            double rest = Math.sqrt(x * x - gap * gap);
            return 2 * (1 - gap) * x / rest * lower.applyAsDouble(rest);
        };
        // The lower density has a kink wherever the rest of the squared distance is a whole number.
        double kink = Math.sqrt(x * x - Math.floor(x * x));
        return RULE.integrate(withGap, 0, kink) + RULE.integrate(withGap, kink, 1);
    }

    public static double mean(int dimensions) {
        double sum = 0;
        for (int k = 0; k < dimensions; k++) {
            sum += RULE.integrate(x -> x * density(dimensions, x), Math.sqrt(k), Math.sqrt(k + 1));
        }
        return sum;
    }

    private static double polynomial(int dimensions, double x) {
        double sum = 0;
        double coefficient = 2 * Math.pow(Math.PI, dimensions / 2.0) * Math.pow(x, dimensions - 1);
        for (int k = 0; k <= dimensions; k++) {
            sum += coefficient / Gamma.gamma((dimensions + k) / 2.0);
            coefficient *= -x * (dimensions - k) / ((k + 1) * Math.sqrt(Math.PI));
        }
        return Math.max(0, sum);
    }

    private static DoubleUnaryOperator tabulated(int dimensions) {
        double longest = Math.sqrt(dimensions);
        double[] known = TABLES.get(dimensions);
        // Not computeIfAbsent: each table needs the one below it.
        double[] table = known != null
                ? known
                : Spacing.map(Spacing.linear(0, longest, TABLE_STEPS + 1), x -> density(dimensions, x));
        TABLES.putIfAbsent(dimensions, table);
        return x -> {
            double position = x / longest * TABLE_STEPS;
            int below = (int) position;
            return below >= TABLE_STEPS ? 0 : table[below] + (position - below) * (table[below + 1] - table[below]);
        };
    }
}
