package dragpass.window;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.cli.Run;
import dragpass.desk.Interrupted;
import dragpass.desk.PassEdits;
import dragpass.desk.PassListing;
import dragpass.desk.Sample;
import dragpass.figure.Plot;
import dragpass.files.Checksums;
import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.session.CampaignChoices;
import dragpass.session.Review;
import dragpass.session.SessionFile;
import dragpass.study.Opened;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.telemetry.Leg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class AnalystsDayTest extends WindowTestBase {

    private List<Estimate> densities() {
        return desk().subject().study().outcomes().stream()
                .map(Quantity.DENSITY::of)
                .toList();
    }

    private void dragInboundEdge(double byS) {
        Range windowS = new PassEdits(desk()).window(Leg.INBOUND).orElseThrow();
        double y = ((Plot) view("bias").figure()).y().range().middle();
        drag(view("bias").screenPoint(windowS.to(), y)).dropTo(view("bias").screenPoint(windowS.to() + byS, y));
        settle();
    }

    @Test
    void openDragUndoAcceptSaveMoveAndReopen() throws IOException {
        Path day = scratch.resolve("day");
        Path campaign = TestData.smallCampaign(day.resolve("campaign"), 4);
        Checksums inputs = Checksums.of(Inputs.open(campaign, Progress.NONE).files());
        open(campaign);
        List<Estimate> automatic = densities();

        dragInboundEdge(80);
        push(KeyCode.CONTROL, KeyCode.Z);
        assertThat(densities()).isEqualTo(automatic);
        assertThat(documents().isUnsaved()).isFalse();
        push(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.Z);
        clickOn("#note").write("a rare pass", 0).type(KeyCode.ESCAPE, KeyCode.A, KeyCode.R);
        settle();
        assertThat(text("pass-name")).isEqualTo("P166");
        assertThat(desk().subject().study().kept()).extracting(Outcome::pass).containsExactly(164, 166, 167);

        dialogs.paths.add(day.resolve("day.dragpass"));
        push(KeyCode.CONTROL, KeyCode.S);
        List<Estimate> chosen = densities();
        assertThat(chosen.get(0)).isNotEqualTo(automatic.get(0));
        assertThat(documents().isUnsaved()).isFalse();
        assertThat(Checksums.of(inputs.sha256().keySet())).isEqualTo(inputs);

        Path session = Files.move(day, scratch.resolve("with a colleague")).resolve("day.dragpass");
        open(session);
        assertThat(densities()).isEqualTo(chosen);
        assertThat(text("pass-name")).isEqualTo("P166");
        assertThat(desk().session().entry(164).review()).isEqualTo(Review.ACCEPTED);
        assertThat(desk().session().entry(164).note()).isEqualTo("a rare pass");
        assertThat(documents().changes()).isEmpty();
        assertThat(dialogs.errors).isEmpty();

        assertThat(Run.of("reduce", session, "--out", scratch.resolve("out")).status())
                .isZero();
        assertThat(Run.column(scratch.resolve("out/passes.csv"), "density_kg_km3")
                        .toArray())
                .containsExactly(Samples.from(chosen, Estimate::value).toArray(), within(1e-6));
    }

    @Test
    void theListFiltersSortsAndSharesWindows() throws IOException {
        open(TestData.smallCampaign(scratch.resolve("campaign"), 5));
        dragInboundEdge(-40);
        clickOn("P164")
                .press(KeyCode.SHIFT)
                .clickOn("P166")
                .release(KeyCode.SHIFT)
                .push(KeyCode.CONTROL, KeyCode.T);
        settle();
        double edgeS = desk().session().entry(164).choices().inbound().windowS().to();
        assertThat(desk().session().passes().values())
                .hasSize(3)
                .allMatch(entry -> entry.choices().inbound().windowS().to() == edgeS);

        clickOn("#filter").write("pass > 165 density > 1 unrev", 0);
        settle();
        assertThat(desk().listedProperty().get()).containsExactly(166, 167, 168);
        interact(() -> lookup("#order").<String>queryComboBox().setValue(PassListing.ATTENTION));
        settle();
        assertThat(desk().listedProperty().get()).as("P168 has a gap").containsExactly(168, 166, 167);
    }

    private Path savedSession() throws IOException {
        Path file = scratch.resolve("day.dragpass");
        Run.of(
                "reduce",
                TestData.smallCampaign(scratch.resolve("campaign"), 2),
                "--pass",
                164,
                "--inbound=-400:-320",
                "--out",
                scratch.resolve("out"),
                "--save-session",
                file);
        return file;
    }

    @Test
    void missingDataIsLocatedAndChangedDataIsReported() throws IOException {
        Path session = savedSession();
        Path moved = Files.move(scratch.resolve("campaign"), scratch.resolve("elsewhere"));
        Files.writeString(moved.resolve("P165.csv"), "\n", StandardOpenOption.APPEND);
        dialogs.answers.add("Locate a folder…");
        dialogs.paths.add(moved);
        open(session);
        assertThat(desk().session().input()).isEqualTo(moved);
        assertThat(desk().session().entry(164).choices().inbound().windowS()).isEqualTo(new Range(-400, -320));
        assertThat(documents().changes()).containsExactly("Changed since the session was saved: P165.csv.");
        assertThat(text("notice")).contains("has changed or gone: P165.csv");
        assertThat(documents().isUnsaved()).isTrue();
    }

    @Test
    void aSessionOpensWithoutAMissingReferenceIfAsked() throws IOException {
        Path session = savedSession();
        Opened saved = Opened.open(session, Progress.NONE);
        Path reference =
                Files.writeString(scratch.resolve("reference.csv"), "altitude_km,density_kg_km3\n90,200\n200,0.001\n");
        saved.workbook()
                .save(
                        saved.session()
                                .withCampaign(
                                        choices -> choices.withReference(new CampaignChoices.Reference(reference, 0))),
                        session);
        Files.delete(reference);
        dialogs.answers.add("Open without it");
        open(session);
        assertThat(desk().session().differsInChoicesFrom(saved.session())).isFalse();
        assertThat(documents().changes()).containsExactly("Gone since the session was saved: reference.csv.");
        assertThat(documents().isUnsaved()).isTrue();
    }

    @Test
    void closingAsksAndAFailedSaveLosesNothing() throws IOException {
        Path session = savedSession();
        open(session);
        type(KeyCode.A);
        interact(() -> assertThat(documents().close()).isFalse());
        assertThat(dialogs.questions).containsExactly("Save your changes?");

        dialogs.paths.add(session.resolve("under a file.dragpass"));
        interact(() -> assertThat(documents().saveAs()).isFalse());
        assertThat(dialogs.errors).singleElement().asString().contains("not saved", "cannot be written");
        assertThat(documents().isUnsaved()).isTrue();

        dialogs.answers.add("Save");
        interact(() -> assertThat(documents().close()).isTrue());
        assertThat(SessionFile.read(session).session().entry(164).review()).isEqualTo(Review.ACCEPTED);
    }

    @Test
    void workIsOfferedAgainAfterTheProcessIsKilled() throws IOException, InterruptedException {
        Path session = savedSession();
        Path home = scratch.resolve("home");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Interrupted.class.getName(),
                        session.toString(),
                        home.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("autosaved");
            open(session);
            assertThat(dialogs.questions)
                    .as("the work of a running process is left alone")
                    .isEmpty();
        } finally {
            process.destroyForcibly().waitFor();
        }
        closeWindow();
        dialogs.answers.add("Restore");
        open(Sample.ODYSSEY.session());
        assertThat(desk().session().entry(164).note()).isEqualTo(Interrupted.NOTE);
        assertThat(documents().isUnsaved()).isTrue();
        assertThat(SessionFile.read(session).session().entry(164).note()).isEmpty();

        push(KeyCode.CONTROL, KeyCode.S);
        assertThat(SessionFile.read(session).session().entry(164).note()).isEqualTo(Interrupted.NOTE);
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }
}
