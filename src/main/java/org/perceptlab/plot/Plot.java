package org.perceptlab.plot;

/** The area that holds a figure's data, with the scales along its sides. */
record Plot(Box box, Scale x, Scale y) {
    Viewport viewport() {
        return new Viewport(x.range(), y.range());
    }
}
