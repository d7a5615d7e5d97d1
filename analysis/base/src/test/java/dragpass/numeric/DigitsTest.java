package dragpass.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {

    @ParameterizedTest
    @CsvSource({
        "48.0598, 1.234, 48.1 ± 1.2",
        "0.06347, 0.00131, 0.0635 ± 0.0013",
        "-2.5e-13, 3e-14, (−2.50 ± 0.30)×10⁻¹³",
        "137.4, 14.2, 137 ± 14",
        "1.5, NaN, 1.500",
        "NaN, NaN, –"
    })
    void aValueIsGivenToTheSecondDigitOfItsSigma(double value, double sigma, String expected) {
        assertThat(Digits.withSigma(new Estimate(value, sigma))).isEqualTo(expected);
    }

    @Test
    void aSmallValueIsNeverZero() {
        assertThat(Digits.significant(1.234e-7, 3)).isEqualTo("1.23×10⁻⁷");
        assertThat(Digits.significant(9.996, 3)).isEqualTo("10.0");
    }
}
