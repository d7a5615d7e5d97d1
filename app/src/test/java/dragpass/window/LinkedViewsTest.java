package dragpass.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.TestData;
import dragpass.calibration.Calibration;
import dragpass.desk.PassEdits;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.maps.MapFigures;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Choices;
import dragpass.reduction.Flag;
import dragpass.reduction.Reducer;
import dragpass.reduction.Reduction;
import dragpass.reduction.Settings;
import dragpass.screen.FigureView;
import dragpass.session.Session;
import dragpass.study.ResultUnit;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.Dataset;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.VerticalDirection;
import javafx.scene.control.MenuButton;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.controlsfx.control.StatusBar;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LinkedViewsTest extends WindowTestBase {
    private static final int PASS = 164;

    private Path campaign;

    @BeforeEach
    void openThreePasses() throws IOException {
        campaign = TestData.smallCampaign(scratch.resolve("campaign"), 3);
        open(campaign);
    }

    private Reduction library(Choices choices) {
        Dataset dataset = Inputs.open(campaign, Progress.NONE);
        Calibration calibration = new Subject(new Workbook(dataset), Session.of(campaign)).calibration();
        return Reducer.of(dataset.pass(PASS).orElseThrow(), Settings.DEFAULT, Inputs::readAeroTable, calibration)
                .reduce(choices);
    }

    private Choices choices() {
        return desk().session().entry(PASS).choices();
    }

    private Point2D onPlot(String pane, double x) {
        Range frame = ((Plot) view(pane).figure()).y().range();
        return view(pane).screenPoint(x, frame == null ? 20 : frame.middle());
    }

    private Samples mappedTrack() {
        return ((TrackMap) view(MapFigures.NEIGHBOURS.name()).figure())
                .traces().stream()
                        .filter(trace -> trace.pass() == PASS)
                        .findFirst()
                        .orElseThrow()
                        .value();
    }

    private void assertViewsShow(Reduction expected) {
        assertThat(layer("density", "1 s", Layer.Points.class).y())
                .isEqualTo(expected.density().densityKgKm3());
        assertThat(layer("density", "39 s", Layer.Line.class).y())
                .isEqualTo(expected.longer().densityKgKm3());
        assertThat(layer("density", "Model", Layer.Line.class).y())
                .isEqualTo(expected.result().gradientFit().densityAlong(expected.track()));
        assertThat(layer("altitude", "Periapsis fit", Layer.Line.class).x())
                .isEqualTo(expected.result().periapsisFit().densityAlong(expected.track()));
        assertThat(layer("bias", "Bias ± σ", Layer.Line.class).y().first())
                .isCloseTo(
                        1e3
                                * expected.result()
                                        .bias()
                                        .valueAt(expected.track().timeS().first()),
                        within(1e-12));
        assertThat(((Layer.Line) ((Plot) view("raw").figure()).right().layers().get(0)).y())
                .isEqualTo(expected.coefficient());
        assertThat(mappedTrack().finite().toArray()).isNotEmpty();
        assertThat(expected.result()
                        .mapping()
                        .densityKgKm3At(100)
                        .finite()
                        .boxed()
                        .toList())
                .containsAll(mappedTrack().finite().boxed().toList());
        assertThat(text("scale_height_km"))
                .isEqualTo(
                        ResultUnit.KM.describe(expected.result().periapsisFit().scaleHeightKm()));
        assertThat(text("delta_v_m_s"))
                .isEqualTo(ResultUnit.M_S.describe(expected.result().loads().deltaVMS()));
    }

    @Test
    void everyViewFollowsDuringADragWithTheLibrarysValues() {
        Reduction automatic = library(Choices.AUTOMATIC);
        assertViewsShow(automatic);
        Range before = automatic.result().windows().inboundS();

        moveTo(onPlot("bias", before.to())).press(MouseButton.PRIMARY).moveTo(onPlot("bias", -150));
        settle();
        Range during = choices().inbound().windowS();
        assertThat(during.from()).isEqualTo(before.from());
        assertThat(during.to()).isCloseTo(-150, within(5.0));
        Reduction dragged = library(choices());
        assertThat(dragged.result().loads().deltaVMS().value())
                .isLessThan(0.99 * automatic.result().loads().deltaVMS().value());
        assertViewsShow(dragged);
        assertThat(layer("density", "Automatic", Layer.Line.class).y())
                .isEqualTo(automatic.shorter().densityKgKm3());
        assertThat(text("delta_v_m_s-shift")).startsWith("−").endsWith("%");
        assertThat(lookup("The inbound window reaches into the atmosphere.").tryQuery())
                .isPresent();

        moveTo(onPlot("bias", 200)).release(MouseButton.PRIMARY);
        settle();
        assertThat(choices().inbound().windowS().to()).as("stops at periapsis").isZero();
        push(KeyCode.CONTROL, KeyCode.Z);
        settle();
        assertThat(choices()).as("one drag is one step").isEqualTo(Choices.AUTOMATIC);
        assertViewsShow(automatic);
    }

    @Test
    void windowsMoveByTheirBodyByKeysAndByTyping() {
        Range automatic = library(Choices.AUTOMATIC).result().windows().outboundS();
        drag(onPlot("bias", automatic.middle())).dropTo(onPlot("bias", automatic.middle() - 30));
        settle();
        Range moved = choices().outbound().windowS();
        assertThat(moved.length()).isCloseTo(automatic.length(), within(1e-6));
        assertThat(moved.from()).isCloseTo(automatic.from() - 30, within(5.0));

        type(KeyCode.DOWN, KeyCode.LEFT, KeyCode.LEFT);
        assertThat(choices().outbound().windowS()).isEqualTo(new Range(moved.from() - 2, moved.to()));

        enter("#outbound-from", "300,5");
        assertThat(choices().outbound().windowS()).isEqualTo(new Range(300.5, moved.to()));
        enter("#outbound-from", "-20");
        assertThat(choices().outbound().windowS().from()).isEqualTo(300.5);
        assertThat(desk().messageProperty().getValue()).contains("must lie after periapsis");
        assertViewsShow(library(choices()));
    }

    private void enter(String field, String text) {
        clickOn(field).push(KeyCode.CONTROL, KeyCode.A).write(text, 0).type(KeyCode.ENTER);
        settle();
    }

    @Test
    void aFitRangeIsDraggedOnTheAltitudeProfile() {
        Range before = library(Choices.AUTOMATIC).result().inbound().rangeKm();
        double leastDensity = layer("altitude", "Inbound", Layer.Line.class).x().min();
        FigureView altitude = view("altitude");
        Point2D grip = new Point2D(
                altitude.localToScreen(0, 0).getX() + 56,
                altitude.screenPoint(leastDensity, before.from()).getY());
        drag(grip)
                .dropTo(
                        grip.getX(),
                        altitude.screenPoint(leastDensity, before.from() - 6).getY());
        settle();
        assertThat(choices().inbound().fitRangeKm().from()).isCloseTo(before.from() - 6, within(0.5));
        Reduction expected = library(choices());
        assertThat(layer("altitude", "Leg fits", Layer.Line.class).x())
                .isEqualTo(expected.result().inbound().fit().densityAlong(expected.track()));
    }

    @Test
    void brushingExcludesSamples() {
        press(KeyCode.SHIFT)
                .drag(onPlot("density", 20))
                .dropTo(onPlot("density", 60))
                .release(KeyCode.SHIFT);
        settle();
        assertThat(choices().excludedS())
                .singleElement()
                .satisfies(stretch -> assertThat(stretch.middle()).isCloseTo(40, within(4.0)));
        assertThat(layer("density", "1 s", Layer.Points.class).y())
                .isEqualTo(library(choices()).density().densityKgKm3());
    }

    @Test
    void theCursorTheTimeZoomAndTheSelectionAreShared() {
        moveTo(onPlot("density", 100));
        assertThat(desk().cursorProperty().get().orElseThrow().timeS()).isCloseTo(100, within(3.0));
        assertThat(lookup("#status").queryAs(StatusBar.class).getText()).contains("P164", " km", "kg/km³");

        scroll(VerticalDirection.DOWN);
        settle();
        clickOn(MouseButton.PRIMARY).type(KeyCode.ADD);
        settle();
        Range zoomedS = ((Plot) view("density").figure()).x().range();
        assertThat(zoomedS.length()).isLessThan(700);
        assertThat(Stream.of("raw", "bias")
                        .map(pane -> ((Plot) view(pane).figure()).x().range()))
                .containsOnly(zoomedS);

        FigureView map = view(MapFigures.NEIGHBOURS.name());
        TrackMap.Trace other = ((TrackMap) map.figure()).traces().get(2);
        int far = other.timeS().nearestIndex(-150);
        clickOn(map.screenPoint(other.angleDeg().get(far), other.latitudeDeg().get(far)));
        settle();
        assertThat(text("pass-name")).isEqualTo("P166");
    }

    @Test
    void sensitivityOverlaysAndSettingsReachTheViews() {
        type(KeyCode.S, KeyCode.O, KeyCode.PAGE_DOWN);
        settle();
        assertThat(layer("density", "P164", Layer.Line.class).y())
                .isEqualTo(library(Choices.AUTOMATIC).shorter().densityKgKm3());
        assertThat(layer("density-sensitivity", "Inbound", Layer.Line.class)
                        .y()
                        .finite()
                        .count())
                .isGreaterThan(20);

        double before = desk().subject()
                .reduction()
                .result()
                .periapsisFit()
                .densityKgKm3()
                .value();
        clickOn("Settings").clickOn("This pass");
        enter("#area", "22");
        assertThat(desk().subject()
                        .reduction()
                        .result()
                        .periapsisFit()
                        .densityKgKm3()
                        .value())
                .isCloseTo(before / 2, withinPercentage(3));
        assertThat(desk().session().settingsOf(PASS)).isEqualTo(Settings.DEFAULT);
    }

    @NeedsReferenceData
    @Test
    void aRealArchivedProfileJoinsAtDensity() {
        open(ReferenceData.path("data/maven-acc"));
        assertThat(view("raw").figure().caption().notes())
                .singleElement()
                .asString()
                .contains("holds no counts");
        assertThat(((Plot) view("bias").figure()).y().unit()).isEqualTo("kg/km³");
        assertThat(text("density_kg_km3")).startsWith("1.55 ±");
        assertThat(text("residual_bias_kg_km3")).isEqualTo("–");
        clickOn("#residual-bias");
        settle();
        assertThat(text("residual_bias_kg_km3")).contains("±");
    }

    @Test
    void aFaultIsShadedAndCanBeOverruledAndAStepPlaced() throws IOException {
        Path file = campaign.resolve("P164.csv");
        List<String> rows = new ArrayList<>(Files.readAllLines(file));
        for (int row = rows.size() / 2; row < rows.size() / 2 + 15; row++) {
            rows.set(row, rows.get(row).replaceFirst("(,[^,]*){3}", ",0,0,0"));
        }
        Files.write(file, rows);
        open(campaign);
        assertThat(layer("raw", "Zeros", Layer.Span.class)).isNotNull();
        assertThat(desk().subject().reduction().result().flags()).contains(Flag.DROPOUT);

        interact(lookup("#faults .button").queryButton()::fire);
        settle();
        assertThat(desk().subject().reduction().result().flags()).doesNotContain(Flag.DROPOUT);
        assertThat(((Plot) view("raw").figure()).layers())
                .noneMatch(layer -> layer.label().equals("Zeros"));

        interact(desk()::undo);
        interact(() -> new PassEdits(desk()).placeStep(-250));
        settle();
        assertThat(layer("bias", "Bias step", Layer.Rule.class)).isNotNull();
        assertThat(desk().subject().reduction().result().flags()).contains(Flag.DROPOUT, Flag.BIAS_STEP);
    }

    @Test
    void thePlaybackIsExportedFromTheMap() throws IOException {
        interact(() -> desk().view(views -> views.withTab("map")));
        settle();
        Path file = scratch.resolve("playback.gif");
        dialogs.paths.add(file);
        interact(lookup("#export-playback").queryAs(MenuButton.class).getItems().get(0)::fire);
        settle();
        assertThat(dialogs.errors).isEmpty();
        assertThat(new String(Files.readAllBytes(file), 0, 6, StandardCharsets.US_ASCII))
                .isEqualTo("GIF89a");
    }

    @Test
    void steppingOffTheFootOfTheListShowsThePassesToCome() throws IOException {
        Path series = scratch.resolve("series.csv");
        Files.write(
                series,
                Stream.concat(
                                Stream.of(
                                        "pass,utc,altitude_km,latitude_deg,longitude_deg,local_time_h,density_kg_km3"),
                                IntStream.rangeClosed(1, 100)
                                        .mapToObj(k -> k + ","
                                                + LocalDate.of(2016, 1, 1).plusDays(k) + "T01:00:00Z,150,10," + 3 * k
                                                + ",12,0.1"))
                        .toList());
        open(series);
        VirtualFlow<?> flow = lookup("#passes .virtual-flow").query();
        int foot = flow.getLastVisibleCell().getIndex();
        interact(() -> desk().step(foot - 1));
        settle();
        assertThat(flow.getFirstVisibleCell().getIndex()).isZero();
        interact(() -> desk().step(1));
        settle();
        assertThat(flow.getFirstVisibleCell().getIndex()).isBetween(1, foot - 5);
        assertThat(flow.getLastVisibleCell().getIndex()).isGreaterThan(foot + 5);
    }
}
