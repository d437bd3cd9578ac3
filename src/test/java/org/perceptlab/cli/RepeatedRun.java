package org.perceptlab.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.perceptlab.models.Catalogue;

/** For {@code bench/run}: gives one command several times in one JVM, and prints what the last, compiled, turn printed. */
final class RepeatedRun {
    private static final int TURNS = 5;

    private RepeatedRun() {}

    public static void main(String[] args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        for (int turn = 1; turn < TURNS; turn++) {
            Main.execute(new Console(Catalogue.standard(), nowhere, nowhere, false), args);
        }
        Main.main(args);
    }
}
