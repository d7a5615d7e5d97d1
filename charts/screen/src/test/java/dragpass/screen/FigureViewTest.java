package dragpass.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Pick;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.figure.TrackMap.Trace;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;

class FigureViewTest extends ApplicationTest {
    private static final Caption CAPTION = new Caption("", List.of(), true);
    private static final Samples TIME_S = Samples.generate(21, i -> 10.0 * i - 100);
    private static final Range WINDOW_S = new Range(-80, -40);

    /** The headless robot turns the wheel the other way from a real one. */
    private static final VerticalDirection INWARDS = VerticalDirection.DOWN;

    private final List<Range> drags = new ArrayList<>();
    private final List<Range> results = new ArrayList<>();
    private final List<Pick> clicks = new ArrayList<>();
    private FigureView view;
    private Figure whole = plot(WINDOW_S);
    private Pick hovered;

    private static Plot plot(Range windowS) {
        Samples y = TIME_S.map(t -> 5).where(i -> i != 16);
        return new Plot(
                CAPTION,
                Axis.linear("Time", "s"),
                Axis.linear("Signal", "").over(new Range(0, 10)),
                List.of(
                        new Layer.Span("", Ink.INBOUND, Layer.Along.X, windowS, "in"),
                        new Layer.Line("", Ink.DATA, Layer.Stroke.BOLD, TIME_S, y, Origin.along(7, TIME_S))));
    }

    private static Trace trace(int pass, double longitudeDeg) {
        return new Trace(
                pass,
                TIME_S,
                TIME_S.map(t -> 75 + t / 10),
                Samples.constant(21, longitudeDeg),
                Samples.constant(21, 1),
                new TrackMap.Periapsis(75, longitudeDeg, 1));
    }

    @Override
    public void start(Stage stage) {
        view = new FigureView(new FigureListener() {
            @Override
            public void hovered(Pick pick) {
                hovered = pick;
                view.mark(pick);
            }

            @Override
            public void clicked(Pick pick) {
                clicks.add(pick);
            }

            @Override
            public void zoomed(Zoom zoom) {
                view.show(whole.zoomed(zoom));
            }

            @Override
            public void dragged(String handle, Range range, boolean finished) {
                (finished ? results : drags).add(range);
                view.show(plot(new Range(Math.min(range.from(), -10), Math.min(range.to(), 0))));
            }

            @Override
            public void brushed(Range range) {
                results.add(range);
            }
        });
        view.show(whole);
        stage.setScene(new Scene(view, 600, 300));
        stage.show();
    }

    private Point2D at(double x, double y) {
        WaitForAsyncUtils.waitForFxEvents();
        return view.screenPoint(x, y);
    }

    private void sweep(Point2D from, Point2D to) {
        drag(from, MouseButton.PRIMARY).moveTo(to, Motion.DIRECT).drop();
    }

    private static void assertNear(Range range, double from, double to) {
        assertThat(range.from()).isCloseTo(from, within(1.0));
        assertThat(range.to()).isCloseTo(to, within(1.0));
    }

    private double brightnessAt(double x, double y) {
        Point2D point = view.screenToLocal(at(x, y));
        double[] brightness = new double[1];
        interact(() -> brightness[0] = view.snapshot(null, null)
                .getPixelReader()
                .getColor((int) point.getX(), (int) point.getY())
                .getBrightness());
        return brightness[0];
    }

    @Test
    void theLineIsDrawnWhereItsDataAreAndNotAcrossAGap() {
        assertThat(brightnessAt(35, 5)).isLessThan(0.3);
        assertThat(brightnessAt(62, 5)).isGreaterThan(0.9);
    }

