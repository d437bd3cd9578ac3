package org.perceptlab.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "1", tries = 2000)
    void everyFiniteNumberReadsBackExactly(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        if (Double.isFinite(value)) {
            assertThat(Numbers.parse("x", Numbers.exact(value))).isEqualTo(value);
        }
    }

    @Test
    void takesADecimalComma() {
        assertThat(Numbers.parse("x", " 0,5 ")).isEqualTo(0.5);
        assertThat(Numbers.parse("x", "0,125")).isEqualTo(0.125);
    }

    @ParameterizedTest
    @ValueSource(strings = {"abc", "", "NaN", "Infinity", "1f", "0x10", "1,000", "1.2.3"})
    void refusesWhatIsNoPlainNumber(String text) {
        assertThatThrownBy(() -> Numbers.parse("omega", text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("omega");
    }

    @Test
    void briefKeepsFourDigits() {
        assertThat(Numbers.brief(Math.PI)).isEqualTo("3.142");
        assertThat(Numbers.brief(123456.7)).isEqualTo("123457");
        assertThat(Numbers.brief(1.23456e-7)).isEqualTo("1.235e-7");
    }
}
