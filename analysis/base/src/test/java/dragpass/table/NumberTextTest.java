package dragpass.table;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    private static double parse(String text) {
        return NumberText.parse(text.toCharArray(), 0, text.length(), '.');
    }

    @Property(seed = "2", tries = 3000)
    void agreesWithTheJdkToTheLastBit(
            @ForAll long digits,
            @ForAll @IntRange(min = 0, max = 999) int decimals,
            @ForAll @IntRange(min = -40, max = 40) int exponent) {
        String text = digits + "." + decimals + "e" + exponent;
        assertThat(parse(text)).isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1f", "1d", "0x10", "1e", "1e+", "-", ".", "1.2.3", "1 2", "--1", "Infinity", "1e5x"})
    void refusesWhatIsNotADecimalNumber(String text) {
        assertThat(parse(text)).isNaN();
    }
}
