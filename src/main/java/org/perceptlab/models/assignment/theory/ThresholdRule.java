package org.perceptlab.models.assignment.theory;

/** The two versions of the formula for the probability of a threshold error. */
public enum ThresholdRule {
    /** As the paper's figures were made: the power less √2 standard deviations, and no more cells than units. */
    FIGURES,
    /** As its Methods print it: the power less 2 standard deviations. */
    PRINTED
}
