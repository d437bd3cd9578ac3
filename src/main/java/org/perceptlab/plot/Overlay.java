package org.perceptlab.plot;

import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;

/** What floats over a plot: the zoom box, and the values under the pointer. */
final class Overlay extends Group {
    private static final double OFFSET = 12;

    private final Rectangle band = new Rectangle();
    private final Circle ring = new Circle(4.5);
    private final Label values = new Label();

    Overlay() {
        band.getStyleClass().add("zoom-box");
        ring.getStyleClass().add("readout-ring");
        values.getStyleClass().add("readout");
        getChildren().addAll(band, ring, values);
        setManaged(false);
        setMouseTransparent(true);
        setAutoSizeChildren(false);
        clear();
    }

    void clear() {
        getChildren().forEach(child -> child.setVisible(false));
    }

    void showBand(Box box) {
        clear();
        band.setX(box.left());
        band.setY(box.top());
        band.setWidth(box.width());
        band.setHeight(box.height());
        band.setVisible(true);
    }

    /** Shows values beside their place, within a view of the given size. */
    void showValues(Readout readout, boolean ringed, double width, double height) {
        ring.setCenterX(readout.x());
        ring.setCenterY(readout.y());
        ring.setVisible(ringed);
        values.setText(readout.text());
        values.setVisible(!readout.text().isEmpty());
        values.applyCss();
        values.resize(Math.min(width, Math.ceil(values.prefWidth(-1))), Math.ceil(values.prefHeight(-1)));
        values.relocate(beside(readout.x(), values.getWidth(), width), beside(readout.y(), values.getHeight(), height));
    }

    private static double beside(double at, double size, double room) {
        return Math.rint(at + OFFSET + size <= room ? at + OFFSET : Math.max(0, at - OFFSET - size));
    }
}
