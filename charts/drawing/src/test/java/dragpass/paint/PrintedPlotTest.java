package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrintedPlotTest {
    private static final Typeface FACE = (text, size) -> 0.55 * size * text.length();
    private static final Box COLUMN = Box.sized(0, 0, 325, 234);

    private static Plot plot(Samples x, Samples y) {
        return new Plot(
                new Caption("", List.of("A note on the fit"), true),
                Axis.linear("Time", "s"),
                Axis.linear("Density", "kg/km³"),
                List.of(
                        new Layer.Points("Samples of the pass", Ink.DATA, Layer.Symbol.CIRCLE, x, y),
                        new Layer.Rule("Limit", Ink.MODEL, Layer.Stroke.THIN, Layer.Along.Y, 0)));
    }

    @Test
    void wordsStayInsideWhereThereIsRoom() {
        Samples x = Samples.generate(100, i -> i);
        PrintedPlot printed = new PrintedPlot(plot(x, x.map(value -> Math.pow(value, 8))), COLUMN, FACE);
        assertThat(printed.headHeight()).isZero();
        assertThat(printed.insets())
                .hasSize(3)
                .allMatch(placed -> printed.layout().area().contains(placed.box()));
    }

    @Test
    void wordsNeverCoverAPointOrEachOtherOrLeaveTheFigure() {
        java.util.Random random = new java.util.Random(5);
        for (int count : new int[] {3, 10, 20, 40, 80, 2000}) {
            Samples x = Samples.generate(count, i -> random.nextDouble());
            Samples y = Samples.generate(count, i -> random.nextGaussian());
            PrintedPlot printed = new PrintedPlot(plot(x, y), COLUMN, FACE);
            assertThat(printed.insets()).hasSize(3);
            for (Placement.Placed placed : printed.insets()) {
                assertThat(COLUMN.contains(placed.box())).isTrue();
                assertThat(printed.insets())
                        .filteredOn(other -> other.box().overlaps(placed.box()))
                        .hasSize(1);
                assertThat(IntStream.range(0, count)
                                .mapToObj(i -> printed.layout().spot(x.get(i), y.get(i))))
                        .noneMatch(spot -> placed.box().grown(1).contains(spot.x(), spot.y()));
            }
        }
    }

    @Test
    void onScreenAFullPlotGetsRoomAboveItsDataUnlessItIsZoomed() {
        Samples x = Samples.generate(3000, i -> i);
        Plot full = plot(x, x.map(Math::sin));
        PlotLayout layout = PlotLayout.of(full, COLUMN, PlotLayout.Margins.NATURAL, FACE);
        assertThat(new PlotPainter(true).insets(layout, FACE).get(0).box().bottom())
                .isLessThan(layout.y().position(1));
        Range zoom = new Range(-1, 1);
        assertThat(PlotLayout.of(full.zoomed(new Zoom(null, zoom)), COLUMN, PlotLayout.Margins.NATURAL, FACE)
                        .y()
                        .range())
                .isEqualTo(zoom);
    }

    @Test
    void aWordTooLongForALineIsBrokenAndNotLost() {
        String text = "see " + "x".repeat(50) + " now";
        List<String> lines = Lettering.wrap(FACE, List.of(text), 10, 100);
        assertThat(String.join("", lines).replace(" ", "")).isEqualTo(text.replace(" ", ""));
        assertThat(Lettering.widest(FACE, lines, 10)).isLessThanOrEqualTo(100);
    }
}
