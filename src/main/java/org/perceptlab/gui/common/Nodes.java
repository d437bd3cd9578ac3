package org.perceptlab.gui.common;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small pieces of generated panels. */
public final class Nodes {
    private Nodes() {}

    /** Hides a node together with its room. */
    public static void showIf(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** A label that wraps and is never cut short. */
    public static Label paragraph(String text, String... styleClasses) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.setMaxWidth(Double.MAX_VALUE);
        label.getStyleClass().addAll(styleClasses);
        return label;
    }

    /** A button that is only an icon. */
    public static Button tool(Ikon icon, String meaning, Runnable action) {
        Button button = new Button("", new FontIcon(icon));
        button.getStyleClass().add("tool");
        explain(button, meaning);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** Names a control for the pointer and for screen readers. */
    public static void explain(javafx.scene.control.Control control, String meaning) {
        control.setTooltip(new Tooltip(meaning));
        control.setAccessibleText(meaning);
    }
}
