package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.figure.Axis;
import dragpass.numeric.Range;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TicksTest {
    static final Typeface FACE = (text, size) -> 0.6 * size * text.length();

    private static Ticks along(Axis.Scale scale, double from, double to, double length) {
        return Ticks.horizontal(new Ruler(new Axis("Value", "m", scale, null), new Range(from, to), 0, length), FACE);
    }

    private static double day(String date) {
        return (double) LocalDate.parse(date).toEpochDay();
    }

    @Test
    void linearLabelsAreExactAndHaveATrueMinus() {
        assertThat(along(Axis.Scale.LINEAR, -0.3, 0.3, 400).labels())
                .containsExactly("−0.3", "−0.2", "−0.1", "0", "0.1", "0.2", "0.3");
    }

    @Test
    void tinyValuesShareAPowerOfTen() {
        Ticks ticks = along(Axis.Scale.LINEAR, 0, 2.5e-13, 300);
        assertThat(ticks.labels()).containsExactly("0", "0.5", "1.0", "1.5", "2.0", "2.5");
        assertThat(ticks.title()).isEqualTo("Value (×10⁻¹³ m)");
    }

    @Test
    void logTicksHoldFarBelowOne() {
        Ticks ticks = along(Axis.Scale.LOG, 1e-14, 1e-11, 400);
        assertThat(ticks.labels()).containsExactly("10⁻¹⁴", "10⁻¹³", "10⁻¹²", "10⁻¹¹");
        assertThat(ticks.minor()).hasSize(24).contains(2e-14, 9e-12);
    }

    @Test
    void logTicksWithinADecadeAreRoundNumbers() {
        assertThat(along(Axis.Scale.LOG, 28, 62, 240).labels()).containsExactly("30", "40", "50", "60");
    }

    @Test
    void integerTicksAreWhole() {
        assertThat(along(Axis.Scale.INTEGER, 74.6, 77.2, 900).labels()).containsExactly("75", "76", "77");
    }

    @Test
    void datesFollowTheCalendar() {
        assertThat(along(Axis.Scale.DATE, day("2001-10-24"), day("2002-01-11"), 200)
                        .labels())
                .containsExactly("Nov 2001", "Dec 2001", "Jan 2002");
        Ticks hours = along(Axis.Scale.DATE, day("2001-12-24") - 0.3, day("2001-12-24") + 0.3, 200);
        assertThat(hours.labels()).containsExactly("18:00", "24 Dec", "06:00");
        assertThat(hours.title()).endsWith("2001");
    }

    @Test
    void anyRangeGetsDistinctLabelsThatDoNotOverlap() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            Axis.Scale scale = List.of(Axis.Scale.values()).get(trial % 4);
            double from = switch (scale) {
                case LINEAR -> random.nextGaussian() * Math.pow(10, random.nextInt(30) - 20);
                case LOG -> Math.pow(10, 30 * random.nextDouble() - 20);
                default -> 20_000 * random.nextDouble();
            };
            double to = switch (scale) {
                case LINEAR -> from + Math.abs(from) * Math.pow(10, 6 * random.nextDouble() - 4);
                case LOG -> from * Math.pow(10, Math.pow(10, 3.3 * random.nextDouble() - 2));
                case INTEGER -> from + 2 + Math.pow(10, 4 * random.nextDouble());
                case DATE -> from + Math.pow(10, 6 * random.nextDouble() - 2);
            };
            Ruler ruler = new Ruler(new Axis("", "", scale, null), new Range(from, to), 0, 250 + random.nextInt(900));
            Ticks ticks = Ticks.horizontal(ruler, FACE);
            assertThat(ticks.major()).as("%s %s", scale, ruler.range()).hasSizeGreaterThan(1);
            for (int i = 1; i < ticks.major().size(); i++) {
                Ticks.Tick left = ticks.major().get(i - 1);
                Ticks.Tick right = ticks.major().get(i);
                assertThat(right.label()).isNotEqualTo(left.label());
                assertThat(ruler.position(right.value()) - ruler.position(left.value()))
                        .isGreaterThan(Lettering.width(FACE, left.label() + right.label(), Lettering.SMALL) / 2);
            }
        }
    }
}
