package org.perceptlab.models.assignment.theory;

import org.apache.commons.math3.special.Erf;
import org.perceptlab.numerics.GaussLegendre;

/** Three measures, in nats, of the information that two regions share about C common features of range 1. */
public enum Redundancy {
    /** The formula of Section 2.3, for each object. It holds for Gaussian objects and small noise. */
    PRINTED,
    /** What Fig. 2E plots: for two objects, and with a factor 2π. */
    PLOTTED,
    /** The mutual information for each object, if objects are uniform. */
    EXACT;

    /** For variances above zero. */
    public double nats(int common, double dx, double dy) {
        double sum = dx + dy;
        return switch (this) {
            case PRINTED -> -common * Math.log(sum) / 2;
            case PLOTTED -> -common * Math.log(2 * Math.PI * sum);
            case EXACT ->
                common
                        * (BlurredUniform.entropy(dx)
                                + BlurredUniform.entropy(dy)
                                - BlurredUniform.entropy(dx * dy / sum)
                                - Math.log(2 * Math.PI * Math.E * sum) / 2);
        };
    }

    /** A uniform value on [0, 1] plus Gaussian noise. */
    private static final class BlurredUniform {
        private static final GaussLegendre RULE = new GaussLegendre(64);
        private static final double REACH = 8;

        /** The density is symmetric about 1/2, and adds nothing where it is 0 or 1. */
        static double entropy(double variance) {
            double sd = Math.sqrt(variance);
            double scale = Math.sqrt(2) * sd;
            return RULE.integrate(
                    z -> {
                        double density = (Erf.erfc(-z / scale) - Erf.erfc((1 - z) / scale)) / 2;
                        return density > 0 ? -2 * density * Math.log(density) : 0;
                    },
                    -REACH * sd,
                    Math.min(0.5, REACH * sd));
        }
    }
}
