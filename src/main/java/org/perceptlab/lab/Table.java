package org.perceptlab.lab;

import java.util.ArrayList;
import java.util.List;

/** Named columns of equal length. It shares its arrays, which nobody may change. */
public final class Table {
    /** A column of numbers or of words. */
    public sealed interface Column {
        String name();

        int size();
    }

    /** Numbers; NaN is an empty cell. */
    public record NumberColumn(String name, double[] values) implements Column {
        @Override
        public int size() {
            return values.length;
        }
    }

    /** Words, which stay text in a spreadsheet. */
    public record TextColumn(String name, List<String> values) implements Column {
        @Override
        public int size() {
            return values.size();
        }
    }

    private final List<Column> columns;

    private Table(List<Column> columns) {
        this.columns = List.copyOf(columns);
    }

    public static Table empty() {
        return new Table(List.of());
    }

    public Table with(String name, double[] values) {
        return with(new NumberColumn(name, values));
    }

    public Table with(String name, List<String> values) {
        return with(new TextColumn(name, List.copyOf(values)));
    }

    private Table with(Column column) {
        if (!columns.isEmpty() && column.size() != rows()) {
            throw new IllegalArgumentException(column.name() + " has " + column.size() + " rows, not " + rows());
        }
        List<Column> more = new ArrayList<>(columns);
        more.add(column);
        return new Table(more);
    }

    public List<Column> columns() {
        return columns;
    }

    public int rows() {
        return columns.isEmpty() ? 0 : columns.get(0).size();
    }

    public double[] numbers(String name) {
        if (Names.find("column", name, columns, Column::name) instanceof NumberColumn column) {
            return column.values();
        }
        throw new IllegalArgumentException(name + " holds words");
    }

    public List<String> words(String name) {
        if (Names.find("column", name, columns, Column::name) instanceof TextColumn column) {
            return column.values();
        }
        throw new IllegalArgumentException(name + " holds numbers");
    }
}
