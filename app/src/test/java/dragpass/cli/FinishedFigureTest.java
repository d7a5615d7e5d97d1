package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.numeric.Samples;
import dragpass.print.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FinishedFigureTest {
    @TempDir
    Path scratch;

    private Path campaign;

    @BeforeEach
    void copyCampaign() throws IOException {
        campaign = TestData.smallCampaign(scratch.resolve("data"), 3);
    }

    /** Options are separated by spaces, and an underscore stands for a space within one. */
    private Run run(Path input, String name, String options) {
        return Run.of(Stream.concat(
                        Stream.of("export", input, "--out", scratch.resolve(name)),
                        Stream.of(options.split(" "))
                                .map(word ->
                                        word.endsWith(".dragpass") ? scratch.resolve(word) : word.replace('_', ' ')))
                .toArray());
    }

    private Path export(String name, String options) {
        Run run = run(campaign, name, options);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("Warning");
        return scratch.resolve(name);
    }

    private String text(String options) throws IOException {
        return PdfFile.read(export("figure.pdf", options)).text();
    }

    @Test
    void theRecordedCommandFinishesEachPanelAgain() throws IOException {
        Path first = export(
                "first.pdf",
                "--figure density,altitude,polar --size double --density-unit g/cm3 --legend top-left"
                        + " --panel a --x-min -100 --x-max 100 --y-scale log --y-min 1e-12 --hide Model"
                        + " --series-label 39_s=It's_a=b --y-label ρ_(g_cm⁻³)"
                        + " --panel altitude --legend none --no-notes --panel c --colour-scale log --colour-max 5e-11");

        assertThat(PdfFile.read(first).text())
                .contains("It's a=b", "Density (g/cm")
                .doesNotContain("Model", "39 s", "Inbound", "kg/km");
        Shell.rerun(Provenance.read(first).command(), scratch, scratch.resolve("again.pdf"));
        assertThat(scratch.resolve("again.pdf")).hasSameBinaryContentAs(first);
    }

    @Test
    void theNumbersFollowTheUnitTheLimitsAndWhatIsHidden() throws IOException {
        String options = "--figure density --x-min -50 --x-max 20 --hide 7_s";
        Path usual = export("usual.csv", options);
        Path metric = export("metric.csv", options + " --density-unit kg/m3");

        assertThat(Run.column(usual, "x").min()).isBetween(-50.0, -48.0);
        assertThat(Run.column(usual, "x").max()).isBetween(18.0, 20.0);
        assertThat(1e9 * Run.column(metric, "y").max())
                .isCloseTo(Run.column(usual, "y").max(), within(1e-4));
        assertThat(Files.readString(metric)).contains("kg/m³", "39 s").doesNotContain("band", "7 s");
    }

    @Test
    void hidingAFitHidesItOnBothLegs() throws IOException {
        assertThat(Files.readString(export("fits.csv", "--figure altitude --hide Leg_fits --hide Level_fits")))
                .contains("Outbound")
                .doesNotContain("Leg fits", "Level fits")
                .doesNotContainPattern("Unlabelled \\d+,(line|points)");
    }

    @Test
    void aLabelCannotMisnameTheUnitOfDensity() throws IOException {
        assertThat(text("--figure altitude --x-label Mass_(kg/m3) --y-label Height")
                        .replace(" ", ""))
                .contains("Mass(kg/km", "Height(km)");
    }

    @Test
    void aSeriesIsStillKnownWhenThePassInItsNameChanges() throws IOException {
        assertThat(text("--figure mission-density --pass 165 --hide P164")).doesNotContain("P16");
        assertThat(text("--figure mission-density --pass 165 --series-label P164=Chosen"))
                .contains("Chosen");
        assertThat(run(campaign, "stale.pdf", "--figure mission-density --pass 165 --series-label P164=Orbit_164")
                        .err())
                .contains("changes nothing");
    }

    @Test
    void aLegendGoesWhereItIsPut() throws IOException {
        Map<String, TextPosition> at = new HashMap<>();
        for (String place : List.of("top-left", "top-right", "bottom-left", "above")) {
            PdfFile pdf = PdfFile.read(
                    export("legend.pdf", "--figure density --size 120x80 --series-label Model=Ω --legend " + place));
            pdf.letters().stream()
                    .filter(letter -> letter.getUnicode().equals("Ω"))
                    .forEach(letter -> at.put(place, letter));
        }
        assertThat(at.get("top-right").getX()).isGreaterThan(at.get("top-left").getX() + 100);
        assertThat(at.get("bottom-left").getY())
                .isGreaterThan(at.get("top-left").getY() + 100);
        assertThat(at.get("above").getY()).isLessThan(12);
    }

    @Test
    void handlesStayOffPaperAndSimulatedIsSaidOnce() throws IOException {
        assertThat(text("--figure raw,density,altitude,polar --size double"))
                .doesNotContain("Fit ranges")
                .containsOnlyOnce("Simulated");
    }

    @Test
    void aMapsNumbersAreThoseInView() {
        Path whole = export("whole.csv", "--figure polar");
        // Longitude 0 is at the bottom, so the right half of the map is the eastern one.
        Path east = export(
                "east.csv",
                "--figure polar --choices {\"views\":{\"zooms\":{\"polar\\u0020x\\u0020north\\u005fpolar\":[0,1]}}}");

        assertThat(pointsInHalf(east, 0)).isPositive().isEqualTo(pointsInHalf(whole, 0));
        assertThat(pointsInHalf(whole, 180)).isPositive();
        assertThat(pointsInHalf(east, 180)).isZero();
    }

    /** Without its edges and the pole, which belong to both halves. */
    private static int pointsInHalf(Path numbers, double fromDeg) {
        Samples longitudeDeg = Run.column(numbers, "x");
        Samples latitudeDeg = Run.column(numbers, "y");
        return longitudeDeg.indices(i -> Math.abs(longitudeDeg.get(i) - fromDeg - 90) < 90 && latitudeDeg.get(i) < 90)
                .length;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--figure density --y-scale log --y-min 0 | 1 | above zero",
                "--figure density --x-min 5 --x-max -5 | 1 | less than",
                "--figure density --x-min 1e9 | 1 | both limits",
                "--figure raw,density --panel b --y-max NaN | 1 | Panel (b): The y axis needs a number",
                "--figure mission-noise --hide Points --hide P164 | 1 | Every series is hidden",
                "--figure density --legend inside | 2 | top-left",
                "--figure density --panel c | 2 | neither the letter",
                "--figure density --series-label Model | 2 | SERIES=LABEL",
                "--figure density --density-unit slugs | 2 | kg/m3",
                "--figure density --name ../up --save-session a.dragpass | 2 | letters and digits",
                "--figure density --name one | 2 | --save-session",
                "--figure density --hide Modle | 0 | 'Model'",
                "--figure density --right-min 0 | 0 | changes nothing"
            })
    void aMistakeIsNamed(String options, int status, String words) {
        Run run = run(campaign, "mistake.svg", options);

        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(status);
        assertThat(Files.exists(scratch.resolve("mistake.svg"))).isEqualTo(status == 0);
    }

    @Test
    void namedFiguresAreWrittenAgainFromTheDataAsItNowIs() throws IOException {
        Path session = scratch.resolve("paper.dragpass");
        Path out = scratch.resolve("figures");
        Path first = export(
                "first.csv",
                "--figure density --pass 166 --y-min 5 --y-max 15 --name Figure_1 --save-session paper.dragpass");
        run(session, "second.csv", "--figure mission-density --name Figure_2 --save-session paper.dragpass");

        assertThat(Run.of("figures", session, "--list").out()).contains("Figure 1.csv: density", "Figure 2.csv");
        assertThat(Run.of("figures", session, "--out", out).status()).isZero();
        assertThat(out.resolve("Figure 1.csv")).hasSameBinaryContentAs(first);

        Run.of("figures", session, "figure 1", "--out", out, "--density-unit", "kg/m3");
        Samples limited = Run.column(out.resolve("Figure 1.csv"), "y");
        assertThat(limited.min()).isBetween(5e-9, 6e-9);
        assertThat(limited.max()).isBetween(14e-9, 15e-9);
        assertThat(Provenance.read(out.resolve("Figure 1.csv.provenance.txt")).command())
                .contains("--y-min 5e-9 --y-max 1.5e-8", "--density-unit kg/m3")
                .doesNotContain("Figure 2");

        TestData.smallCampaign(scratch.resolve("more"), 5);
        for (String name : List.of("orbits.csv", "P167.csv", "P168.csv")) {
            Files.copy(
                    scratch.resolve("more").resolve(name), campaign.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        Files.delete(campaign.resolve("P166.csv"));
        Run later = Run.of("figures", session, "--out", out);
        assertThat(Run.column(out.resolve("Figure 2.csv"), "pass").max()).isEqualTo(168);
        assertThat(later.err()).contains("Figure 1.csv was not written");
        assertThat(later.status()).isEqualTo(3);
    }
}
