package org.perceptlab.cli;

import org.perceptlab.lab.InputException;
import picocli.CommandLine.Option;

/** The {@code --threads} option. */
final class Threads {
    private static final int MOST = 1024;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many threads compute (default: one for each core). Results do not depend on it.")
    private int count = Math.min(MOST, Runtime.getRuntime().availableProcessors());

    int count() {
        if (count < 1 || count > MOST) {
            throw new InputException("--threads must be from 1 to " + MOST + ", not " + count + ".");
        }
        return count;
    }
}
