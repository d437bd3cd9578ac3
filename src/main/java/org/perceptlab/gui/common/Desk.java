package org.perceptlab.gui.common;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.perceptlab.lab.InputException;

/**
 * What every part of the window may ask for: files, preferences, the theme, dialogs and background work. For the
 * window's thread only. Style sheets take their colours from AtlantaFX's Primer theme ({@code -color-fg-muted} and the
 * like), so that they suit light and dark.
 */
public final class Desk {
    private static final String THEME = "theme";
    private static final double LEAST_DIALOG_WIDTH = 860;
    private static final double LEAST_DIALOG_HEIGHT = 560;

    private final Stage stage;
    private final Path home;
    private final Preferences preferences;
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final FilePicker files;
    private Consumer<String> messages = message -> {};

    /**
     * Sets up the desk of a main window.
     *
     * @param home the folder for preferences, autosaves and the log
     * @param picker stands in for the platform's file dialogs, which a test cannot drive; null for those
     */
    public Desk(Stage stage, Path home, @Nullable FilePicker picker) {
        this.stage = stage;
        this.home = home;
        preferences = new Preferences(home.resolve("preferences.properties"));
        files = picker != null ? picker : new NativeFilePicker(this);
        dark.set(preferences.get(THEME, "light").equals("dark"));
        applyTheme();
        dark.addListener(changed -> {
            applyTheme();
            preferences.put(THEME, dark.get() ? "dark" : "light");
        });
    }

    public Stage stage() {
        return stage;
    }

    public Path home() {
        return home;
    }

    public FilePicker files() {
        return files;
    }

    public Preferences preferences() {
        return preferences;
    }

    /** Whether the dark theme is on. What lives shorter than the window must listen weakly or stop listening. */
    public BooleanProperty dark() {
        return dark;
    }

    /** Shows a short sentence in the status bar for a few seconds. */
    public void say(String sentence) {
        messages.accept(sentence);
    }

    public void onMessage(Consumer<String> listener) {
        messages = listener;
    }

    /** Tells the user that something could not be done, and why. Returns at once. */
    public void problem(String sentence) {
        Alert alert = alert(Alert.AlertType.WARNING, "That did not work", sentence, ButtonType.OK);
        alert.getDialogPane().setId("problem");
        alert.show();
    }

    /** Asks before a step that cannot be undone; {@code verb} labels the button that goes ahead. */
    public boolean confirm(String question, String detail, String verb) {
        ButtonType yes = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        return ask(question, detail, yes, ButtonType.CANCEL).equals(Optional.of(yes));
    }

    public Optional<ButtonType> ask(String question, String detail, ButtonType... answers) {
        return alert(Alert.AlertType.CONFIRMATION, question, detail, answers).showAndWait();
    }

    /** Gives a dialog its owner, and with that the icon and the shared style sheet. */
    public void adopt(Dialog<?> dialog) {
        Window owner = frontWindow();
        if (owner.getScene() != null) {
            dialog.initOwner(owner);
        }
        dialog.getDialogPane().getStylesheets().add(Fxml.stylesheet("base"));
        if (stage.isMaximized() && System.getProperty("os.name", "").startsWith("Linux")) {
            SoftModality.give(dialog);
        }
        if (dialog.isResizable() && dialog.getDialogPane().getScene().getWindow() instanceof Stage window) {
            // Some window managers open a resizable dialog at its least size.
            window.setMinWidth(LEAST_DIALOG_WIDTH);
            window.setMinHeight(LEAST_DIALOG_HEIGHT);
        }
    }

    /** A further window, not yet shown, with the icon and the shared style sheet; it closes with the main one. */
    public Stage window(String title, Parent root, double width, double height) {
        Stage window = new Stage();
        window.initOwner(stage);
        window.setTitle(title);
        window.getIcons().setAll(stage.getIcons());
        window.setMinWidth(width / 2);
        window.setMinHeight(height / 2);
        Scene scene = new Scene(root, width, height);
        scene.getStylesheets().add(Fxml.stylesheet("base"));
        window.setScene(scene);
        return window;
    }

    /**
     * Does work on a thread of its own, then hands the outcome to the window's thread. An {@link InputException}
     * becomes a {@link #problem}, cancelling is silent, and anything else is an unexpected error.
     */
    public <T> void background(Supplier<T> work, Consumer<T> then) {
        background(work, then, () -> {});
    }

    /** As the above, and runs {@code always} on the window's thread first, however the work ends. */
    public <T> void background(Supplier<T> work, Consumer<T> then, Runnable always) {
        Thread thread = new Thread(
                () -> {
                    T outcome;
                    try {
                        outcome = work.get();
                    } catch (InputException e) {
                        Platform.runLater(() -> problem(String.valueOf(e.getMessage())));
                        return;
                    } catch (CancellationException e) {
                        return;
                    } finally {
                        Platform.runLater(always);
                    }
                    Platform.runLater(() -> then.accept(outcome));
                },
                "perceptlab-task");
        thread.setDaemon(true);
        thread.start();
    }

    /** Asks where to put a file, writes it in the background, and says so. */
    public void export(String kind, String name, String extension, Consumer<Path> writer) {
        files.toSave("Export", kind, name, extension)
                .ifPresent(file -> background(
                        () -> {
                            writer.accept(file);
                            return file;
                        },
                        written -> say("Exported " + written.getFileName())));
    }

    /** The window over which a dialog belongs. */
    Window frontWindow() {
        return Window.getWindows().stream()
                .filter(window -> window instanceof Stage && window.isFocused())
                .findFirst()
                .orElse(stage);
    }

    private Alert alert(Alert.AlertType type, String header, String detail, ButtonType... answers) {
        Alert alert = new Alert(type, detail, answers);
        alert.setTitle("Percept Lab");
        alert.setHeaderText(header);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        alert.getDialogPane().setPrefWidth(500);
        adopt(alert);
        return alert;
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (dark.get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }
}
