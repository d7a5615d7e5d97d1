package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;

class RangingTest {
    private static final Axis LINEAR = Axis.linear("", "");
    private static final Samples X = Samples.of(0, 1, 2, 3);

    private static Layer line(double... y) {
        return new Layer.Line("", Ink.DATA, Layer.Stroke.NORMAL, X, Samples.of(y));
    }

    private static Range fit(Axis axis, double from, double to, Layer... layers) {
        return Ranging.y(axis, List.of(layers), LINEAR, new Range(from, to));
    }

    @Test
    void fitsOnlyWhatIsInView() {
        assertThat(fit(LINEAR, 0, 2, line(0, 10, 20, 1000))).isEqualTo(new Range(-1, 21));
    }

    @Test
    void fitsALineThatOnlyCrossesTheView() {
        assertThat(fit(LINEAR, 0.25, 0.75, line(0, 40, 0, 0))).isEqualTo(new Range(9, 31));
    }

    @Test
    void aLogAxisIgnoresWhatIsNotPositive() {
        Range range = fit(Axis.log("", ""), 0, 3, line(-5, 1e-12, 1e-10, 0));
        assertThat(Math.log10(range.from())).isCloseTo(-12.1, within(1e-9));
        assertThat(Math.log10(range.to())).isCloseTo(-9.9, within(1e-9));
    }

    @Test
    void bandsErrorBarsAndRulesDoNotBlowItUp() {
        Samples huge = Samples.constant(4, 1e6);
        assertThat(fit(
                        LINEAR,
                        0,
                        3,
                        new Layer.Points("", Ink.DATA, Layer.Symbol.DOT, X, Samples.of(0, 5, 5, 10), huge, null),
                        new Layer.Band("", Ink.DATA, X, X, huge),
                        new Layer.Rule("", Ink.DATA, Layer.Stroke.THIN, Layer.Along.Y, 1e9)))
                .isEqualTo(new Range(-2, 12));
    }

    @Test
    void constantOrMissingDataStillGiveARange() {
        assertThat(fit(LINEAR, 0, 3, line(10, 10, 10, 10))).isEqualTo(new Range(9, 11));
        assertThat(fit(Axis.log("", ""), 0, 3, line(Double.NaN, 0, -1, 0))).isEqualTo(new Range(1, 10));
    }

    @Test
    void barsStandOnZero() {
        assertThat(fit(LINEAR, 0, 3, new Layer.Bars("", Ink.DATA, X, Samples.of(10, 20, 15))))
                .isEqualTo(new Range(0, 21));
    }

    @Test
    void aCompactPlotKeepsTheTitleThatHoldsItsPowerOfTen() {
        Plot plot = new Plot(
                new Caption("", List.of(), false), LINEAR.over(new Range(0, 3e-9)), LINEAR, List.of(line(1, 2, 3, 4)));
        assertThat(PlotLayout.of(plot, Box.sized(0, 0, 400, 200), new PlotLayout.Margins(0, 0, false), TicksTest.FACE)
                        .bottom()
                        .title())
                .singleElement()
                .asString()
                .contains("×10⁻⁹");
    }
}
