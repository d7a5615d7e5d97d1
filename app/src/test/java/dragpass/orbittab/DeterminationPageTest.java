package dragpass.orbittab;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.arcs.ArcFits;
import dragpass.desk.Sample;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.window.WindowTestBase;
import java.nio.file.Path;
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
        assertThat(residuals().caption().simulated()).isTrue();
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
}
