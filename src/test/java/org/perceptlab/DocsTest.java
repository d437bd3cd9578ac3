package org.perceptlab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocsTest {
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:|#)([^)#]+)");

    static Stream<Path> pages() {
        return Stream.concat(
                Stream.of(Path.of("README.md")),
                Stream.of(Path.of("docs").toFile().list((folder, name) -> name.endsWith(".md")))
                        .map(name -> Path.of("docs", name)));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsSomewhereAndTheReadmeListsThePage(Path page) throws IOException {
        LOCAL_LINK
                .matcher(Files.readString(page))
                .results()
                .forEach(link -> assertThat(page.resolveSibling(link.group(1))).exists());
        if (page.startsWith("docs")) {
            assertThat(Files.readString(Path.of("README.md"))).contains("(docs/" + page.getFileName() + ")");
        }
    }

    @Test
    void theGuideShowsTheModelThatTheTestsUse() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/perceptlab/testing/CoolingModel.java"));
        assertThat(Files.readString(Path.of("docs/architecture.md")))
                .contains(source.substring(source.indexOf("public final class")));
    }
}
