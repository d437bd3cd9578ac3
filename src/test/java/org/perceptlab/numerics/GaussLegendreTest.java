package org.perceptlab.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaussLegendreTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 48, 64, 128})
    void integratesPolynomialsUpToTwiceItsSizeExactly(int nodes) {
        GaussLegendre rule = new GaussLegendre(nodes);
        for (int degree = 0; degree < 2 * nodes; degree++) {
            int power = degree;
            assertThat(rule.integrate(x -> Math.pow(x, power), 0.5, 2))
                    .isCloseTo(
                            (Math.pow(2, power + 1) - Math.pow(0.5, power + 1)) / (power + 1), withinPercentage(1e-10));
        }
    }
}
