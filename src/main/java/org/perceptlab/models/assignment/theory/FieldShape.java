package org.perceptlab.models.assignment.theory;

import org.apache.commons.math3.special.Erf;

/**
 * The integrals over one feature that the theory of a receptive-field code needs. They depend on the width alone.
 *
 * @param meanSquare B: the mean squared response of a field of peak 1
 * @param fisher the Fisher information for each unit of power
 * @param fourthMoment the mean fourth power of a response, over B²
 * @param edgeMoment the mean square, over stimuli, of the mean squared response, over B²; the edges raise it above 1
 */
public record FieldShape(double width, double meanSquare, double fisher, double fourthMoment, double edgeMoment) {
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    public static FieldShape of(double w) {
        double tail = Math.exp(-1 / (w * w));
        double erf = erf(1 / w);
        double b = meanSquareAt(w);
        double slopes = w * w / 2 * (ROOT_PI * w * erf - 2 * tail) - w * w * (w * w - (w * w + 1) * tail);
        // The authors' closed form, which is 0.2% high at a width of 0.3 and 3% high at 0.5.
        double overlap = Math.PI
                * w
                * w
                / 2
                * (2 * w / ROOT_PI * (tail * erf + Math.expm1(-1 / (4 * w * w)))
                        + erf * erf
                        - Math.sqrt(2 / Math.PI) * w * erf(Math.sqrt(2) / w)
                        + erf(1 / (2 * w)));
        return new FieldShape(
                w, b, slopes / (b * w * w * w * w), meanSquareAt(w / Math.sqrt(2)) / (b * b), overlap / (b * b));
    }

    private static double meanSquareAt(double w) {
        return ROOT_PI * w * erf(1 / w) + w * w * Math.expm1(-1 / (w * w));
    }

    private static double erf(double x) {
        return x > 6 ? 1 : Erf.erf(x);
    }
}
