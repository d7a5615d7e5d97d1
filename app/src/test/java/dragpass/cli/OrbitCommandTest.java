package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.arcfile.Sharing;
import dragpass.arcfile.Variant;
import dragpass.desk.Sample;
import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.session.OrbitChoices;
import dragpass.session.SessionFile;
import dragpass.study.Opened;
import dragpass.telemetry.DensityPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrbitCommandTest {
    private static final Path SAMPLE = Sample.MAPPING.session().resolveSibling("simulated-mapping");

    @TempDir
    Path out;

    @Test
    void theSampleGivesItsTruthAsADensitySeries() throws IOException {
        Run run = Run.of("orbit", Sample.MAPPING.session(), "--out", out);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).doesNotContain("changed");
        Samples truth = Run.column(SAMPLE.resolve("truth.csv"), "density_kg_km3");
        Samples found = Run.column(out.resolve("arcs.csv"), "density_kg_km3");
        Samples sigmas = Run.column(out.resolve("arcs.csv"), "density_sigma_kg_km3");
        for (int k = 0; k < truth.size(); k++) {
            assertThat(found.get(k)).isCloseTo(truth.get(k), within(3 * sigmas.get(k)));
        }
        assertThat(Run.column(out.resolve("arcs.csv"), "doppler_rms_mm_s").median())
                .isCloseTo(0.1, withinPercentage(10));
        assertThat(Run.column(out.resolve("seasonal-gravity.csv"), "value").get(1))
                .isCloseTo(2.233e-9, within(7e-10));
        assertThat(Run.column(out.resolve("covariance.csv"), "correlation").max())
                .isCloseTo(1, within(1e-6));
        assertThat(Opened.open(out.resolve("arcs.csv"), Progress.NONE)
                        .workbook()
                        .dataset()
                        .series())
                .hasSize(truth.size())
                .allMatch(DensityPoint::simulated);
    }

    @Test
    void aSessionNoticesAChangeToTheTrackingOfAnArcThatWasAdded() throws IOException {
        Path arc = Files.copy(SAMPLE.resolve("arc-002.json"), out.resolve("arc-002.json"));
        Path tracking = Files.copy(SAMPLE.resolve("arc-002.tdm"), out.resolve("arc-002.tdm"));
        Path session = out.resolve("two.dragpass");
        Opened first = Opened.open(SAMPLE.resolve("arc-001.json"), Progress.NONE);
        first.workbook().save(first.session().withOrbit(orbit -> orbit.withArcs(List.of(arc))), session);

        Files.writeString(tracking, Files.readString(tracking) + "\n");

        assertThat(Opened.open(session, Progress.NONE).changes())
                .containsExactly("Changed since the session was saved: arc-002.tdm.");
    }

    @Test
    void comparesSolutionsAndKeepsTheChoicesInASession() {
        Path session = out.resolve("held.dragpass");
        Run run = Run.of(
                "orbit",
                SAMPLE.resolve("arc-005.json"),
                "--hold",
                "radiation_scale=1.15",
                "--off",
                "range",
                "--compare",
                "--out",
                out,
                "--save-session",
                session);
        assertThat(run.out()).contains("Compared with: Converged");
        assertThat(Run.column(out.resolve("arcs.csv"), "radiation_scale").first())
                .isEqualTo(1.15);
        assertThat(Run.column(out.resolve("arcs.csv"), "compared_density_kg_km3")
                        .first())
                .isPositive()
                .isNotEqualTo(
                        Run.column(out.resolve("arcs.csv"), "density_kg_km3").first());
        assertThat(SessionFile.read(session).session().orbit())
                .isEqualTo(new OrbitChoices(
                        List.of(),
                        Variant.NONE
                                .withEstimate("radiation_scale", false)
                                .withValue("radiation_scale", 1.15)
                                .withTerm("range", false),
                        Variant.NONE));
    }

    @Test
    void aFailedFitAndAnUnreadArcAreNamedAndGiveNoDensity() throws IOException {
        Path broken = Files.writeString(out.resolve("broken.json"), "{\"trackng\": []}");
        Run run = Run.of("orbit", SAMPLE.resolve("arc-001.json"), broken, "--hold", "drag_scale=300", "--out", out);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("gives no density", "trackng");
        assertThat(Files.readAllLines(out.resolve("arcs.csv"))).hasSize(1);
        assertThat(Run.of("orbit", broken, "--out", out).status()).isEqualTo(1);
        assertThat(Run.of("orbit", broken, "--off", "albdo", "--out", out).status())
                .isEqualTo(2);
    }

    @Test
    void aJointSolutionOfTheSampleFindsWhatWasPlantedAndIsKeptInTheSession() {
        Path session = out.resolve("joint.dragpass");

        Run run = Run.of(
                "orbit",
                SAMPLE,
                "--joint",
                "gm,k2,seasonal_c20,seasonal_c30",
                "--off",
                "variants",
                "--out",
                out,
                "--save-session",
                session);

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("on 8 of 8 arcs", "Fitted alone", "Fitted jointly");
        Samples planted = Run.column(SAMPLE.resolve("joint-truth.csv"), "value");
        Samples found = Run.column(out.resolve("joint.csv"), "value");
        Samples sigmas = Run.column(out.resolve("joint.csv"), "sigma");
        for (int k = 0; k < planted.size(); k++) {
            assertThat(found.get(k)).isCloseTo(planted.get(k), within(3 * sigmas.get(k)));
        }
        assertThat(Run.column(out.resolve("joint-correlations.csv"), "correlation")
                        .size())
                .isEqualTo(100);
        assertThat(SessionFile.read(session).session().orbit().joint())
                .isEqualTo(new Sharing(List.of("gm", "k2", "seasonal_c20", "seasonal_c30")));
        assertThat(Run.of("orbit", SAMPLE, "--joint", "drag_scale", "--out", out)
                        .status())
                .isEqualTo(2);
    }
}
