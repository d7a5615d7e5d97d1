package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.campaign.Campaign;
import dragpass.files.Progress;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.print.Provenance;
import dragpass.report.ReportRange;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Opened;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
    private static final String NOTE = "=SUM(A1) <b> & \"wave\" Марс 火星";

    @TempDir
    Path scratch;

    private Path session(UnaryOperator<Session> change) {
        Opened opened = Opened.open(TestData.odyssey(), Progress.NONE);
        Path file = scratch.resolve("work.dragpass");
        opened.workbook().save(change.apply(opened.session()), file);
        return file;
    }

    @Test
    void holdsEverySectionAndTheNumbersOfItsRange() throws IOException {
        Path session = session(plain -> plain.withChoices(
                        183, choices -> choices.withWindow(Leg.INBOUND, new Range(-400, -330)))
                .withEntry(183, entry -> entry.withNote(NOTE))
                .withEntry(184, entry -> entry.withReview(Review.REJECTED))
                .withEntry(170, entry -> entry.withNote("elsewhere")));
        Path file = scratch.resolve("report.pdf");
        assertThat(Run.of("report", session, "--passes", "182:185", "--out", file)
                        .status())
                .isZero();
        PdfFile pdf = PdfFile.read(file);
        assertThat(pdf.widthMm()).isCloseTo(210, within(0.01));
        pdf.assertNoTextIsCutOff();
        Opened opened = Opened.open(session, Progress.NONE);
        Subject subject = new Subject(
                opened.workbook(),
                opened.session()
                        .withViews(Views.INITIAL.withCampaign(display -> display.withPasses(new Range(182, 185)))));
        assertThat(pdf.pages().get(0))
                .contains(
                        "After P185: " + Campaign.of(subject).advice().headline(),
                        "Not for the latest pass, P187.",
                        "4 passes",
                        "1 rejected");
        assertThat(pdf.text())
                .contains("Map", "Trends", "Waves in longitude", "Inbound window −400.0 to −330.0 s (automatic:", NOTE)
                .doesNotContain("elsewhere");
        assertThat(pdf.pages()).allMatch(page -> page.contains("Simulated data"));
        for (int pass = 182; pass <= 185; pass++) {
            String density = Digits.withSigma(
                    Quantity.DENSITY.of(subject.study().outcome(pass).orElseThrow()));
            assertThat(pdf.pages().get(pdf.pages().size() - 186 + pass)).contains("P" + pass + ": bias", density);
        }
        Path again = scratch.resolve("again.pdf");
        Shell.rerun(Provenance.read(file).command(), TestData.odyssey().getParent(), again);
        assertThat(again).hasSameBinaryContentAs(file);
    }

    @Test
    void aVeryLongNoteRunsOverPagesAndMovesTheChoicesOutOfTheCommand() throws IOException {
        String note = IntStream.range(0, 2500).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        Path file = scratch.resolve("report.pdf");
        Run.of(
                "report",
                session(plain -> plain.withEntry(164, entry -> entry.withNote(note))),
                "--pass",
                164,
                "--no-pass-pages",
                "--out",
                file);
        PdfFile pdf = PdfFile.read(file);
        pdf.assertNoTextIsCutOff();
        assertThat(Stream.of(pdf.text().split(" ")).filter(word -> word.matches("w\\d+")))
                .hasSize(2500);
        assertThat(Provenance.read(file).command()).contains("--choices report-P164-P164.pdf");
        Run.of(
                "report",
                TestData.odyssey(),
                "--pass",
                164,
                "--no-pass-pages",
                "--choices",
                file,
                "--out",
                scratch.resolve("again.pdf"));
        assertThat(scratch.resolve("again.pdf")).hasSameBinaryContentAs(file);
    }

    @Test
    void daysChooseThePassesOfThoseDays() {
        Dataset dataset =
                Opened.open(TestData.odyssey(), Progress.NONE).workbook().dataset();
        List<Pass> ofDay = dataset.passes().stream()
                .filter(pass -> pass.periapsis().utcDate().toString().equals("2001-12-27"))
                .toList();
        Path file = scratch.resolve("report.pdf");
        assertThat(Run.of("report", TestData.odyssey(), "--days", "2001-12-27", "--no-pass-pages", "--out", file)
                        .out())
                .contains(ofDay.get(0).name() + " to "
                        + ofDay.get(ofDay.size() - 1).name() + ", 2001-12-27,");
        assertThat(ReportRange.ofLastDays(dataset, 0.2)).isEqualTo(new ReportRange(186, 187));
        Run none = Run.of("report", TestData.odyssey(), "--days", "2020-01-01", "--out", scratch.resolve("none.pdf"));
        assertThat(none.status()).isOne();
        assertThat(none.err()).contains("no pass in that range", "P164 to P187");
        assertThat(Run.of("report", TestData.odyssey(), "--days", "yesterday", "--out", file)
                        .status())
                .isEqualTo(2);
    }

    @Test
    void namesAPassThatCannotBeReadButNotItsFolder() throws IOException {
        Path campaign = TestData.smallCampaign(scratch.resolve("data"), 3);
        Files.writeString(campaign.resolve("P165.csv"), "nonsense\n1\n");
        Path file = scratch.resolve("report.pdf");
        assertThat(Run.of("report", campaign, "--out", file).status()).isEqualTo(3);
        assertThat(PdfFile.read(file).text())
                .contains("P165 was not read. P165.csv")
                .doesNotContain(scratch.getFileName().toString());
    }
}
