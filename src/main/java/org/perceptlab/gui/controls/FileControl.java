package org.perceptlab.gui.controls;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.perceptlab.gui.common.Control;
import org.perceptlab.gui.common.Desk;
import org.perceptlab.gui.common.Editor;
import org.perceptlab.gui.common.Nodes;
import org.perceptlab.lab.InputParameter;
import org.perceptlab.lab.Settings;

/** For a kind of input with no control of its own: a button to open a file, and a few words on what was read. */
final class FileControl implements Control {
    private final InputParameter<?> parameter;
    private final Label summary = Nodes.paragraph("", "muted");
    private final VBox root;

    FileControl(InputParameter<?> parameter, Editor editor, Desk desk) {
        this.parameter = parameter;
        String kind = parameter.about().label();
        Button open = Nodes.tool(
                Feather.FOLDER,
                "Open a file",
                () -> desk.files().toOpen("Open", kind, parameter.extensions()).ifPresent(editor::load));
        HBox caption = new HBox(Captions.label(parameter, open), open);
        root = Captions.block(caption, summary);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Settings settings) {
        summary.setText(settings.text(parameter));
    }
}
