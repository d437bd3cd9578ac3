package org.perceptlab.lab;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadingTest {
    @ParameterizedTest
    @CsvSource({
        "0.079794, 0.0261, 0.080 ± 0.026",
        "3194.2, 291, 3190 ± 290",
        "0.0016861, 0.00002, 0.001686 ± 0.000020",
        "1.19549, 0.0996, 1.20 ± 0.10",
        "-0.0001, 0.05, 0.000 ± 0.050",
        "0.5, 0, 0.5 ± 0",
        "3.1234e-9, 2.1e-10, 3.123e-9 ± 2.1e-10",
        "0.12345678, NaN, 0.1235"
    })
    void aValueEndsWhereItsErrorDoes(double value, double error, String text) {
        assertThat(new Reading(Quantity.estimate("x", "x", ""), value, error, "").text())
                .isEqualTo(text);
    }
}
