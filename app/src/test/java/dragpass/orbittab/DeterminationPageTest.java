package dragpass.orbittab;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.arcfile.Sharing;
import dragpass.arcs.ArcFits;
import dragpass.controls.Bench;
import dragpass.desk.Sample;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.window.WindowTestBase;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Test;

class DeterminationPageTest extends WindowTestBase {
    private static final Path SAMPLE = Sample.MAPPING.session().resolveSibling("simulated-mapping");

    private void press(String id) {
        interact(() ->
                lookup("#" + id).queryAs(javafx.scene.control.ButtonBase.class).fire());
        settle();
    }

    private Plot residuals() {
        return (Plot) view("orbit-residuals").figure();
    }

    @Test
    void fitsOnOpeningAndNeverShowsASolutionOfOtherChoices() {
        open(SAMPLE.resolve("arc-005.json"));
        assertThat(layer("orbit-residuals", "Rejected, off scale", Layer.Points.class)
                        .x()
                        .size())
                .isPositive();
        assertThat(Bench.announcesSimulated(desk().subject())).isTrue();
        press("arc-keep");
        press("term-range");
        assertThat(residuals().isMessage()).isTrue();
        interact(desk()::undo);
        settle();
        assertThat(residuals().isMessage()).isFalse();

        interact(() -> {
            lookup("#arc-estimates").queryTableView().getSelectionModel().select(1);
            lookup("#hold-value").queryTextInputControl().setText("1.15");
        });
        press("hold");
        press("arc-fit");
        assertThat(new ArcFits(desk().subject())
                        .solutions()
                        .get(0)
                        .estimate("radiation_scale")
                        .value())
                .isEqualTo(1.15);
        assertThat(layer("orbit-further", "Comparison", Layer.Points.class).y().size())
                .isOne();
        press("release-radiation_scale");

        dialogs.paths.add(SAMPLE.resolve("arc-006.json"));
        press("arc-add");
        assertThat(residuals().caption().title()).startsWith("arc-006");
        assertThat(layer("orbit-further", "This solution", Layer.Points.class)
                        .y()
                        .size())
                .isEqualTo(2);
        dialogs.paths.add(scratch.resolve("tables"));
        press("arc-tables");
        assertThat(scratch.resolve("tables/arcs.csv")).exists();
        assertThat(dialogs.errors).isEmpty();
    }

    private String jointReport() {
        return lookup("#joint-report").query().lookupAll(".label").stream()
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n"));
    }

    @Test
    void solvesTheArcsTogetherAndShowsBeforeAndAfter() {
        open(SAMPLE.resolve("arc-005.json"));
        dialogs.paths.add(SAMPLE.resolve("arc-006.json"));
        press("arc-add");
        press("share-gm");
        assertThat(jointReport()).contains("Not yet solved");

        interact(() -> {
            TextField others = lookup("#share-others").queryAs(TextField.class);
            others.setText("drag_scale");
            others.fireEvent(new ActionEvent());
            others.setText("Specular_7");
            others.fireEvent(new ActionEvent());
        });
        press("arc-fit");

        assertThat(desk().session().orbit().joint()).isEqualTo(new Sharing(List.of("gm", "specular_7")));
        assertThat(jointReport()).contains("on 2 of 2 arcs", "42828.", "with specular_7", "Radiation scale, scatter");
        assertThat(layer("orbit-further", "Alone", Layer.Points.class).y().size())
                .isEqualTo(2);
        assertThat(layer("orbit-further", "Joint", Layer.Points.class).y().size())
                .isEqualTo(2);
        assertThat(dialogs.errors).isEmpty();
    }

    @Test
    void offersTheMappingSampleWhereThereAreNoArcs() {
        open(SAMPLE.resolve("truth.csv"));
        interact(() -> desk().view(views -> views.withTab(DeterminationPage.PAGE.name())));
        settle();

        press("arc-sample");

        assertThat(new ArcFits(desk().subject()).files()).contains(SAMPLE.resolve("arc-001.json"));
        assertThat(lookup("#arc-sample").tryQuery()).isEmpty();
    }
}
