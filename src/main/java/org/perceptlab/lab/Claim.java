package org.perceptlab.lab;

import java.util.Locale;
import java.util.function.BiFunction;

/**
 * A statement of a paper, the run that tests it, and the rule that decides it.
 *
 * @param id {@code model.some-words}; never renamed
 * @param source where the paper says it, such as "Fig. 2c"
 * @param statement what it says, in our words
 * @param paper the paper's value, or its qualitative finding
 * @param settings the experiment that shows it; the test starts from these, with the user's seed
 * @param figure the id of the figure of that experiment that shows it best
 * @param rule in words, what the test measures and which values give which verdict
 * @param expected the verdict known to come out, so that a regression shows
 * @param reason one sentence on why
 */
public record Claim(
        String id,
        String source,
        String statement,
        String paper,
        Settings settings,
        String figure,
        String rule,
        BiFunction<Settings, Evidence, Finding> test,
        Verdict expected,
        String reason) {

    /** Whether a claim holds. */
    public enum Verdict {
        REPRODUCED,
        PARTLY,
        DIFFERS;

        public static Verdict of(boolean holds, boolean holdsInPart) {
            return holds ? REPRODUCED : holdsInPart ? PARTLY : DIFFERS;
        }

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A verdict, with the measured value in a few words. */
    public record Finding(Verdict verdict, String measured) {}

    public Finding decide(long seed, Evidence evidence) {
        return test.apply(settings.withSeed(seed), evidence);
    }
}
