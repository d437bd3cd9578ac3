package org.perceptlab.models.assignment;

/** The errors counted in independent trials. */
record Tally(long errors, long trials) {
    static final Tally NONE = new Tally(0, 0);

    private static final double Z_95 = 1.959964;

    Tally plus(Tally other) {
        return new Tally(errors + other.errors, trials + other.trials);
    }

    double rate() {
        return errors / (double) trials;
    }

    double standardError() {
        return Math.sqrt(rate() * (1 - rate()) / trials);
    }

    /** The lower end of Wilson's 95% interval. */
    double low() {
        return errors == 0 ? 0 : wilson(-Z_95);
    }

    /** The upper end of Wilson's 95% interval, which is above zero even if no error was seen. */
    double high() {
        return errors == trials ? 1 : wilson(Z_95);
    }

    private double wilson(double z) {
        return (errors + z * z / 2 + z * Math.sqrt(errors * (1 - rate()) + z * z / 4)) / (trials + z * z);
    }
}
