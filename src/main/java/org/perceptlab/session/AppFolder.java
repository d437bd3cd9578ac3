package org.perceptlab.session;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Where preferences, autosaves and the log live. */
public final class AppFolder {
    private AppFolder() {}

    public static Path path() {
        return Optional.ofNullable(System.getProperty("perceptlab.home"))
                .map(Path::of)
                .or(() -> variable("PERCEPTLAB_HOME"))
                .orElseGet(AppFolder::platformDefault)
                .toAbsolutePath();
    }

    private static Path platformDefault() {
        Path user = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) {
            return variable("APPDATA").orElse(user).resolve("Percept Lab");
        }
        if (system.startsWith("mac")) {
            return user.resolve("Library/Application Support/Percept Lab");
        }
        return variable("XDG_DATA_HOME")
                .orElse(variable("HOME").orElse(user).resolve(".local/share"))
                .resolve("perceptlab");
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
