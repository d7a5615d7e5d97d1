package dragpass.paint;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.TrackMap;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class LayerPainterTest {
    private static final Box AREA = Box.sized(0, 0, 100, 100);
    private static final Ruler X = new Ruler(Axis.linear("", ""), new Range(0, 10), 0, 100);
    private static final Ruler Y = new Ruler(Axis.linear("", ""), new Range(0, 10), 100, 0);
    private static final Ruler LOG = new Ruler(Axis.log("", ""), new Range(1e-12, 1e-8), 100, 0);

    private static Proof drawn(Layer layer, Ruler y) {
        Proof proof = new Proof();
        new LayerPainter(proof, Palette.LIGHT).paint(layer, AREA, X, y);
        return proof;
    }

    private static Samples steps(int count) {
        return Samples.generate(count, i -> i);
    }

    private static Layer line(double... y) {
        return new Layer.Line("", Ink.DATA, Layer.Stroke.NORMAL, steps(y.length), Samples.of(y));
    }

    private static List<List<Long>> columns(List<List<Spot>> shapes) {
        return shapes.stream()
                .map(shape -> shape.stream().map(spot -> Math.round(spot.x())).toList())
                .toList();
    }

    @Test
    void aLineBreaksAtAGapAndALoneSampleIsStillSeen() {
        Proof proof = drawn(line(1, 2, NaN, 3, NaN, NaN, 4, 5, 6), Y);

        assertThat(columns(proof.strokes)).containsExactly(List.of(0L, 10L), List.of(60L, 70L, 80L));
        assertThat(proof.discs).containsExactly(new Spot(30, 70));
    }

    @Test
    void aBandBreaksWhereEitherEdgeIsMissing() {
        Proof proof = drawn(
                new Layer.Band(
                        "", Ink.DATA, steps(7), Samples.of(1, 1, NaN, 1, 1, 1, 1), Samples.of(2, 2, 2, 2, 2, 2, NaN)),
                Y);

        assertThat(columns(proof.polygons))
                .containsExactly(List.of(0L, 10L, 10L, 0L), List.of(30L, 40L, 50L, 50L, 40L, 30L));
    }

    @Test
    void decadesAreEvenlySpacedAndALineBreaksWhereItIsNotPositive() {
        Proof proof = drawn(line(1e-12, 1e-11, 1e-10, 0, -1e-9, 1e-9, 1e-8), LOG);

        assertThat(proof.strokes.stream()
                        .map(run ->
                                run.stream().map(spot -> Math.round(spot.y())).toList()))
                .containsExactly(List.of(100L, 75L, 50L), List.of(25L, 0L));
        assertThat(LOG.value(37.5)).isCloseTo(Math.sqrt(1e-19), within(1e-22));
    }

    @Test
    void aBandThatReachesZeroRunsOffTheFootOfALogAxis() {
        Proof proof =
                drawn(new Layer.Band("", Ink.DATA, steps(2), Samples.of(-1e-10, 0), Samples.of(1e-10, 1e-10)), LOG);

        assertThat(proof.polygons.get(0).subList(2, 4)).allMatch(spot -> spot.y() > AREA.bottom());
    }

    @Test
    void aLineThatLeavesTheViewKeepsItsSlopeAndIsNotDrawnAlongTheEdge() {
        Proof proof = drawn(line(5, 25, 25, 5), Y);

        assertThat(proof.strokes).hasSize(2);
        Spot exit = proof.strokes.get(0).get(1);
        assertThat((50 - exit.y()) / exit.x()).isCloseTo(20, within(1e-9));
        assertThat(exit.y()).isBetween(-2.0, 0.0);
    }

    @Test
    void thinningForTheScreenKeepsASpikeOfOneSample() {
        List<Double> heights = new ArrayList<>();
        Samples x = Samples.generate(10_000, i -> i / 1000.0);
        Layer spiked = new Layer.Line(
                "", Ink.DATA, Layer.Stroke.THIN, x, Samples.generate(x.size(), i -> i == 4321 ? 9 : i == 4322 ? 1 : 5));
        Proof screen = new Proof(1);
        new LayerPainter(screen, Palette.LIGHT).paint(spiked, AREA, X, Y);
        screen.strokes.forEach(run -> run.forEach(spot -> heights.add(spot.y())));

        assertThat(heights).hasSizeLessThan(400).contains(10.0, 90.0);
    }

    @Test
    void aTrackIsNotColouredAcrossAGap() {
        TrackMap.Trace trace = new TrackMap.Trace(
                1,
                steps(6),
                Samples.constant(6, 0),
                steps(6).map(i -> 30 + 30 * i),
                Samples.of(1, 1, NaN, 1, 1, 1),
                new TrackMap.Periapsis(NaN, NaN, NaN));
        MapLayout layout = new MapLayout(
                new TrackMap(
                        new Caption("", List.of(), false),
                        TrackMap.Projection.LATITUDE_LONGITUDE,
                        TrackMap.Rim.EAST_LONGITUDE,
                        new Range(-30, 30),
                        Axis.linear("", "").over(new Range(0, 2)),
                        false,
                        List.of(trace),
                        OptionalInt.empty(),
                        List.of(),
                        Zoom.NONE),
                Box.sized(0, 0, 400, 300),
                new Proof());
        Proof proof = new Proof();
        new TrackPainter(proof, Palette.LIGHT, layout).paintOthers();

        // The faint line of where the spacecraft went comes first, and then the colours on either side of it.
        assertThat(proof.strokes.stream()
                        .map(run -> run.stream()
                                .map(spot -> Math.round(180 * (layout.x().value(spot.x()) + 1)))
                                .toList()))
                .containsExactly(List.of(60L, 90L, 120L), List.of(30L, 60L), List.of(120L, 150L, 180L));
    }

    @Test
    void aScreenDropsOnlyThePointsThatNoPixelWouldShow() {
        Samples x = Samples.generate(81, i -> i / 8.0);
        Samples y = x.map(at -> at == 7 ? 9 : 5 + Math.sin(at / 3));
        Proof proof = new Proof(1);
        new LayerPainter(proof, Palette.LIGHT)
                .paint(new Layer.Line("", Ink.DATA, Layer.Stroke.NORMAL, x, y), AREA, X, Y);
        List<Spot> kept = proof.strokes.get(0);
        assertThat(kept).hasSizeLessThan(30).contains(new Spot(70, 10));
        for (int i = 0; i < x.size(); i++) {
            assertThat(Samples.from(kept, Spot::x).interpolate(Samples.from(kept, Spot::y), X.position(x.get(i))))
                    .isCloseTo(Y.position(y.get(i)), within(0.2));
        }
    }
}
