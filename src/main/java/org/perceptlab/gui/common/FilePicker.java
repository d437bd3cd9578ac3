package org.perceptlab.gui.common;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for a file. Extensions have no dot; {@code kind} is a few words such as "PNG image". */
public interface FilePicker {
    Optional<Path> toOpen(String title, String kind, List<String> extensions);

    /** The answer ends in the extension, and the user has agreed to replace any file of that name. */
    Optional<Path> toSave(String title, String kind, String suggestedName, String extension);

    Optional<Path> folder(String title);
}
