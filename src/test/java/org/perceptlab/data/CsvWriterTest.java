package org.perceptlab.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;

class CsvWriterTest {
    @Test
    void writesEveryDigitAndLeavesUndefinedCellsEmpty() {
        assertThat(CsvWriter.line(Arrays.asList(0.1 + 0.2, -3.0, Double.NaN, null, 1e-300, true)))
                .isEqualTo("0.30000000000000004,-3,,,1e-300,true\n");
    }

    @Property(seed = "1", tries = 500)
    void anotherReaderGetsTextBackAndNeverAFormula(
            @ForAll @Chars({'=', '+', '-', '@', ',', ';', '"', '\n', '\r', '\t', ' ', 'a', 'ω'}) String text)
            throws IOException {
        try (CSVParser parser = CSVParser.parse(CsvWriter.line(List.of("x", text)), CSVFormat.RFC4180)) {
            String read = parser.getRecords().get(0).get(1);
            assertThat(read).isIn(text, "'" + text).doesNotContainPattern("^\\s*[=+@-]");
        }
    }
}
