package org.perceptlab.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.perceptlab.testing.Samples.CATALOGUE;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AutosaveTest {
    @TempDir
    Path home;

    @Test
    void onlyWorkThatNoCopyHoldsIsOffered() {
        Autosave running = Autosave.in(home);
        Autosave crashed = Autosave.in(home);
        assertThat(Autosave.leftIn(home)).isEmpty();
        assertThat(home).isEmptyDirectory();
        running.write(Session.fresh(CATALOGUE).withNotes("running"), null);
        crashed.write(Session.fresh(CATALOGUE).withNotes("crashed"), home.resolve("mine.plab"));
        crashed.release();

        List<Autosave> left = Autosave.leftIn(home);
        assertThat(left).hasSize(1);
        assertThat(SessionFile.open(left.get(0).file(), CATALOGUE).notes()).isEqualTo("crashed");
        assertThat(left.get(0).origin()).contains(home.resolve("mine.plab"));
        assertThat(home.resolve("mine.plab")).doesNotExist();
        assertThat(Autosave.leftIn(home)).as("while the first offer stands").isEmpty();

        left.get(0).discard();
        running.discard();
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }
}
