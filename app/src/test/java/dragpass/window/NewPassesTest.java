package dragpass.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.TestData;
import dragpass.files.Progress;
import dragpass.numeric.Range;
import dragpass.plots.FigureKind;
import dragpass.results.ResultFolder;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.study.InputWatch;
import dragpass.study.Opened;
import dragpass.study.Whereabouts;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class NewPassesTest extends WindowTestBase {
    private void arrive(Path campaign, int pass) throws IOException {
        Files.copy(TestData.odyssey().resolve(Pass.name(pass) + ".csv"), campaign.resolve(Pass.name(pass) + ".csv"));
        Files.write(
                campaign.resolve("orbits.csv"),
                Files.readAllLines(TestData.odyssey().resolve("orbits.csv")).subList(0, pass - 162));
    }

    private void await(BooleanSupplier condition) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                60,
                TimeUnit.SECONDS,
                () -> WaitForAsyncUtils.asyncFx(condition::getAsBoolean).get());
        settle();
    }

    @Test
    void aNewPassAppearsWithReviewsUndoAndZoomsKept() throws IOException, TimeoutException {
        Path campaign = TestData.smallCampaign(scratch.resolve("campaign"), 3);
        open(campaign);
        type(KeyCode.R);
        interact(() -> desk().view(views ->
                views.withZoom(FigureKind.TIME_ZOOM, new Range(-400, 0)).withTab("campaign/trends")));
        Session before = desk().session();

        arrive(campaign, 167);
        await(() -> desk().workbook().hasSamples(167));
        assertThat(desk().session()).isEqualTo(before);
        assertThat(text("notice")).isEqualTo("1 new pass: P167. The earlier data is as it was.");
        assertThat(lookup("#campaign-range-last").queryTextInputControl().getText())
                .isEqualTo("167");
        clickOn("#filter").write("new", 0);
        settle();
        assertThat(desk().listedProperty().get()).containsExactly(167);
        interact(desk()::undo);
        assertThat(desk().session().passes()).isEmpty();

        Files.writeString(campaign.resolve("P168.csv"), "utc,ax,ay\n2001-12-26T00:00");
        type(KeyCode.F5);
        await(() -> dialogs.questions.contains("A copy seems unfinished"));
        Files.delete(campaign.resolve("P168.csv"));
        Files.writeString(campaign.resolve("P165.csv"), "\n", StandardOpenOption.APPEND);
        type(KeyCode.F5);
        await(() -> text("notice").contains("has changed or gone: P165.csv"));
        assertThat(dialogs.errors).isEmpty();
    }

    @Test
    void aFolderOffersItsSessionAndAFreshOneNeverReplacesIt() throws IOException {
        Path campaign = TestData.smallCampaign(scratch.resolve("campaign"), 2);
        Path saved = scratch.resolve("campaign.dragpass");
        Opened opened = Opened.open(campaign, Progress.NONE);
        opened.workbook().save(opened.session().withEntry(164, entry -> entry.withReview(Review.REJECTED)), saved);

        open(campaign);
        assertThat(dialogs.questions).containsExactly("Go on with the saved session?");
        assertThat(desk().session().passes()).isEmpty();
        push(KeyCode.CONTROL, KeyCode.S);
        assertThat(dialogs.suggestions).containsExactly(scratch.resolve("campaign-2.dragpass"));

        dialogs.answers.add("Open campaign");
        interact(() -> documents().open(campaign.resolve("P165.csv")));
        settle();
        assertThat(desk().session().entry(164).review()).isEqualTo(Review.REJECTED);
        assertThat(desk().pass()).isEqualTo(165);
    }

    @Test
    void aLargeCampaignIsUsableAtOnceAndTheRestFillsIn() throws IOException, TimeoutException {
        Path campaign = TestData.smallCampaign(scratch.resolve("campaign"), 1);
        List<String> orbits = new ArrayList<>(Files.readAllLines(campaign.resolve("orbits.csv")));
        for (int pass = 165; pass <= 570; pass++) {
            orbits.add(orbits.get(1).replaceFirst("164", String.valueOf(pass)));
            Files.copy(campaign.resolve("P164.csv"), campaign.resolve(Pass.name(pass) + ".csv"));
        }
        Files.write(campaign.resolve("orbits.csv"), orbits);

        InputWatch watch = new InputWatch();
        Opened first =
                watch.openFirst(campaign, OptionalInt.of(300), Whereabouts.UNCHANGED, same -> same, Progress.NONE);
        assertThat(first.workbook().numbers()).hasSizeLessThan(50).contains(299, 300, 301);
        assertThat(first.workbook().latestPass()).isEqualTo(570);
        assertThatThrownBy(first.workbook()::requireWhole).hasMessageContaining("still being read");
        Path tables = scratch.resolve("tables");
        assertThatThrownBy(() -> ResultFolder.write(first.workbook(), first.session(), tables, Progress.NONE))
                .hasMessageContaining("still being read");
        assertThat(tables).doesNotExist();
        Path saved = scratch.resolve("early.dragpass");
        first.workbook().save(first.session().withEntry(164, entry -> entry.withReview(Review.REJECTED)), saved);

        open(saved);
        interact(() -> desk().select(165));
        type(KeyCode.R);
        await(() -> !desk().workbook().isPartial());
        assertThat(desk().listedProperty().get()).hasSize(407);
        assertThat(desk().session().passes()).containsOnlyKeys(164, 165);
        assertThat(desk().bulletinProperty().get().sentences()).isEmpty();
        assertThat(documents().changes()).isEmpty();
        assertThat(text("notice")).isEmpty();
    }
}
