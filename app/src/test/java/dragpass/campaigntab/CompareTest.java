package dragpass.campaigntab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.cli.Run;
import dragpass.desk.Sample;
import dragpass.files.Progress;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.session.InstrumentChoices;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.study.Acceptances;
import dragpass.study.Opened;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import dragpass.window.WindowTestBase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CompareTest extends WindowTestBase {
    private Path mine;
    private Path theirs;
    private Subject theirWork;

    /** They moved a window of P165 and accepted it, and rejected P166. Their session comes without their data. */
    @BeforeEach
    void twoAnalysts() throws IOException {
        Opened my = Opened.open(TestData.smallCampaign(scratch.resolve("here/campaign"), 3), Progress.NONE);
        mine = scratch.resolve("here/mine.dragpass");
        my.workbook().save(my.session().withEntry(165, entry -> entry.withNote("my note")), mine);
        Opened their = Opened.open(TestData.smallCampaign(scratch.resolve("there/data"), 3), Progress.NONE);
        Session moved = their.session()
                .withChoices(165, choices -> choices.withWindow(Leg.INBOUND, new Range(-300, -180)))
                .withEntry(165, entry -> entry.withNote("=their note"))
                .withEntry(166, entry -> entry.withReview(Review.REJECTED));
        theirWork = new Subject(
                their.workbook(), new Acceptances(new Subject(their.workbook(), moved)).accept(List.of(165)));
        their.workbook().save(theirWork.session(), scratch.resolve("there/theirs.dragpass"));
        theirs = Files.move(scratch.resolve("there/theirs.dragpass"), scratch.resolve("theirs.dragpass"));
    }

    private static Estimate density(Subject subject) {
        return Quantity.DENSITY.of(subject.study().outcome(165).orElseThrow());
    }

    @Test
    void theCommandListsWhatDiffersAndTakesAChoice() {
        Path table = scratch.resolve("differences.csv");
        Path merged = scratch.resolve("merged.dragpass");
        Run run = Run.of(
                "compare",
                mine,
                theirs,
                "--out",
                table,
                "--out",
                scratch.resolve("d.svg"),
                "--take",
                "P166",
                "--save-session",
                merged);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out())
                .contains(
                        "differ on 2 of 3 passes: 2 in verdict, 1 in windows",
                        "First unreviewed, second rejected: P166.",
                        "Second: accepted; inbound window −300.0 to −180.0 s");
        Opened my = Opened.open(mine, Progress.NONE);
        Estimate first = density(new Subject(my.workbook(), my.session()));
        Estimate second = density(theirWork);
        assertThat(second.value()).isNotEqualTo(first.value());
        assertThat(Run.column(table, "density_difference_sigmas").toArray())
                .containsExactly(
                        new double[] {(second.value() - first.value()) / Math.min(first.sigma(), second.sigma()), 0},
                        within(1e-5));
        assertThat(table).content().doesNotContain(",=their");
        assertThat(scratch.resolve("d.svg")).content().contains("Verdicts differ");
        Session taken = SessionFile.read(merged).session();
        assertThat(taken.entry(166).review()).isEqualTo(Review.REJECTED);
        assertThat(taken.entry(165)).isEqualTo(my.session().entry(165));

        assertThat(Run.of("compare", mine, mine).out()).contains("agree on all 3 passes");
        assertThat(Run.of("compare", mine, Sample.MAVEN.session()).err()).contains("a session of other data");
        assertThat(Run.of("compare", mine, theirs, "--take", 165).err()).contains("needs --save-session");
    }

    @Test
    void theWindowTakesTheirChoiceAndUndoesIt() {
        open(mine);
        dialogs.paths.add(theirs);
        interact(() -> CampaignTab.compare(bench()));
        interact(() -> desk().select(165));
        settle();
        assertThat(text("comparison-summary")).contains("differ on 2 of 3");
        assertThat(documents().isUnsaved()).isFalse();

        clickOn("#take-theirs");
        settle();
        assertThat(text("comparison-summary")).contains("differ on 1 of 3");
        assertThat(density(desk().subject())).isEqualTo(density(theirWork));
        assertThat(desk().session().entry(165).note()).isEqualTo("my note\n=their note");
        assertThat(new Acceptances(desk().subject())
                        .revision(desk().subject().study().outcome(165).orElseThrow()))
                .isEmpty();

        interact(() -> documents().save());
        assertThat(SessionFile.read(mine).session().namedFiles()).isEmpty();
        interact(desk()::undo);
        settle();
        assertThat(text("comparison-summary")).contains("differ on 2 of 3");
    }

    @Test
    void theOtherSessionIsNoDataOfThisOne() throws IOException {
        Opened my = Opened.open(mine, Progress.NONE);
        my.workbook()
                .save(
                        my.session()
                                .withViews(
                                        my.session().views().withCampaign(display -> display.withComparedWith(theirs))),
                        mine);
        Files.delete(theirs);
        assertThat(Opened.open(mine, Progress.NONE).changes()).isEmpty();
    }

    @Test
    void anotherUseOfTheCalibrationShowsInTheResults() {
        Opened sample = Opened.open(Sample.ODYSSEY.session(), Progress.NONE);
        Session other = sample.session();
        for (InstrumentChoices.Part part : InstrumentChoices.Part.values()) {
            other = other.withInstrument(choices -> choices.with(part, InstrumentChoices.Use.OFF, choices.frozen()));
        }
        sample.workbook().save(other, theirs);
        assertThat(Run.of("compare", Sample.ODYSSEY.session(), theirs).out())
                .contains("uses the calibration in another way", "The sessions differ on", "σ)");
    }
}
