package dragpass.exporting;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.TestData;
import dragpass.cli.PdfFile;
import dragpass.cli.Run;
import dragpass.cli.Shell;
import dragpass.export.Format;
import dragpass.export.PageStyle;
import dragpass.numeric.Range;
import dragpass.plots.PassFigures;
import dragpass.print.Provenance;
import dragpass.session.DensityUnit;
import dragpass.telemetry.Leg;
import dragpass.window.WindowTestBase;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class ExportDialogTest extends WindowTestBase {
    @BeforeEach
    void openCampaign() throws IOException {
        ExportForm.remember(PageStyle.PLAIN, Format.PDF);
        open(TestData.smallCampaign(scratch.resolve("data"), 3));
    }

    private void await(Callable<Boolean> condition) throws Exception {
        WaitForAsyncUtils.waitFor(
                60, TimeUnit.SECONDS, () -> WaitForAsyncUtils.asyncFx(condition).get());
    }

    private TextInputControl field(String name) {
        return lookup("#export-" + name).queryTextInputControl();
    }

    private void press(String button) {
        interact(lookup(".dialog-pane .button")
                .match((Button each) -> each.getText().equals(button))
                .queryButton()::fire);
        settle();
    }

    @Test
    void theCommandShownDrawsAnUnsavedSessionAgain() throws Exception {
        interact(() -> {
            desk().edit(
                            "window",
                            session -> session.withChoices(
                                    164, choices -> choices.withWindow(Leg.INBOUND, new Range(-380, -300))));
            desk().view(views -> views.withPass(164).withZoom("time", new Range(-200, 150)));
            Exports.exportFigures(bench());
        });
        interact(() -> field("font").setText("300"));
        await(() -> text("export-complaint").contains("font size"));
        interact(() -> field("font").setText("7"));
        await(() -> field("command").getText().contains("--font-size 7"));
        assertThat(lookup("#export-preview").queryAs(ImageView.class).getImage())
                .isNotNull();
        String command = field("command").getText();
        assertThat(command).contains("raw", "bias", "density", "altitude");
        dialogs.paths.add(scratch.resolve("window.pdf"));
        press("Export…");
        Shell.rerun(command, scratch, scratch.resolve("terminal.pdf"));
        assertThat(scratch.resolve("window.pdf")).hasSameBinaryContentAs(scratch.resolve("terminal.pdf"));
    }

    private void type(String name, String text) throws Exception {
        await(() -> lookup("#export-" + name).tryQuery().isPresent());
        interact(() -> field(name).setText(text));
    }

    private void awaitCommand(String words) throws Exception {
        await(() -> field("command").getText().contains(words));
    }

    @Test
    void limitsFollowTheUnitAndTheDialogIsFoundAsItWasLeft() throws Exception {
        interact(() -> Exports.FIGURE_COMMANDS.get(0).action().accept(bench(), PassFigures.DENSITY));
        type("y-max", "42,5");
        interact(lookup("#export-show-Model").queryAs(CheckBox.class)::fire);
        awaitCommand("--y-max 42.5 --hide Model");
        interact(() -> lookup("#export-unit").<DensityUnit>queryComboBox().setValue(DensityUnit.KG_M3));
        awaitCommand("--y-max 4.25e-8");
        assertThat(field("y-max").getText()).isEqualTo("4.25e-8");
        type("y-min", "1e-9");
        type("search", "one altitude");
        interact(() -> field("search")
                .fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false)));
        press("Close");
        assertThat(text("density_kg_km3")).endsWith("kg/m³").contains("×10⁻⁸");

        interact(() -> Exports.FIGURE_COMMANDS.get(0).action().accept(bench(), PassFigures.DENSITY));
        awaitCommand("--figure density,altitude");
        assertThat(field("command").getText()).contains("--panel a --y-min 1e-9 --y-max 4.25e-8 --hide Model");
        dialogs.paths.add(scratch.resolve("fig.png"));
        press("Export…");
        assertThat(ImageIO.read(scratch.resolve("fig.png").toFile()).getWidth()).isEqualTo(1004);
    }

    @Test
    void aNamedFigureKeepsItsPassAndFollowsTheAnalystsWindows() throws Exception {
        interact(() -> {
            desk().select(165);
            Exports.FIGURE_COMMANDS.get(0).action().accept(bench(), PassFigures.BIAS);
        });
        type("x-min", "-400");
        awaitCommand("--x-min=-400");
        type("name", "Figure 3");
        press("Keep in the session");
        press("Close");
        interact(() -> {
            desk().edit(
                            "window",
                            session -> session.withChoices(
                                    165, choices -> choices.withWindow(Leg.INBOUND, new Range(-380, -300))));
            desk().select(166);
        });

        dialogs.paths.add(scratch.resolve("paper"));
        interact(() -> Exports.writeNamedFigures(bench()));
        settle();
        assertThat(Provenance.read(scratch.resolve("paper/Figure 3.pdf")).command())
                .contains("--pass 165", "--x-min=-400", "-380");
        interact(() -> {
            desk().undo();
            desk().undo();
        });
        assertThat(desk().session().figures()).isEmpty();
    }

    @Test
    void writesTheReportOfTheRangeTyped() throws IOException {
        interact(() -> Exports.writeReport(bench()));
        interact(() -> lookup("#report-last-pass").queryTextInputControl().setText("12"));
        assertThat(text("report-range")).contains("no pass");
        interact(() -> lookup("#report-last-pass").queryTextInputControl().setText("P165"));
        dialogs.paths.add(scratch.resolve("report.pdf"));
        press("Write…");
        assertThat(PdfFile.read(scratch.resolve("report.pdf")).text()).contains("P164 to P165");
    }

    @Test
    void exportsEverySelectedPass() throws Exception {
        interact(() -> {
            desk().markedProperty().set(List.of(164, 166));
            Exports.FIGURE_COMMANDS.get(0).action().accept(bench(), PassFigures.BIAS);
        });
        await(() -> !field("command").getText().isEmpty());
        interact(lookup("#export-every-pass").queryAs(CheckBox.class)::fire);
        dialogs.paths.add(scratch.resolve("figures"));
        press("Export…");
        assertThat(scratch.resolve("figures").toFile().list())
                .containsExactlyInAnyOrder("P164-bias.pdf", "P166-bias.pdf");
    }

    @Test
    void aFiguresMenuCopiesItAndSavesItsNumbers() throws Exception {
        dialogs.paths.add(scratch.resolve("numbers.csv"));
        interact(() -> Exports.FIGURE_COMMANDS
                .subList(1, 3)
                .forEach(command -> command.action().accept(bench(), PassFigures.DENSITY)));
        settle();
        assertThat(WaitForAsyncUtils.asyncFx(
                                () -> Clipboard.getSystemClipboard().getImage().getWidth())
                        .get())
                .isEqualTo(Math.rint(85 / 25.4 * 300));
        assertThat(Run.column(scratch.resolve("numbers.csv"), "y").max()).isPositive();
    }
}
