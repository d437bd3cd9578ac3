package org.perceptlab.models.assignment;

import java.util.ArrayList;
import java.util.List;
import org.perceptlab.lab.Settings;
import org.perceptlab.numerics.Spacing;

/** One simulated place on a curve. */
record CurvePoint(Curve curve, double ratio, Tally tally) {
    /** Curve by curve, with nothing simulated yet. */
    static List<CurvePoint> all(Settings settings) {
        double[] ratios =
                Spacing.log(1, settings.get(CurveParameters.MAX_RATIO), settings.getInt(CurveParameters.POINTS));
        List<CurvePoint> points = new ArrayList<>();
        for (Curve curve : Curve.all(settings)) {
            for (double ratio : ratios) {
                points.add(new CurvePoint(curve, ratio, Tally.NONE));
            }
        }
        return points;
    }

    AssignmentProblem problem() {
        return curve.at(ratio);
    }

    CurvePoint plus(Tally more) {
        return new CurvePoint(curve, ratio, tally.plus(more));
    }
}
