package org.perceptlab.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A table of reference values under {@code src/test/resources/reference}. */
public record Reference(List<Row> rows) {
    public record Row(CSVRecord cells) {
        public String text(String column) {
            return cells.get(column);
        }

        /** NaN for an empty cell. */
        public double number(String column) {
            String text = text(column);
            return text.isEmpty() || text.equals("nan")
                    ? Double.NaN
                    : Double.parseDouble(text.replace("inf", "Infinity"));
        }

        public int whole(String column) {
            return (int) number(column);
        }
    }

    public static Reference read(String name) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setSkipHeaderRecord(true)
                .setCommentMarker('#')
                .get();
        try (Reader in = new InputStreamReader(
                Objects.requireNonNull(Reference.class.getResourceAsStream("/reference/" + name), name),
                StandardCharsets.UTF_8)) {
            return new Reference(format.parse(in).stream().map(Row::new).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file of other people's that the project may not hold. The calling test is skipped where it is absent. */
    public static Path external(String name) {
        Path file = Path.of(System.getProperty("perceptlab.external", "../shared"), name);
        assumeTrue(Files.exists(file), () -> name + " is third-party material, and is not on this machine");
        return file;
    }

    public double[] column(String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }
}
