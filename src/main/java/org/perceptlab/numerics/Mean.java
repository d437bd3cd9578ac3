package org.perceptlab.numerics;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The mean of independent values, with its standard error; each is NaN where there are too few values. */
public record Mean(double value, double error) {
    public static Mean of(double[] values) {
        SummaryStatistics statistics = new SummaryStatistics();
        Arrays.stream(values).forEach(statistics::addValue);
        return new Mean(
                statistics.getMean(),
                values.length > 1 ? statistics.getStandardDeviation() / Math.sqrt(values.length) : Double.NaN);
    }
}
