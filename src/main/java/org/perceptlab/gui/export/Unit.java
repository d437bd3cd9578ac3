package org.perceptlab.gui.export;

import org.perceptlab.lab.Numbers;

/** The units in which a picture's size can be given. */
enum Unit {
    MILLIMETRES("mm"),
    INCHES("inches"),
    PIXELS("pixels");

    static final double MM_PER_INCH = 25.4;

    private final String label;

    Unit(String label) {
        this.label = label;
    }

    double toMm(double length, int dpi) {
        return switch (this) {
            case MILLIMETRES -> length;
            case INCHES -> length * MM_PER_INCH;
            case PIXELS -> Math.rint(length) * MM_PER_INCH / dpi;
        };
    }

    /** A length in this unit, as a field shows it. */
    String text(double mm, int dpi) {
        double length = mm / toMm(1, dpi);
        return this == PIXELS ? Long.toString(Math.round(length)) : Numbers.brief(length, 5);
    }

    @Override
    public String toString() {
        return label;
    }
}
