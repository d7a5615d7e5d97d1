package dragpass.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.table.TextFile;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs that are zipped, gzipped, renamed by a browser or a folder down. */
class PackedInputTest {
    @TempDir
    Path folder;

    private static List<Samples> accelerations(Dataset data) {
        assertThat(data.unread()).isEmpty();
        return data.passes().stream()
                .map(pass -> ((RawPass) pass).telemetry().accelerationMS2().axis(1))
                .toList();
    }

    private static Dataset open(Path input) {
        return Inputs.open(input, Progress.NONE);
    }

    private Path zip(String inner, Charset names) throws IOException {
        Path file = folder.resolve("all.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file), names);
                Stream<Path> tree = Files.walk(folder.resolve(inner))) {
            zip.setLevel(0);
            zip.putNextEntry(new ZipEntry("__MACOSX/é/._P007.csv"));
            for (Path each : tree.filter(Files::isRegularFile).toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(each).toString().replace('\\', '/')));
                Files.copy(each, zip);
            }
        }
        return file;
    }

    private static void gzip(Path file) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of(file + ".gz")))) {
            Files.copy(file, out);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM437"})
    void aCampaignOpensFromAboveAndInsideAZipFile(String names) throws IOException {
        List<Samples> clean = accelerations(
                new Fixtures(folder.resolve("mail/aerobraking")).campaign().open());
        assertThat(accelerations(open(folder))).isEqualTo(clean);
        Path zip = zip("mail", Charset.forName(names));
        assertThat(accelerations(open(zip))).isEqualTo(clean);
        assertThat(open(zip).files()).containsExactly(zip);
        new Fixtures(folder.resolve("second")).campaign();
        assertThatThrownBy(() -> open(folder)).hasMessageContaining("holds several campaigns");
    }

    @Test
    void aVolumeOpensInsideAZipFileWithItsStructureFiles() throws IOException {
        new Archives(new Fixtures(folder.resolve("mroa"))).mroProfile("DATA/P100_199/", "LABEL/");
        ProfilePass pass = (ProfilePass) open(zip("mroa", UTF_8)).passes().get(0);
        assertThat(pass.density().densityKgKm3().first()).isEqualTo(39.863);
    }

    @Test
    void aChangedDigitInAZipFileSpoilsOnlyItsPassAndIsNamed() throws IOException {
        new Fixtures(folder.resolve("c")).campaign();
        Path zip = zip("c", UTF_8);
        Files.writeString(
                zip, Files.readString(zip, ISO_8859_1).replace("02T12:00:40Z,-0.02", "02T12:00:40Z,-0.03"), ISO_8859_1);
        assertThat(open(zip).unread())
                .singleElement()
                .satisfies(unread -> assertThat(unread.message()).startsWith(zip + "/c/P008.csv: cannot be unpacked"));
    }

    @Test
    void gzippedFilesServeWithOrWithoutTheirOriginals() throws IOException {
        Fixtures files = new Fixtures(folder).campaign();
        List<Samples> clean = accelerations(files.open());
        gzip(folder.resolve("P008.csv"));
        for (String name : List.of("P007.csv", "orbits.csv", "aero.csv", "spacecraft.json")) {
            gzip(folder.resolve(name));
            Files.delete(folder.resolve(name));
        }
        assertThat(accelerations(files.open())).isEqualTo(clean);
    }

    @Test
    void aProfileOpensUnderTheNamesThatABrowserGives() throws IOException {
        Fixtures files = new Fixtures(folder).profile(Fixtures.PROFILE, 12);
        List<Pass> clean = files.open().passes();
        Path table =
                Files.move(folder.resolve(Fixtures.PROFILE + ".tab"), folder.resolve(Fixtures.PROFILE + ".tab.txt"));
        Path label =
                Files.move(folder.resolve(Fixtures.PROFILE + ".xml"), folder.resolve(Fixtures.PROFILE + ".xml.txt"));
        assertThat(List.of(folder, table, label))
                .allSatisfy(input -> assertThat(open(input).passes()).isEqualTo(clean));
    }

    @Test
    void refusesWhatUnpacksBeyondTheLimits() throws IOException {
        byte[] megabyte = new byte[1 << 20];
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("label.lbl.gz")));
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("big.zip")))) {
            zip.putNextEntry(new ZipEntry("P001.csv"));
            for (int k = 0; k < 65; k++) {
                out.write(megabyte, 0, megabyte.length / 2);
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> TextFile.read(folder.resolve("label.lbl.gz"), 16))
                .hasMessageContaining("unpacks to more than the limit of 16 MB");
        assertThatThrownBy(() -> open(folder.resolve("big.zip"))).hasMessageContaining("limit of 200 times its size");
    }

    @ParameterizedTest
    @ValueSource(strings = {"time_from_periapsis_s", "Time (s)", "time", "t_s"})
    void aPassMayBeTimedFromPeriapsis(String header) throws IOException {
        Fixtures files = new Fixtures(folder).campaign();
        Samples clean = files.open().passes().get(0).timeS();
        files.write("P007.csv", header + ",ay_m_s2\n" + Archives.rows(-20, 20, k -> 2 * k + ",0.0001"));
        assertThat(files.open().passes().get(0).timeS()).isEqualTo(clean);
        files.write("P007.csv", header + ",ay_m_s2\n" + Archives.rows(0, 40, k -> 2 * k + ",0.0001"));
        assertThat(files.open().unread().get(0).message()).contains("does not count from periapsis");
    }

    @ParameterizedTest
    @CsvSource({"Sol Dist,214500000,108000000", "SolLat,-20,1.4", "Semi Axis,20081,39500"})
    void anotherPlanetsOrbitTableIsRefused(String column, double atMars, double atVenus) throws IOException {
        Fixtures files = new Fixtures(folder);
        DoubleFunction<String> table = value -> "No.,Event UTC PERI," + column + "\n"
                + Archives.rows(1, 3, k -> k + ",2002 JAN 0" + k + " 12:00:00," + value);
        files.write("a.orb", table.apply(atMars));
        assertThat(files.open().series()).hasSize(3);
        files.write("a.orb", table.apply(atVenus));
        assertThatThrownBy(files::open).hasMessageContaining("not a table of orbits of Mars");
    }
}
