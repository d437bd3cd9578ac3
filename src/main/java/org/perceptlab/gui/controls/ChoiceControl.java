package org.perceptlab.gui.controls;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.perceptlab.gui.common.Control;
import org.perceptlab.gui.common.Editor;
import org.perceptlab.lab.ChoiceParameter;
import org.perceptlab.lab.Settings;

/** A drop-down list of a parameter's options. */
final class ChoiceControl<T> implements Control {
    private final ChoiceParameter<T> parameter;
    private final ComboBox<String> box = new ComboBox<>();
    private final Button reset;
    private final VBox root;
    private boolean showing;

    ChoiceControl(ChoiceParameter<T> parameter, Editor editor) {
        this.parameter = parameter;
        parameter.options().forEach(option -> box.getItems().add(option.label()));
        box.setMaxWidth(Double.MAX_VALUE);
        box.setTooltip(Captions.tooltip(parameter));
        box.valueProperty().addListener((property, old, label) -> {
            if (!showing && label != null) {
                T value = parameter.options().get(box.getItems().indexOf(label)).value();
                editor.change(settings -> settings.with(parameter, value));
            }
        });
        reset = Captions.reset(parameter, editor);
        HBox caption = new HBox(Captions.label(parameter, box), reset);
        root = Captions.block(caption, box);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(Settings settings) {
        showing = true;
        box.setValue(parameter.optionOf(settings.get(parameter)).label());
        showing = false;
        reset.setDisable(settings.get(parameter).equals(parameter.defaultValue()));
    }
}
