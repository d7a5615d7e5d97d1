package dragpass.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.numeric.Samples;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTableTest {
    private static String cell(double value) {
        return new String(
                        CsvTable.builder()
                                .numbers("x", Samples.of(value))
                                .build()
                                .toBytes(),
                        StandardCharsets.UTF_8)
                .substring(2)
                .strip();
    }

    @ParameterizedTest
    @CsvSource({
        "76,76",
        "-0.0,0",
        "1200,1200",
        "0.1,0.1",
        "-134.6071234567,-134.607123",
        "0.00012,0.00012",
        "1.5e-7,1.5e-7",
        "9.9999999999,10",
        "999999999.7,1e9",
        "1234567890123,1234567890123",
        "2.5e20,2.5e20",
        "4.9e-324,4.94065646e-324",
        "NaN,''",
        "Infinity,''"
    })
    void writesNumbers(double value, String expected) {
        assertThat(cell(value)).isEqualTo(expected);
    }

    @Property(seed = "1", tries = 2000)
    void keepsNineDigits(
            @ForAll @DoubleRange(min = 1, max = 10) @Scale(14) double significand,
            @ForAll @IntRange(min = -300, max = 300) int exponent) {
        double value = significand * Math.pow(10, exponent);
        double lastDigit = new BigDecimal(value, new MathContext(9)).doubleValue() * 1e-8;
        assertThat(Double.parseDouble(cell(value))).isCloseTo(value, within(0.5 * lastDigit));
    }

    @Test
    void textStaysText() {
        byte[] bytes = CsvTable.builder()
                .text("name", List.of("a,b", "say \"x\"", "=1+1", " @x", "two\nlines", "é"))
                .numbers("n", Samples.of(1, 2, 3, -4, 5, Double.NaN))
                .build()
                .toBytes();
        assertThat(new String(bytes, StandardCharsets.UTF_8))
                .isEqualTo("name,n\n\"a,b\",1\n\"say \"\"x\"\"\",2\n'=1+1,3\n\"' @x\",-4\n\"two\nlines\",5\né,\n");
    }

    @Test
    void refusesColumnsOfUnequalLength() {
        assertThatThrownBy(() -> CsvTable.builder().numbers("a", Samples.of(1)).text("b", List.of()))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
