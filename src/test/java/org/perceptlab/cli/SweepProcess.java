package org.perceptlab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** {@code perceptlab sweep} as a process of its own, with a small heap and without any graphics library. */
final class SweepProcess {
    private SweepProcess() {}

    static Process start(Path out, String options) throws IOException {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !new File(entry).getName().matches("(javafx|openjfx|chartfx).*"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-cp",
                classPath,
                Main.class.getName(),
                "sweep",
                "--no-figures",
                "--out",
                out.toString()));
        command.addAll(List.of(options.split(" ")));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    /** What a process prints; it must exit with this status. */
    static String output(Process process, int status) throws IOException, InterruptedException {
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(text).isEqualTo(status);
        return text;
    }

    static String run(Path out, String options) throws IOException, InterruptedException {
        return output(start(out, options), 0);
    }

    static void awaitFirstRow(Path out) throws InterruptedException {
        await(() -> {
            File[] journals = out.resolve("parts").toFile().listFiles();
            return journals != null && Arrays.stream(journals).anyMatch(file -> file.length() > 0);
        });
    }

    static void await(BooleanSupplier condition) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(2);
        while (!condition.getAsBoolean()) {
            assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
            Thread.sleep(20);
        }
    }
}
