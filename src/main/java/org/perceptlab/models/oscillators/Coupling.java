package org.perceptlab.models.oscillators;

/**
 * The connections between oscillators (Figs. 1b and 2). Each kind falls off as {@code exp(-(d / (2 sigma))^2)} within a
 * square window, and is scaled by its sum over the driven oscillators in that window.
 *
 * @param synchronising J0, between excitatory units of one layer, each unit itself included
 * @param desynchronising W0, between inhibitory units of different layers of one module
 * @param betweenModules L0 of Eq. 1, between excitatory units of different modules
 * @param reachX how many pixels J reaches
 * @param reachY how many pixels W reaches
 * @param radius r of Eq. 1: L reaches less far than this
 */
public record Coupling(
        double synchronising,
        double desynchronising,
        double betweenModules,
        int reachX,
        int reachY,
        int radius,
        double sigma) {

    /** Footnote 3, with a width that it does not give. */
    public static final Coupling STANDARD = new Coupling(0.5, 0.1, 0.1, 4, 4, 2, 1.5);

    /** The fall-off along one axis; that across both is the product. */
    double falloff(int distance) {
        return StrictMath.exp(-distance * distance / (4 * sigma * sigma));
    }

    /** Eq. 1 summed over its window: what an oscillator inside an object gets from the other module. */
    double totalBetweenModules() {
        double line = 0;
        for (int distance = 1 - radius; distance < radius; distance++) {
            line += falloff(distance);
        }
        return betweenModules / Math.sqrt(2 * Math.PI * sigma * sigma) * line * line;
    }
}
