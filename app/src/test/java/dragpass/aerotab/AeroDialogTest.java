package dragpass.aerotab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.TestData;
import dragpass.figure.Layer;
import dragpass.window.WindowTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.Test;

class AeroDialogTest extends WindowTestBase {
    private void press(String text) {
        interact(lookup(node -> node instanceof ButtonBase button && text.equals(button.getText()))
                .queryAs(ButtonBase.class)::fire);
        settle();
    }

    private double densityKgKm3() {
        return desk().subject().reduction().density().densityKgKm3().max();
    }

    @Test
    void makesATableAndReducesWithIt() throws IOException {
        Path data = TestData.smallCampaign(scratch.resolve("data"), 1);
        open(data);
        double beforeKgKm3 = densityKgKm3();
        interact(() -> AeroDialog.show(window(0), dialogs, bench().jobs(), Optional.of(desk())));

        dialogs.paths.add(Files.writeString(scratch.resolve("empty.obj"), "# nothing\n"));
        press("A file…");
        assertThat(text("aero-message")).contains("empty");

        dialogs.paths.add(Files.writeString(
                scratch.resolve("plate.csv"), "shape,x_m,y_m,z_m,size_x_m,size_y_m,size_z_m\nplate,0,0,0,5.5,0,2\n"));
        press("A file…");
        interact(() -> lookup("#aero-specular").queryTextInputControl().setText("0,2"));
        assertThat(text("aero-readout")).contains("sees 11.0", "coefficient 2.5");

        press("Use it for all passes");
        dialogs.paths.add(data.resolve("aero.csv"));
        press("Write the table…");
        assertThat(dialogs.errors).singleElement().asString().contains("in use");

        dialogs.paths.add(scratch.resolve("table.csv"));
        press("Write the table…");
        assertThat(text("aero-message")).contains("Wrote", "approximation");
        press("Close");
        assertThat(densityKgKm3()).isCloseTo(beforeKgKm3 * 2.1 / 2.52, withinPercentage(3));

        interact(() -> desk().view(views -> views.withTab("errors/coefficient")));
        settle();
        assertThat(layer("coefficient-density", "Along +y", Layer.Line.class)
                        .y()
                        .first())
                .isCloseTo(2.52, withinPercentage(0.5));
        assertThat(layer("coefficient-wind", "This pass", Layer.Line.class)
                        .x()
                        .finite()
                        .count())
                .isGreaterThan(100);
    }
}
