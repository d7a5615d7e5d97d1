package dragpass.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.TrackMap;
import dragpass.figure.TrackMap.Trace;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class MapPainterTest {
    private static Trace trace(int pass, double value) {
        return new Trace(
                pass,
                Samples.of(-9, 9),
                Samples.of(70, 80),
                Samples.of(10, 20),
                Samples.of(value, value),
                new TrackMap.Periapsis(75, 15, value));
    }

    private static MapPainter painter(double top, double highlighted, double other) {
        TrackMap map = new TrackMap(
                new Caption("", List.of(), false),
                TrackMap.Projection.NORTH_POLAR,
                TrackMap.Rim.EAST_LONGITUDE,
                new Range(60, 90),
                Axis.linear("Density", "").over(new Range(0, top)),
                false,
                List.of(trace(1, highlighted), trace(2, other)),
                OptionalInt.of(1),
                List.of(),
                Zoom.NONE);
        return new MapPainter(new MapLayout(map, Box.sized(0, 0, 330, 260), TicksTest.FACE), Palette.LIGHT);
    }

    @Test
    void theGroundIsKeptOnlyWhileTheOtherTracksAndTheirColoursStay() {
        MapPainter drawn = painter(50, 10, 20);
        assertThat(painter(50, 11, 20).groundChange(drawn)).isZero();
        assertThat(painter(50, 10, 21).groundChange(drawn)).isInfinite();
        assertThat(painter(40, 10, 20).groundChange(drawn)).isCloseTo(0.25, within(1e-9));
    }

    @Test
    void theBarIsPointedWhereValuesAreCutOff() {
        MapPainter painter = painter(50, 60, 20);
        assertThat(painter.cutOff(1)).isTrue();
        assertThat(painter.cutOff(-1)).isFalse();
        assertThat(painter.sameGuides(painter(50, 10, 20))).isFalse();
    }
}
