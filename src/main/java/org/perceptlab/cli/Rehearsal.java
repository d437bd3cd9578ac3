package org.perceptlab.cli;

import java.io.PrintWriter;
import java.io.Writer;
import org.perceptlab.gui.Launcher;
import org.perceptlab.lab.Experiment;
import org.perceptlab.models.Catalogue;

/** Goes once through what a start does, with no display, so that the JVM can archive the classes that it loads. */
final class Rehearsal {
    private static final double BRIEF_SECONDS = 1;

    private Rehearsal() {}

    public static void main(String[] args) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Console console = new Console(Catalogue.standard(), nowhere, nowhere, false);
        Main.execute(console, "--help");
        Main.execute(console, "list");
        for (Experiment experiment : console.catalogue().experiments()) {
            if (experiment.estimatedSeconds(experiment.defaults()) < BRIEF_SECONDS) {
                Main.execute(console, "run", experiment.id(), "--json");
            }
        }
        Launcher.rehearse(console.catalogue());
        System.exit(0);
    }
}
