package org.perceptlab.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.perceptlab.lab.InputException;
import org.perceptlab.models.Catalogue;
import org.perceptlab.testing.CoolingModel;
import org.perceptlab.testing.Program;

class SafeSavingIT {
    private static final int NOTES = 2_000_000;

    @TempDir
    Path folder;

    /** Saves two sessions in turn until it is killed or a save fails. */
    static final class Saver {
        static final Catalogue SMALL = new Catalogue(List.of(CoolingModel.MODEL));

        static Session session(String letter) {
            return Session.fresh(SMALL).withNotes(letter.repeat(NOTES));
        }

        public static void main(String[] args) {
            try {
                for (int turn = 0; ; turn++) {
                    SessionFile.save(session(turn % 2 == 0 ? "b" : "a"), Path.of(args[0]));
                    System.out.println();
                }
            } catch (InputException e) {
                System.out.print(e.getMessage());
            }
        }
    }

    @Test
    void aProcessKilledWhileSavingLeavesTheOldOrTheNewFile() throws Exception {
        Path file = folder.resolve("work.plab");
        Random random = new Random(1);
        int killedInTheMiddle = 0;
        // A draft left behind shows that the kill fell within a save, and only those kills count.
        for (int kills = 0; killedInTheMiddle < 50 && kills < 500; kills++) {
            Process saver = Program.java(Saver.class.getName(), file.toString()).start();
            assertThat(saver.getInputStream().read()).isNotNegative();
            while (drafts().isEmpty()) {
                assertThat(saver.isAlive()).isTrue();
            }
            LockSupport.parkNanos(random.nextInt(2_000_000));
            saver.destroyForcibly().waitFor();
            assertThat(SessionFile.open(file, Saver.SMALL)).isIn(Saver.session("a"), Saver.session("b"));
            for (Path draft : drafts()) {
                Files.delete(draft);
                killedInTheMiddle++;
            }
        }
        assertThat(killedInTheMiddle).isEqualTo(50);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDiskThatTakesNoMoreLosesNothing() throws Exception {
        assertSaveFails(List.of("sh", "-c", "ulimit -f 500; exec \"$@\"", "sh"), "file too large");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyFolderLosesNothing() throws Exception {
        List<String> prefix = List.of();
        if (System.getProperty("user.name").equals("root")) {
            prefix = List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
            assumeTrue(
                    Program.run(new ProcessBuilder(Stream.concat(prefix.stream(), Stream.of("true"))
                                            .toList()))
                                    .status()
                            == 0,
                    "root writes anywhere, and cannot give that up here");
        }
        SessionFile.save(Saver.session("a"), folder.resolve("work.plab"));
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-xr-xr-x"));
        assertSaveFails(prefix, "permission denied");
    }

    private void assertSaveFails(List<String> prefix, String cause) throws Exception {
        Path file = folder.resolve("work.plab");
        if (!Files.exists(file)) {
            SessionFile.save(Saver.session("a"), file);
        }
        ProcessBuilder saver = Program.java(Saver.class.getName(), file.toString());
        List<String> command = new ArrayList<>(prefix);
        command.addAll(saver.command());
        assertThat(Program.run(saver.command(command)).out()).startsWith("Cannot write " + file + ": " + cause);
        assertThat(SessionFile.open(file, Saver.SMALL)).isEqualTo(Saver.session("a"));
        assertThat(drafts()).isEmpty();
    }

    private List<Path> drafts() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".part")).toList();
        }
    }
}
