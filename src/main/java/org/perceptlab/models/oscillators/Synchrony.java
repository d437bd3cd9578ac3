package org.perceptlab.models.oscillators;

import java.util.Arrays;
import org.perceptlab.numerics.Eigenmodes;
import org.perceptlab.numerics.Spacing;

/** The degree of synchrony between two activity functions. */
final class Synchrony {
    private Synchrony() {}

    /** Eq. 3: the cosine of the angle between them, from -1 to 1; NaN if either is zero throughout. */
    static double degree(double[] x, double[] y) {
        double cosine = Eigenmodes.dot(x, y) / Math.sqrt(Eigenmodes.dot(x, x) * Eigenmodes.dot(y, y));
        return Math.max(-1, Math.min(1, cosine));
    }

    /** Activity is mostly positive, so with its mean left in, even perfect alternation would not come near -1. */
    static double[] centred(double[] x) {
        double mean = Arrays.stream(x).average().orElse(0);
        return Spacing.map(x, value -> value - mean);
    }
}
