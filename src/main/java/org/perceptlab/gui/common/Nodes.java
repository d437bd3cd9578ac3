package org.perceptlab.gui.common;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Small pieces of generated panels. */
public final class Nodes {
    private static final double LINE_HEIGHT = 30;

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

    /** Makes a pane scroll to whatever within it the keyboard reaches, which JavaFX does not always do. */
    public static void scrollsToFocus(ScrollPane pane) {
        pane.addEventHandler(KeyEvent.KEY_RELEASED, event -> {
            Node focused = pane.getScene().getFocusOwner();
            Node content = pane.getContent();
            double visible = pane.getViewportBounds().getHeight();
            double hidden = content.getLayoutBounds().getHeight() - visible;
            if (event.getCode() == KeyCode.TAB && focused != null && !focused.equals(pane) && hidden > 0) {
                double top = content.sceneToLocal(focused.localToScene(0, 0)).getY();
                double offset = pane.getVvalue() * hidden;
                if (top < offset || top > offset + visible - LINE_HEIGHT) {
                    pane.setVvalue(Math.max(0, Math.min(1, (top - visible / 2) / hidden)));
                }
            }
        });
    }

    /** Names a control for the pointer and for screen readers. */
    public static void explain(javafx.scene.control.Control control, String meaning) {
        control.setTooltip(new Tooltip(meaning));
        control.setAccessibleText(meaning);
    }
}
