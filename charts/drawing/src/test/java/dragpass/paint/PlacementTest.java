package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private final PlotPainter painter = new PlotPainter(true);

    /** The boxes of the legend, the notes and the tag, over samples that fill the plot except where told. */
    private List<Box> insets(Predicate<Spot> clear) {
        Samples x = Samples.generate(10_000, i -> i % 100);
        Samples y = Samples.generate(10_000, i -> Math.floor(i / 100.0));
        Layer dots = new Layer.Points(
                "Samples", Ink.SAMPLES, Layer.Symbol.DOT, x, y.where(i -> !clear.test(new Spot(x.get(i), y.get(i)))));
        Axis axis = Axis.linear("", "").over(new Range(0, 100));
        Plot plot = new Plot(new Caption("", List.of("A note"), true), axis, axis, List.of(dots));
        return painter
                .insets(
                        PlotLayout.of(plot, Box.sized(0, 0, 500, 300), PlotLayout.Margins.NATURAL, TicksTest.FACE),
                        TicksTest.FACE)
                .stream()
                .map(Placement.Placed::box)
                .toList();
    }

    private static boolean lowerLeft(Spot spot) {
        return spot.x() < 30 && spot.y() < 20;
    }

    private static boolean upperRight(Spot spot) {
        return spot.x() > 70 && spot.y() > 80;
    }

    @Test
    void theLegendTakesTheClearCornerAndNothingOverlaps() {
        List<Box> boxes = insets(PlacementTest::lowerLeft);
        assertThat(new Box(0, 200, 200, 300).contains(boxes.get(0))).isTrue();
        assertThat(boxes.get(0).overlaps(boxes.get(1))
                        || boxes.get(0).overlaps(boxes.get(2))
                        || boxes.get(1).overlaps(boxes.get(2)))
                .isFalse();
    }

    @Test
    void itMovesOnlyWhenItHidesDataAndNeverDuringADrag() {
        Box first = insets(PlacementTest::lowerLeft).get(0);
        assertThat(insets(spot -> true).get(0)).isEqualTo(first);
        painter.hold(true);
        assertThat(insets(PlacementTest::upperRight).get(0)).isEqualTo(first);
        painter.hold(false);
        assertThat(new Box(300, 0, 500, 100)
                        .contains(insets(PlacementTest::upperRight).get(0)))
                .isTrue();
    }
}
