package dragpass.window;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.TestData;
import dragpass.cli.Run;
import dragpass.desk.PassEdits;
import dragpass.desk.PassListing;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.plots.FigureKind;
import dragpass.study.Quantity;
import dragpass.study.Revision;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;
import javafx.scene.paint.Paint;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;

class ReviewingTest extends WindowTestBase {
    private Optional<Revision> revision(int pass) {
        return PassListing.of(desk().subject(), Set.of()).rows().get(pass).revision();
    }

    @Test
    void anAcceptedPassWhoseNumbersChangeNeedsAnotherLook() throws IOException {
        open(TestData.smallCampaign(scratch.resolve("campaign"), 3).resolve("P165.csv"));
        assertThat(text("pass-name")).isEqualTo("P165");
        type(KeyCode.A, KeyCode.PAGE_UP);
        settle();
        assertThat(text("verdict")).isEqualTo("Accepted");
        String before = Digits.withSigma(
                Quantity.DENSITY.of(desk().subject().study().outcome(165).orElseThrow()));

        interact(() -> new PassEdits(desk()).setWindow(Leg.INBOUND, -330, -200));
        settle();
        assertThat(text("verdict")).isEqualTo("Needs another look");
        assertThat(text("revision")).contains("its windows or settings have changed", "Bias from");
        assertThat(revision(165).orElseThrow().describe(10)).contains("Density from " + before);
        assertThat(PassListing.of(desk().subject(), Set.of()).reviewed()).isZero();

        dialogs.paths.add(scratch.resolve("day.dragpass"));
        push(KeyCode.CONTROL, KeyCode.S);
        Run run = Run.of("reduce", scratch.resolve("day.dragpass"), "--out", scratch.resolve("out"));
        assertThat(run.err()).contains("P165 needs another look");
        assertThat(scratch.resolve("out/passes.csv")).content().contains("Since it was accepted");

        interact(desk()::undo);
        assertThat(revision(165)).isEmpty();
        interact(desk()::redo);
        type(KeyCode.A);
        assertThat(revision(165)).isEmpty();
    }

    @Test
    void aVerdictOnSeveralIsCountedAndAZoomNeverHidesTheNextWindows() throws IOException {
        open(TestData.smallCampaign(scratch.resolve("campaign"), 3));
        interact(() -> desk().view(views -> views.withZoom(FigureKind.TIME_ZOOM, new Range(-450, -100))));
        type(KeyCode.PAGE_DOWN);
        assertThat(desk().session().views().zooms()).containsKey(FigureKind.TIME_ZOOM);
        interact(() -> desk().view(views -> views.withZoom(FigureKind.TIME_ZOOM, new Range(-50, 50))));
        type(KeyCode.PAGE_DOWN);
        assertThat(desk().session().views().zooms()).isEmpty();

        push(KeyCode.CONTROL, KeyCode.A);
        type(KeyCode.R);
        assertThat(desk().messageProperty().getValue()).startsWith("3 passes are rejected: P164, P165, P166.");
    }

    @Test
    void aRowThatShowedARejectedPassGetsItsColourBack() throws IOException {
        open(TestData.smallCampaign(scratch.resolve("campaign"), 5));
        Paint plain = nameColours().get(0);
        type(KeyCode.R, KeyCode.R);
        settle();
        clickOn("#filter").write("unreviewed", 0).type(KeyCode.ENTER, KeyCode.A);
        settle();
        assertThat(nameColours()).hasSize(2).containsOnly(plain);
    }

    private List<Paint> nameColours() {
        return lookup("#passes .name .text").queryAllAs(Text.class).stream()
                .filter(text ->
                        desk().listedProperty().get().stream().map(Pass::name).anyMatch(text.getText()::equals))
                .map(Text::getFill)
                .toList();
    }
}
