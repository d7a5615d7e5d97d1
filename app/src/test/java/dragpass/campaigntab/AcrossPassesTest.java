package dragpass.campaigntab;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.TestData;
import dragpass.browsing.Options;
import dragpass.desk.Sample;
import dragpass.fieldplots.FieldFigures;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.maps.MapFigures;
import dragpass.plots.FigureKind;
import dragpass.plots.PassFigures;
import dragpass.rippleplots.RippleFigures;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.session.MapDisplay;
import dragpass.session.Review;
import dragpass.session.SessionFile;
import dragpass.study.Subject;
import dragpass.trends.CampaignFigures;
import dragpass.window.WindowTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class AcrossPassesTest extends WindowTestBase {
    @Test
    void theMapFollowsItsControlsAndTheAnalystsEdits() {
        open(TestData.odyssey());
        show("map");
        assertThat(map().projection()).isEqualTo(TrackMap.Projection.NORTH_POLAR);
        assertThat(map().outlines())
                .extracting(TrackMap.Outline::label)
                .containsExactly("Mean boundary ±1σ", "Vortex edge", "Fitted boundary");

        enter("map-reference", "110");
        interact(() -> desk().view(views -> views.withDensityUnit(DensityUnit.KG_M3)));
        enter("map-limit", "3e-8");
        interact(() -> desk().view(views -> views.withDensityUnit(DensityUnit.G_CM3)));
        assertThat(lookup("#map-limit").queryTextInputControl().getText()).isEqualTo("3e-11");
        interact(() -> desk().view(views -> views.withDensityUnit(DensityUnit.KG_KM3)));
        settle();
        enter("map-range-last", "175");
        press("map-range-on");
        interact(() ->
                desk().edit("Reject", session -> session.withEntry(170, entry -> entry.withReview(Review.REJECTED))));
        settle();
        assertThat(map().colours().quantity()).isEqualTo("Density at 110 km");
        assertThat(Objects.requireNonNull(map().colours().range()).to()).isEqualTo(30);
        assertThat(map().traces())
                .extracting(TrackMap.Trace::pass)
                .hasSize(11)
                .startsWith(165)
                .endsWith(176)
                .doesNotContain(170);

        press("open-pass");
        assertThat(((TrackMap) view("neighbours").figure()).colours().quantity())
                .isEqualTo("Density at 110 km");
    }

    @Test
    void everyPageDrawsAndItsChoicesAreSaved() throws IOException {
        open(TestData.odyssey());
        show("campaign/prediction");
        dialogs.paths.add(Files.writeString(scratch.resolve("bad.csv"), "altitude_km\n100\n"));
        press("choose-reference");
        assertThat(dialogs.errors).singleElement().asString().contains("no column density");
        dialogs.paths.add(
                Files.writeString(scratch.resolve("model.csv"), "altitude_km,density_kg_km3\n80,1000\n200,0.0001\n"));
        press("choose-reference");

        show("campaign/corridor");
        assertThat(text("advice")).doesNotContain("No corridor");
        enter("corridor-low", "200");
        assertThat(desk().session().campaign().corridor()).isNull();
        enter("corridor-high", "300");
        assertThat(text("advice")).startsWith("Down ");
        interact(desk()::undo);
        enter("corridor-low", "0.01");
        enter("corridor-high", "0.02");
        assertThat(text("advice")).startsWith("Up ");

        for (FigureKind kind : Stream.concat(CampaignFigures.ALL.stream(), MapFigures.ALL.stream())
                .filter(kind -> !kind.equals(CampaignFigures.COMPARISON))
                .toList()) {
            assertThat(kind.figure(desk().subject()) instanceof Plot plot && plot.isMessage())
                    .as(kind.name())
                    .isFalse();
        }
        assertThat(((Plot) PassFigures.DENSITY.figure(desk().subject())).layers())
                .anyMatch(layer -> layer.label().startsWith("Reference × "));
        Path saved = scratch.resolve("saved.dragpass");
        desk().workbook().save(desk().session(), saved);
        assertThat(SessionFile.read(saved).session()).isEqualTo(desk().session());
    }

    @Test
    void aPoleThatNoPassNearsSaysSoInPlaceOfAnEmptyMap() {
        open(TestData.odyssey());
        interact(() -> Options.view(desk(), display -> display.withMap(map -> map.withView(MapDisplay.View.SOUTH))));
        settle();
        assertThat(MapFigures.POLAR.figure(desk().subject()))
                .isInstanceOfSatisfying(
                        Plot.class, plot -> assertThat(plot.isMessage()).isTrue());
    }

    @Test
    void theDefaultSampleFillsEveryFigureOfTheAirAndOpeningThemKeepsThePass() {
        open(Sample.ODYSSEY.session());
        int pass = desk().pass();
        for (String tab : List.of("map", "campaign/field", "campaign/ripples")) {
            show(tab);
            assertThat(desk().pass()).isEqualTo(pass);
        }
        Subject subject = new Subject(desk().workbook(), desk().session());
        List<FigureKind> kinds = new ArrayList<>(RippleFigures.ALL);
        kinds.addAll(List.of(
                FieldFigures.SECTION,
                FieldFigures.LONGITUDE_TIME,
                FieldFigures.LATITUDE_TIME,
                CampaignFigures.MULTIPLIER));
        assertThat(kinds).noneMatch(kind -> ((Plot) kind.figure(subject)).isMessage());
        assertThat(FieldFigures.LATITUDE_CUT.figure(subject).caption().notes())
                .anyMatch(note -> note.endsWith("K warmer than 60°N"));
        assertThat(((TrackMap) MapFigures.POLAR.figure(subject)).shading()).isNotNull();
    }

    private TrackMap map() {
        return (TrackMap) view("polar").figure();
    }

    private void show(String tab) {
        interact(() -> desk().view(views -> views.withTab(tab)));
        settle();
    }

    private void press(String id) {
        interact(lookup("#" + id).queryAs(ButtonBase.class)::fire);
        settle();
    }

    private void enter(String id, String text) {
        settle();
        TextField field = lookup("#" + id).query();
        interact(() -> {
            field.setText(text);
            field.fireEvent(new ActionEvent());
        });
        settle();
    }

    @Test
    void theCorridorsLimitsItsUnitAndItsReasonsChangeTogether() {
        open(TestData.odyssey());
        interact(() -> Boards.edit(
                desk(), "corridor", choices -> choices.withCorridor(Corridor.Preset.AEROBRAKING.corridor())));
        show("campaign/corridor");
        interact(() -> desk().view(views -> views.withDensityUnit(DensityUnit.KG_M3)));
        settle();
        assertThat(lookup("#corridor-low").queryTextInputControl().getText()).isEqualTo("2e-8");
        assertThat(lookup("#corridor-measure").queryComboBox().getButtonCell().getText())
                .isEqualTo("kg/m³ of density");
        assertThat(lookup(".label").queryAllAs(Label.class))
                .extracting(Label::getText)
                .anyMatch(text -> text.startsWith("The corridor is 2.00×10⁻⁸ to 4.00×10⁻⁸ kg/m³"));
    }
}
