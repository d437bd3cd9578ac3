package org.perceptlab.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perceptlab.testing.Samples.CATALOGUE;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.perceptlab.testing.Samples;
import org.perceptlab.testing.Toy;

class HistoryTest {
    private static final Session START = Session.fresh(CATALOGUE).showing(Toy.EXPERIMENT);

    private static Session at(double x) {
        return START.with(Toy.EXPERIMENT.defaults().with(Toy.X, x));
    }

    @Property(seed = "1")
    void anySequenceOfEditsUndoesToItsStartAndRedoesToItsEnd(@ForAll long seed) {
        Random random = new Random(seed);
        History history = new History(START);
        for (int step = 0; step < 100; step++) {
            switch (random.nextInt(10)) {
                case 0 -> history.beginGesture();
                case 1 -> history.endGesture();
                case 2 -> history.undo();
                case 3 -> history.redo();
                default -> history.moveTo(Samples.edited(history.present(), random));
            }
        }
        Session end = history.present();
        int steps = 0;
        for (; history.canUndo(); steps++) {
            history.undo();
        }
        assertThat(history.present().holdsSameWorkAs(START)).isTrue();
        for (int step = 0; step < steps; step++) {
            history.redo();
        }
        assertThat(history.present().holdsSameWorkAs(end)).isTrue();
    }

    @Test
    void aGestureIsOneStepAndNoneIfItEndsWhereItBegan() {
        History history = new History(START);
        history.beginGesture();
        history.moveTo(at(2));
        history.moveTo(START);
        assertThat(history.canUndo()).isFalse();
        history.moveTo(at(3));
        history.moveTo(at(4));
        history.endGesture();
        history.moveTo(at(5));
        history.undo();
        assertThat(history.present()).isEqualTo(at(4));
        history.undo();
        assertThat(history.present()).isEqualTo(START);
    }

    @Test
    void lookingAroundIsNoStepAndUndoReturnsToWhereTheChangeWas() {
        History history = new History(START);
        history.moveTo(at(2));
        history.moveTo(at(2).showing(CATALOGUE.experiments().get(0)));
        history.undo();
        assertThat(history.present()).isEqualTo(START);
        assertThat(history.canUndo()).isFalse();
    }
}
