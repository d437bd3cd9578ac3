package org.perceptlab.gui.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.Objects;
import javafx.fxml.FXMLLoader;
import javafx.scene.Parent;

/** Finds the layouts of {@code fxml/} and the style sheets of {@code styles/}. */
public final class Fxml {
    private Fxml() {}

    /** Loads {@code fxml/NAME.fxml}, which names no controller, and fills the {@code @FXML} fields of this one. */
    public static Parent load(String name, Object controller) {
        FXMLLoader loader = new FXMLLoader(resource("fxml/" + name + ".fxml"));
        loader.setController(controller);
        try {
            return loader.load();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The address of {@code styles/NAME.css}, for {@link Parent#getStylesheets}. */
    public static String stylesheet(String name) {
        return resource("styles/" + name + ".css").toExternalForm();
    }

    private static URL resource(String path) {
        return Objects.requireNonNull(Fxml.class.getResource("/org/perceptlab/" + path), path);
    }
}
