package dragpass.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.paint.Box;
import dragpass.paint.Colour;
import dragpass.paint.Pen;
import dragpass.paint.Polyline;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RasterTest {
    private static final Box BOX = Box.sized(10, 10, 100, 100);
    private static final Colour BLACK = new Colour(0, 1);
    private final Raster raster = new Raster(BOX, 2);

    private double inkedArea() {
        return IntStream.of(raster.pixels()).map(pixel -> pixel >>> 24).sum() / 255.0 / 4;
    }

    @Test
    void aDiscAndABoxCoverTheirAreas() {
        raster.disc(40.3, 40.1, 10, BLACK);
        assertThat(inkedArea()).isCloseTo(100 * Math.PI, withinPercentage(0.5));
        raster.clear();
        raster.fill(new Box(-50, 20.2, 30.3, 30), BLACK);
        assertThat(inkedArea()).isCloseTo(20.3 * 9.8, withinPercentage(0.5));
    }

    @Test
    void aPolygonIsCutAtTheEdges() {
        raster.fill(Polyline.of(-40, 60, 160, 60, 60, -40), BLACK);
        assertThat(inkedArea()).isCloseTo(100 * 50, withinPercentage(0.5));
    }

    @Test
    void aLineIsNoDarkerWhereItDoublesBack() {
        raster.stroke(Polyline.of(20, 20, 50, 60, 20, 20), new Pen(new Colour(0, 0.5), 2, List.of()));
        assertThat(inkedArea()).isCloseTo(0.5 * (50 * 2 + Math.PI), withinPercentage(2));
    }

    @Test
    void dashesCarryOnFromOneStepToTheNext() {
        raster.stroke(Polyline.of(20, 20, 23, 20, 47, 20, 99, 20), new Pen(BLACK, 2, List.of(10.0, 10.0)));
        assertThat(inkedArea()).isCloseTo(4 * (10 * 2 + Math.PI), withinPercentage(2));
    }

    @Test
    void thePaintedPartHoldsAllThePaintAndIsAllThatIsWiped() {
        assertThat(raster.paintedPixels()).isEmpty();
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            double[] at = random.doubles(6, -20, 140).toArray();
            switch (trial % 4) {
                case 0 -> raster.stroke(Polyline.of(at), new Pen(BLACK, 3, List.of()));
                case 1 -> raster.fill(Polyline.of(at), BLACK);
                case 2 -> raster.fill(Box.between(at[0], at[1], at[2], at[3]), BLACK);
                default -> raster.disc(at[0], at[1], 12, BLACK);
            }
            Box part = raster.paintedPixels().orElse(Box.sized(0, 0, 0, 0));
            assertThat(IntStream.range(0, raster.pixels().length)
                            .filter(i -> raster.pixels()[i] != 0
                                    && !part.contains(
                                            i % raster.width() + 0.5, Math.floorDiv(i, raster.width()) + 0.5)))
                    .isEmpty();
            raster.clear();
            assertThat(inkedArea()).isZero();
        }
    }
}