    @Test
    void aPlotIsStillInPlaceAfterAMessageNewMarginsAndANewTheme() {
        interact(() -> view.show(Plot.message(new Caption("", List.of("No counts"), false))));
        WaitForAsyncUtils.waitForFxEvents();
        interact(() -> {
            view.setMargins(150, 90);
            view.setCompact(true);
            view.setDark(true);
            view.show(whole);
        });
        assertThat(view.screenToLocal(at(-100, 5)).getX()).isEqualTo(150);
        assertThat(brightnessAt(35, 5)).isGreaterThan(0.8);
        assertThat(brightnessAt(62, 5)).isLessThan(0.2);
    }

    @Test
    void draggingAnEdgeReportsEveryMoveAndLeavesTheOtherEdge() {
        sweep(at(-40, 8), at(-20, 8));
        assertThat(drags).hasSizeGreaterThan(2).allMatch(range -> range.from() == -80);
        assertThat(results).singleElement().satisfies(range -> assertNear(range, -80, -20));
    }

    @Test
    void aBodyThatWasClampedDoesNotDrift() {
        drag(at(-60, 8), MouseButton.PRIMARY)
                .moveTo(at(30, 8))
                .moveTo(at(-50, 8))
                .drop();
        assertThat(results).singleElement().satisfies(range -> assertNear(range, -70, -30));
    }

    @Test
    void theWheelZoomsAboutThePointerAndKeepsTheOtherDirection() {
        moveTo(at(50, 5)).scroll(INWARDS);
        Range x = view.figure().zoom().x();
        assertThat(x.length()).isLessThan(200);
        assertThat((50 - x.from()) / x.length()).isCloseTo(0.75, within(0.01));
        assertThat(view.figure().zoom().y()).isNull();

        moveTo(at(x.from(), 5).subtract(15, 0)).scroll(INWARDS);
        assertThat(view.figure().zoom().x()).isEqualTo(x);
        assertThat(view.figure().zoom().y().length()).isLessThan(10);

        doubleClickOn(at(50, 5));
        assertThat(view.figure().zoom()).isEqualTo(Zoom.NONE);
    }

    @Test
    void theBackgroundZoomsToABoxAndThenPans() {
        sweep(at(0, 8), at(80, 2));
        assertNear(view.figure().zoom().x(), 0, 80);
        sweep(at(50, 5), at(40, 5));
        assertNear(view.figure().zoom().x(), 10, 90);
    }

    @Test
    void shiftBrushesEvenOverASpan() {
        press(KeyCode.SHIFT);
        sweep(at(-60, 8), at(20, 8));
        release(KeyCode.SHIFT);
        assertThat(drags).isEmpty();
        assertThat(results).singleElement().satisfies(range -> assertNear(range, -60, 20));
    }

    @Test
    void hoveringPicksByTimeAloneAndTheSampleIsMarked() {
        moveTo(at(28, 9));
        assertThat(hovered).isEqualTo(new Pick(7, 30));
        assertThat(view.fitted().marks(hovered)).contains(view.fitted().spot(30, 5));
        assertThat(view.fitted().marks(new Pick(7, 300))).isEmpty();
        assertThat(view.fitted().marks(new Pick(8, 30))).isEmpty();
        moveTo(at(-100, 5).subtract(20, 0));
        assertThat(hovered).isNull();
    }

    @Test
    void clickingATrackPicksItsPassAlsoWhenZoomed() {
        whole = new TrackMap(
                CAPTION,
                TrackMap.Projection.NORTH_POLAR,
                TrackMap.Rim.EAST_LONGITUDE,
                new Range(60, 90),
                Axis.linear("Density", "").over(new Range(0, 2)),
                false,
                List.of(trace(1, 40), trace(2, 200)),
                OptionalInt.of(1),
                List.of(),
                Zoom.NONE);
        interact(() -> view.show(whole));
        Point2D before = at(200, 70);
        moveTo(before).scroll(3, INWARDS);
        assertThat(view.figure().zoom().y().length()).isLessThan(2);
        assertThat(at(200, 70).distance(before)).isLessThan(2);
        clickOn(at(200, 70));
        assertThat(clicks).containsExactly(new Pick(2, -50));
    }
}
