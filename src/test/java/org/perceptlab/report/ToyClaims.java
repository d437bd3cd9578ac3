package org.perceptlab.report;

import java.util.List;
import org.perceptlab.lab.Claim;
import org.perceptlab.lab.Claim.Finding;
import org.perceptlab.lab.Claim.Verdict;
import org.perceptlab.lab.Model;
import org.perceptlab.lab.Numbers;
import org.perceptlab.lab.Settings;
import org.perceptlab.models.Catalogue;
import org.perceptlab.testing.Toy;

/** Claims that the toy experiment's height is 2. */
public final class ToyClaims {
    public static final Claim HOLDS = claim("holds", "x", "2", Verdict.REPRODUCED);
    public static final Claim KNOWN_WRONG = claim("known-wrong", "x", "5", Verdict.DIFFERS);
    public static final Claim REGRESSED = claim("regressed", "x", "1.5", Verdict.REPRODUCED);
    public static final Claim CRASHES = claim("crashes", "mood", "crashes", Verdict.REPRODUCED);
    public static final Claim HANGS = claim("hangs", "mood", "hangs", Verdict.REPRODUCED);

    private ToyClaims() {}

    public static Catalogue catalogue(Claim... claims) {
        return new Catalogue(
                List.of(new Model("toy", "Toy", "Nobody (2000)", List.of(Toy.EXPERIMENT), () -> List.of(claims))));
    }

    private static Claim claim(String name, String parameter, String value, Verdict expected) {
        Settings start = Toy.EXPERIMENT.defaults().with(parameter, value);
        return new Claim(
                "toy." + name,
                "Fig. 1",
                "The <b>height</b> is \"2\" & no more (" + name + ").",
                "y = 2",
                start,
                "line",
                "Reproduced at 2, partly within 1 of it.",
                (settings, evidence) -> {
                    double y = evidence.result(settings).number(Toy.Y);
                    return new Finding(
                            Verdict.of(y == 2, Math.abs(y - 2) < 1),
                            "y = " + Numbers.brief(y) + " at seed " + settings.seed());
                },
                expected,
                "Because of " + name + ".");
    }
}
