package org.perceptlab.lab;

import java.util.function.BiFunction;

/**
 * A button that leads to other settings, such as "Next trial".
 *
 * @param change runs in the background, so it may search; it throws {@link InputException} to say that it found nothing
 */
public record Action(String label, String meaning, BiFunction<Settings, Run, Settings> change) {}
