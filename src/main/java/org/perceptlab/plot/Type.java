package org.perceptlab.plot;

/** A size and weight of lettering. */
record Type(double size, boolean bold) {
    Type scaled(double factor) {
        return new Type(size * factor, bold);
    }

    double width(String text) {
        return Typeface.width(text, bold) * size;
    }

    double lineHeight() {
        return 1.25 * size;
    }

    /** The baseline of a line whose capitals are centred on y. */
    double baseline(double y) {
        return y + 0.36 * size;
    }
}
