package org.perceptlab.gui.controls;

import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.perceptlab.gui.common.Nodes;
import org.perceptlab.lab.InputException;

/** A field that applies its text on Enter or on leaving. A wrong value is explained, and the last good one stays. */
final class TypedEntry {
    private static final PseudoClass WRONG = PseudoClass.getPseudoClass("danger");

    private final TextField field;
    private final Consumer<String> apply;
    private final Label fault = Nodes.paragraph("", "fault");
    private String good = "";

    TypedEntry(TextField field, Consumer<String> apply) {
        this.field = field;
        this.apply = apply;
        explain("");
        field.addEventHandler(ActionEvent.ACTION, event -> commit());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !field.getText().equals(good)) {
                restore();
                event.consume();
            }
        });
    }

    /** The explanation, to be placed under the field. */
    Node fault() {
        return fault;
    }

    /** Leaves what the user is typing alone unless the value has changed. */
    void show(String text) {
        if (!text.equals(good)) {
            good = text;
            restore();
        }
    }

    private void commit() {
        try {
            if (!field.getText().equals(good)) {
                apply.accept(field.getText());
            }
            restore();
        } catch (InputException e) {
            explain(e.getMessage() + (good.isEmpty() ? "" : " It stays " + good + "."));
        }
    }

    private void restore() {
        field.setText(good);
        explain("");
    }

    private void explain(String sentence) {
        fault.setText(sentence);
        Nodes.showIf(fault, !sentence.isEmpty());
        field.pseudoClassStateChanged(WRONG, !sentence.isEmpty());
    }
}
