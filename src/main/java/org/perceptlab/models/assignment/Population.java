package org.perceptlab.models.assignment;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The units of one random receptive-field code.
 *
 * @param centres unit by unit, each with its features in a row
 */
record Population(int features, double width, double peak, double[] centres) {
    /** Beyond 6.3 widths a field's height, under 3e-9, is taken for 0. */
    private static final double FAINT_EXPONENT = 20;

    static Population random(FieldCode code, UniformRandomProvider random) {
        double[] centres = new double[(int) (code.units() * code.features())];
        for (int i = 0; i < centres.length; i++) {
            centres[i] = random.nextDouble();
        }
        return new Population(code.features(), code.width(), code.peak(), centres);
    }

    int units() {
        return centres.length / features;
    }

    double centre(int unit, int feature) {
        return centres[unit * features + feature];
    }

    /** A unit's mean response to a stimulus, as a share of the peak. */
    double tuning(int unit, double[] stimulus) {
        double square = 0;
        for (int k = 0; k < features; k++) {
            double gap = stimulus[k] - centres[unit * features + k];
            square += gap * gap;
        }
        double exponent = square * (0.5 / (width * width));
        return exponent > FAINT_EXPONENT ? 0 : Math.exp(-exponent);
    }
}
