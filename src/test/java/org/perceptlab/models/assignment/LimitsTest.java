package org.perceptlab.models.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.perceptlab.lab.Axis;
import org.perceptlab.lab.Figure;
import org.perceptlab.lab.Layer;
import org.perceptlab.lab.NumberParameter;
import org.perceptlab.lab.Result;
import org.perceptlab.lab.Run;
import org.perceptlab.lab.Settings;

/** What must hold of every experiment, at any settings. */
class LimitsTest {
    static List<Settings> quick() {
        return List.of(
                Checks.settings(MatchingExperiment.EXPERIMENT, "trials=30000 objects=5 common=2"),
                Checks.settings(CurvesExperiment.EXPERIMENT, "trials=20000 points=3"),
                Checks.settings(CodeExperiment.EXPERIMENT, "trials=450 units=100"),
                Checks.settings(ScalingExperiment.EXPERIMENT, "trials=120 points=2"));
    }

    @ParameterizedTest
    @MethodSource("quick")
    void theSeedAloneDecidesTheNumbers(Settings settings) {
        Result alone = settings.run(Run.onThreads(1));
        assertThat(settings.run(Run.onThreads(3).streamingTo(LimitsTest::isPresentable))
                        .summary())
                .isEqualTo(alone.summary());
        assertThat(settings.withSeed(2).run().summary()).isNotEqualTo(alone.summary());
    }

    @ParameterizedTest
    @MethodSource("quick")
    void theLongestRunStreamsAndCanBeCancelled(Settings settings) {
        NumberParameter<?> trials = (NumberParameter<?>) settings.experiment().parameter("trials");
        Run run = Run.onThreads(2);
        Run watched = run.streamingTo(result -> {
            isPresentable(result);
            run.cancel();
        });
        assertThatThrownBy(() -> with(settings, trials, trials.range().max()).run(watched))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aCodeWithoutSignalSaysSoAndErrsAboutAsGuessingDoes() {
        Result result = Checks.settings(CodeExperiment.EXPERIMENT, "snr=0 units=100 trials=2000")
                .run();
        assertThat(result.warnings()).singleElement().asString().contains("no width beats guessing");
        assertThat(result.number("mse_theory")).isEqualTo(1.0 / 6);
        // An estimate that ignores the stimulus errs by 1/12 from the centre, and by 1/3 from a corner.
        assertThat(result.number("mse")).isBetween(1.0 / 12, 1.0 / 3);
        isPresentable(result);
    }

    @Test
    void fieldsTooNarrowToSearchLeaveTheTheory() {
        Result result = Checks.settings(CodeExperiment.EXPERIMENT, "features=4 width=0.001")
                .run();
        assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("Only the theory"));
        assertThat(result.summary()).containsEntry("mse", null).containsEntry("p_threshold_theory", 1.0);
        isPresentable(result);
    }

    static <T> Settings with(Settings settings, NumberParameter<T> parameter, double value) {
        return settings.with(parameter, parameter.nearest(value));
    }

    static void isPresentable(Result result) {
        String context = result.settings().toString();
        assertThat(result.readings())
                .as(context)
                .isNotEmpty()
                .allMatch(r -> r.value() != null || !r.remark().isEmpty());
        result.tableNames()
                .forEach(name ->
                        assertThat(result.table(name).rows()).as(context).isPositive());
        for (Figure figure : result.figures()) {
            for (Axis axis : List.of(figure.x(), figure.y())) {
                boolean broken = axis.min() >= axis.max()
                        || (axis.log() && axis.min() <= 0)
                        || Double.isInfinite(axis.max() - axis.min());
                assertThat(broken).as("%s of %s", axis, context).isFalse();
            }
            assertThat(!figure.message().isEmpty() || figure.layers().stream().anyMatch(layer -> shows(figure, layer)))
                    .as("%s of %s", figure.id(), context)
                    .isTrue();
        }
    }

    private static boolean shows(Figure figure, Layer layer) {
        if (layer instanceof Layer.Line line) {
            return IntStream.range(0, line.x().length)
                    .anyMatch(i -> isOn(figure.x(), line.x()[i]) && isOn(figure.y(), line.y()[i]));
        }
        if (layer instanceof Layer.Points points) {
            return IntStream.range(0, points.x().length)
                    .anyMatch(i -> isOn(figure.x(), points.x()[i]) && isOn(figure.y(), points.y()[i]));
        }
        return layer instanceof Layer.Heatmap || layer instanceof Layer.Bars || layer instanceof Layer.Circle;
    }

    private static boolean isOn(Axis axis, double value) {
        return Double.isFinite(value) && !(value < axis.min() || value > axis.max()) && (!axis.log() || value > 0);
    }
}
