package org.perceptlab.models.reaction;

/**
 * The uncertainty H(I, t) about a stimulus of intensity I after t seconds, in nats (Eqs. 10 to 12), and the time in
 * which it falls by a given amount (Eq. 2).
 *
 * @param a the relaxation rate, in Hz
 * @param gamma the gain (χ / kT)^p
 */
public record SensoryEntropy(double a, double gamma, double p) {
    /** Eq. 10. */
    public double variance(double intensity, double time) {
        return new FiringRate(a, equilibriumVariance(intensity)).variance(time);
    }

    /** Eq. 9. */
    public double equilibriumVariance(double intensity) {
        return 1 / (gamma * Math.pow(intensity, p));
    }

    /** Eq. 11. */
    public double entropy(double intensity, double time) {
        return 0.5 * Math.log1p(1 / variance(intensity, time));
    }

    /** Eq. 12, which holds while 2at is small. */
    public double shortTimeEntropy(double intensity, double time) {
        return 0.5 * Math.log1p(gamma / (2 * a) * Math.pow(intensity, p) / time);
    }

    /** Solves Eq. 2 with Eq. 11; NaN where the entropy never falls so far, so that there is no response. */
    public double reactionTime(double intensity, double encoding, double information) {
        double target = entropy(intensity, encoding) - information;
        double settled = 1 / (Math.expm1(2 * target) * equilibriumVariance(intensity));
        return settled > 0 && settled < 1 ? -Math.log1p(-settled) / (2 * a) : Double.NaN;
    }

    /** Solves Eq. 2 with Eq. 12; NaN where there is no response. */
    public double shortTimeReactionTime(double intensity, double encoding, double information) {
        double target = shortTimeEntropy(intensity, encoding) - information;
        return target > 0 ? gamma / (2 * a) * Math.pow(intensity, p) / Math.expm1(2 * target) : Double.NaN;
    }
}
