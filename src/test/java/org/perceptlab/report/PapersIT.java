package org.perceptlab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.perceptlab.lab.Run;
import org.perceptlab.models.Catalogue;

/** Decides every claim, as {@code perceptlab reproduce} does, and leaves the page in target/papers.html. */
class PapersIT {
    @TestFactory
    Stream<DynamicTest> everyVerdictIsTheDeclaredOne() throws IOException {
        Catalogue catalogue = Catalogue.standard();
        PaperCheck check = new PaperCheck(catalogue.models(), 1);
        assertThat(check.claims()).hasSizeGreaterThanOrEqualTo(30);
        List<Outcome> outcomes = check.run(Run.onAllCores(), true, outcome -> {});
        Files.writeString(Path.of("target", "papers.html"), ReportPage.html(catalogue, check, outcomes));
        assertThat(outcomes).hasSameSizeAs(check.claims());
        return outcomes.stream()
                .map(outcome -> DynamicTest.dynamicTest(outcome.claim().id(), () -> {
                    assertThat(outcome.verdict())
                            .as(outcome.measured())
                            .isEqualTo(outcome.claim().expected());
                    assertThat(outcome.figure().layers())
                            .as("Its figure: " + outcome.figure().message())
                            .isNotEmpty();
                }));
    }
}
