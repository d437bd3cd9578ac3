package org.perceptlab.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.perceptlab.report.ToyClaims.CRASHES;
import static org.perceptlab.report.ToyClaims.HANGS;
import static org.perceptlab.report.ToyClaims.HOLDS;
import static org.perceptlab.report.ToyClaims.KNOWN_WRONG;
import static org.perceptlab.report.ToyClaims.REGRESSED;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.perceptlab.lab.Run;
import org.perceptlab.models.Catalogue;
import org.perceptlab.session.SessionFile;
import org.perceptlab.testing.Toy;

class PaperCheckTest {
    private static final Catalogue CATALOGUE = ToyClaims.catalogue(HOLDS, CRASHES, KNOWN_WRONG, REGRESSED);
    private final PaperCheck check = new PaperCheck(CATALOGUE.models(), 7);

    private static List<String> found(String pattern, String page) {
        return Pattern.compile(pattern)
                .matcher(page)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    @Test
    void verdictsAreComputedAndABrokenTestDoesNotEndTheRest() {
        List<Outcome> heard = new ArrayList<>();
        List<Outcome> outcomes = check.run(Run.onThreads(2), false, heard::add);
        assertThat(outcomes).isEqualTo(heard);
        assertThat(outcomes).map(Outcome::word).containsExactly("reproduced", "failed", "differs", "partly");
        assertThat(outcomes).map(Outcome::asExpected).containsExactly(true, false, true, false);
        assertThat(outcomes.get(0).measured()).isEqualTo("y = 2 at seed 7");
        assertThat(outcomes.get(1).measured()).contains("ArithmeticException");
        assertThat(check.summary(outcomes))
                .isEqualTo("4 claims: 1 reproduced, 1 partly, 1 differs, 1 failed. 2 are not as expected.");
        assertThat(check.summary(outcomes.subList(0, 1))).startsWith("1 of 4 claims: 1 reproduced.");
    }

    @Test
    void cancellingIsNoVerdict() {
        Run run = Run.onThreads(1);
        PaperCheck endless = new PaperCheck(ToyClaims.catalogue(HOLDS, HANGS).models(), 1);
        assertThatThrownBy(() -> endless.run(run, false, outcome -> run.cancel()))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void thePageHoldsEverythingAndFetchesNothing() {
        String page = ReportPage.html(CATALOGUE, check, check.run(Run.onThreads(1), true, outcome -> {}));
        assertThat(page)
                .contains("&lt;b&gt;height&lt;/b&gt; is &quot;2&quot; &amp; no more", "y = 5 at seed 7")
                .contains(HOLDS.rule(), HOLDS.reason(), "The verdict on record is “reproduced”")
                .doesNotContain("<b>", "<script", "url(", "@import");
        assertThat(found("(?:src|href)=\"([^\"]*)\"", page)).isNotEmpty().allMatch(to -> to.matches("(#|data:).*"));
        assertThat(found("href=\"#([^\"]*)\"", page)).isSubsetOf(found(" id=\"([^\"]*)\"", page));
        assertThat(found("image/svg\\+xml;base64,([^\"]*)", page))
                .map(data -> new String(Base64.getDecoder().decode(data), StandardCharsets.UTF_8))
                .map(svg -> svg.contains("Height"))
                .containsExactly(true, false, true, true);
        byte[] session = Base64.getDecoder()
                .decode(found("octet-stream;base64,([^\"]*)", page).get(2));
        assertThat(SessionFile.parse(session, "page", CATALOGUE).settings(Toy.EXPERIMENT))
                .isEqualTo(KNOWN_WRONG.settings().withSeed(7));
    }
}
