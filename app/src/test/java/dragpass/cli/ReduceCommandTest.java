package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.TestData;
import dragpass.desk.Sample;
import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.session.SessionFile;
import dragpass.study.Opened;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReduceCommandTest {
    @TempDir
    Path scratch;

    private Path campaign;
    private Path out;

    @BeforeEach
    void makeCampaign() throws IOException {
        campaign = TestData.smallCampaign(scratch.resolve("campaign"), 3);
        out = scratch.resolve("out");
    }

    private List<String> header(String table) throws IOException {
        return List.of(Files.readAllLines(out.resolve(table)).get(0).split(",", -1));
    }

    @Test
    void replacesAnEarlierRunWhollyAndNamesTheUsersOwnTables() throws IOException {
        assertThat(Run.of("reduce", campaign, "--out", out).err()).isEmpty();
        Files.writeString(out.resolve("profiles/P164.csv"), "edited");
        Run again = Run.of("reduce", campaign, "--pass", 165, "--out", out);
        assertThat(again.out()).contains("Removed the tables of an earlier run", "P166.csv");
        assertThat(again.err()).contains("did not write", "P164.csv").doesNotContain("P165.csv", "P166.csv");
        assertThat(out.resolve("profiles/P166.csv")).doesNotExist();
    }

    @Test
    void reportsAnUnwritableFolderBeforeItReadsTheInput() throws IOException {
        Path file = Files.writeString(Files.createDirectories(out).resolve("taken"), "");
        assertThat(Run.of("reduce", "no-such-input", "--out", file.resolve("tables"))
                        .err())
                .contains("tables: cannot be written");
    }

    @Test
    void writesTheColumnsThatScriptsRelyOn() throws IOException {
        Run run = Run.of("reduce", campaign, "--out", out);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("3 passes of simulated data", "P166", "passes.csv");
        assertThat(header("passes.csv"))
                .contains(
                        "pass periapsis_utc altitude_km latitude_deg longitude_deg local_time_h ls_deg bias_m_s2 bias_rate_m_s3 noise_m_s2 density_kg_km3 density_sigma_kg_km3 scale_height_km scale_height_sigma_km gradient_fit_density_kg_km3 gradient_fit_density_sigma_kg_km3 gradient_fit_scale_height_km gradient_fit_scale_height_sigma_km max_density_kg_km3 delta_v_m_s flags vortex_edge_latitude_deg effective_scale_height_km"
                                .split(" ", -1));
        assertThat(header("profiles/P165.csv"))
                .contains(
                        "time_s altitude_km latitude_deg longitude_deg local_time_h density_1s_kg_km3 sigma_1s_kg_km3 density_7s_kg_km3 sigma_7s_kg_km3 density_39s_kg_km3 sigma_39s_kg_km3"
                                .split(" ", -1));
        assertThat(Run.column(out.resolve("levels.csv"), "temperature_k")
                        .finite()
                        .boxed())
                .hasSizeGreaterThan(12)
                .allMatch(kelvin -> kelvin > 50 && kelvin < 400);
    }

    @Test
    void typedWindowsAreUsedAndSaved() {
        Path session = scratch.resolve("chosen.dragpass");
        assertThat(Run.of(
                                "reduce",
                                campaign,
                                "--out",
                                out,
                                "--pass",
                                "P165",
                                "--inbound=-380:-320",
                                "--outbound=320:380",
                                "--save-session",
                                session)
                        .status())
                .isZero();
        assertThat(Run.column(out.resolve("passes.csv"), "inbound_window_to_s")).isEqualTo(Samples.of(-320));
        double bias = Run.column(out.resolve("passes.csv"), "bias_m_s2").first();
        Run.of("reduce", session, "--out", out);
        assertThat(Run.column(out.resolve("passes.csv"), "bias_m_s2").toArray())
                .hasSize(3)
                .contains(bias, org.assertj.core.data.Index.atIndex(1));
    }

    @Test
    void oneBadPassDoesNotStopTheOthers() throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(campaign.resolve("P165.csv")));
        lines.set(40, lines.get(40).replaceFirst(",[^,]*,[^,]*,", ",1,oops,"));
        Files.write(campaign.resolve("P165.csv"), lines);
        Run run = Run.of("reduce", campaign, "--out", out);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.err()).contains("P165.csv, line 41", "oops");
        assertThat(Run.column(out.resolve("passes.csv"), "pass")).isEqualTo(Samples.of(164, 166));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--pass=999 | 1 | no pass 999",
                "--pass=164 --inbound=100:200 | 1 | before periapsis",
                "--pass=164 --outbound=5000:6000 | 1 | The data run from",
                "--inbound=-300:-240 | 2 | need --pass",
                "--pass=164 --inbound=-240:-300 | 2 | smaller number first",
                "--save-session=x.json | 2 | must end in .dragpass",
                "--frobnicate | 2 | Unknown option"
            })
    void mistakesGetOnePlainMessage(String options, int status, String message) {
        Run run =
                Run.of(Stream.concat(Stream.of("reduce", campaign, "--out", out), Arrays.stream(options.split(" ", -1)))
                        .toArray());
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message).doesNotContain("Exception");
        assertThat(out).doesNotExist();
    }

    @Test
    void aReferenceAtmosphereIsReadAndKeptInTheSession() throws IOException {
        Path table = Files.writeString(
                scratch.resolve("reference.csv"), "altitude_km,density_kg_km3\n80,700\n100,60\n220,0.0002\n");
        Path session = scratch.resolve("day.dragpass");
        assertThat(Run.of("reduce", campaign, "--out", out, "--reference", table, "--save-session", session)
                        .status())
                .isZero();
        assertThat(SessionFile.read(session).session().campaign().reference().file())
                .isEqualTo(table);
        assertThat(Run.of("reduce", campaign, "--out", out, "--solar-flux", table)
                        .err())
                .contains("reference.csv");

        Path moved = Files.move(table, scratch.resolve("moved.csv"));
        assertThat(Run.of("reduce", session, "--out", out).err()).contains("reference.csv", "--reference");
        assertThat(Run.of("reduce", session, "--out", out, "--reference", moved, "--save-session", session)
                        .status())
                .isZero();
        assertThat(SessionFile.read(session).session().namedFiles()).containsExactly(moved);

        Files.writeString(moved, "altitude_km\n80\n");
        assertThat(Run.of("export", session, "--figure", "density", "--out", scratch.resolve("d.csv"))
                        .err())
                .contains("reference atmosphere was not used", "no column density");
    }

    @Test
    void aNoteStaysText() throws IOException {
        Opened opened = Opened.open(campaign, Progress.NONE);
        Path session = scratch.resolve("noted.dragpass");
        opened.workbook().save(opened.session().withEntry(164, entry -> entry.withNote("=1+1, \"火\"")), session);
        Run.of("reduce", session, "--out", out);
        assertThat(Files.readString(out.resolve("passes.csv"))).contains("\"'=1+1, \"\"火\"\"\"");
    }

    @Test
    void inputFilesAreNeverWritten() throws IOException {
        Path inside = TestData.smallCampaign(out.resolve("profiles"), 1);
        assertThat(Run.of("reduce", inside, "--out", out).err()).contains("never written");
        assertThat(inside.resolve("P164.csv")).hasSameBinaryContentAs(campaign.resolve("P164.csv"));
    }

    @Test
    void theSamplesOpenCleanlyAndAreSmall() throws IOException {
        for (Sample sample : Sample.values()) {
            Opened opened = Opened.open(sample.session(), Progress.NONE);
            assertThat(opened.changes()).isEmpty();
            assertThat(opened.workbook().dataset().unread()).isEmpty();
            assertThat(opened.workbook().dataset().name()).containsIgnoringCase("simulated");
        }
        try (Stream<Path> files = Files.walk(Sample.ODYSSEY.session().getParent())) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum()).isLessThan(10_000_000);
        }
    }
}
