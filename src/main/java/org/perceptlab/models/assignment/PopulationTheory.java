package org.perceptlab.models.assignment;

/**
 * Internal: what the network of Fig. 5 needs of the theory of Figs. 1 and 3. Noise has a standard deviation of 1.
 *
 * @param power V, the mean summed squared response
 */
public record PopulationTheory(int features, int units, double power, double width) {
    /** F(δ): how often two stimuli are swapped, given each region's error variance in one common feature. */
    public static double swapRate(double distance, double dx, double dy) {
        return SwapTheory.paperAt(distance, dx, dy);
    }

    /** P, the height of each field. */
    public double peak() {
        return code().peak();
    }

    /** The mean squared error of each feature, from local and threshold errors together. */
    public double totalError() {
        return code().totalError();
    }

    /** The mean squared error of one of two features, if ramps from 0 to 2P code it instead of fields: B / 4V. */
    public double rampError() {
        return FieldShape.of(width).meanSquare() / (4 * power);
    }

    private FieldCode code() {
        return new FieldCode(features, units, power, FieldShape.of(width), ThresholdRule.FIGURES);
    }
}
