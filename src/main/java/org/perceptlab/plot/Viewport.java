package org.perceptlab.plot;

/** The part of a figure that is in view. */
record Viewport(Interval x, Interval y) {
    double aspect() {
        return x.length() / y.length();
    }

    /** Widened in one direction so that a unit is as long along x as along y in a box of this shape. */
    Viewport withAspect(double aspect) {
        double excess = aspect / aspect();
        if (!(excess > 1e-200 && excess < 1e200)) {
            return this;
        }
        return excess > 1
                ? new Viewport(x.scaled(excess, x.middle()), y)
                : new Viewport(x, y.scaled(1 / excess, y.middle()));
    }
}
