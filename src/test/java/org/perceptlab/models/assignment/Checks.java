package org.perceptlab.models.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.perceptlab.lab.Experiment;
import org.perceptlab.lab.Figure;
import org.perceptlab.lab.Result;
import org.perceptlab.lab.Settings;
import org.perceptlab.testing.Reference;

/** What the tests of this model share. */
final class Checks {
    private Checks() {}

    static List<Reference.Row> rows(String table) {
        List<Reference.Row> rows =
                Reference.read("assignment/" + table + ".csv").rows();
        assertThat(rows).isNotEmpty();
        return rows;
    }

    /** To 1e-7 relative. */
    static void matches(double actual, Reference.Row row, String column) {
        double expected = row.number(column);
        assertThat(actual).as("%s of %s", column, row).isCloseTo(expected, within(1e-7 * Math.abs(expected) + 1e-300));
    }

    /** Within 4 standard errors of an exact rate. */
    static void agrees(Tally tally, double exact, Object context) {
        assertThat(tally.rate())
                .as("%s", context)
                .isCloseTo(exact, within(4 * Math.sqrt(exact * (1 - exact) / tally.trials())));
    }

    /** The defaults with changes such as {@code "dx=0 dy=0"}. */
    static Settings settings(Experiment experiment, String changes) {
        return changed(experiment.defaults(), changes);
    }

    static Settings changed(Settings settings, String changes) {
        return Arrays.stream(changes.split(" "))
                .filter(change -> !change.isEmpty())
                .map(change -> change.split("="))
                .reduce(settings, (s, change) -> s.with(change[0], change[1]), (first, second) -> second);
    }

    static Figure figure(Result result, String id) {
        return result.figures().stream()
                .filter(figure -> figure.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
