package org.perceptlab.models.assignment.network;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.perceptlab.lab.Table;

/** The tables of {@code assignment.network}. */
final class NetworkTables {
    private NetworkTables() {}

    static Table errors(List<ErrorCurve> curves, DoubleUnaryOperator theory) {
        List<Row<ErrorCurve>> rows = rows(curves, curve -> Score.DISTANCES);
        return variants(rows, ErrorCurve::variant)
                .with("distance", column(rows, row -> Score.distance(row.index)))
                .with("rate", column(rows, row -> row.of.rates()[row.index]))
                .with("se", column(rows, row -> row.of.errors()[row.index]))
                .with("theory", column(rows, row -> theory.applyAsDouble(Score.distance(row.index))))
                .with("repeats", column(rows, row -> row.of.repeats()))
                .with("trials", column(rows, row -> row.of.trials()));
    }

    static Table repeats(List<Trained> networks) {
        List<Row<Trained>> rows = rows(networks, network -> network.score() == null ? 0 : Score.DISTANCES);
        return variants(rows, Trained::variant)
                .with("repeat", column(rows, row -> row.of.repeat() + 1))
                .with("best_epoch", column(rows, row -> row.of.bestEpoch()))
                .with("distance", column(rows, row -> Score.distance(row.index)))
                .with(
                        "rate",
                        column(
                                rows,
                                row -> Objects.requireNonNull(row.of.score()).rate(row.index)));
    }

    static Table losses(List<Trained> networks) {
        List<Row<Trained>> rows = rows(networks, network -> network.history().size());
        return variants(rows, Trained::variant)
                .with("repeat", column(rows, row -> row.of.repeat() + 1))
                .with("epoch", column(rows, row -> row.index + 1))
                .with(
                        "training",
                        column(rows, row -> row.of.history().get(row.index).training()))
                .with(
                        "validation",
                        column(rows, row -> row.of.history().get(row.index).validation()));
    }

    private record Row<T>(T of, int index) {}

    private static <T> List<Row<T>> rows(List<T> items, ToIntFunction<T> count) {
        return items.stream()
                .flatMap(item -> IntStream.range(0, count.applyAsInt(item)).mapToObj(index -> new Row<>(item, index)))
                .toList();
    }

    private static <T> Table variants(List<Row<T>> rows, Function<T, Variant> variant) {
        return Table.empty()
                .with(
                        "variant",
                        rows.stream().map(row -> variant.apply(row.of).key).toList());
    }

    private static <T> double[] column(List<Row<T>> rows, ToDoubleFunction<Row<T>> value) {
        return rows.stream().mapToDouble(value).toArray();
    }
}
