package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.TestData;
import dragpass.export.Playback;
import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.session.Review;
import dragpass.study.Opened;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldCommandTest {
    private static final String HEADER = "utc,altitude_km,latitude_deg,longitude_deg";
    private Path folder;
    private Path out;

    @BeforeEach
    void choose(@TempDir Path scratch) {
        folder = scratch;
        out = folder.resolve("out.csv");
    }

    private Path points(String... rows) throws IOException {
        return Files.writeString(folder.resolve("points.csv"), HEADER + "\n" + String.join("\n", rows) + "\n");
    }

    /** A density of 0.1 at 150 km, but ten times that on pass 20. */
    private Path series() throws IOException {
        return Files.writeString(
                folder.resolve("series.csv"),
                IntStream.range(1, 41)
                        .mapToObj(pass -> pass + ","
                                + Instant.parse("2016-01-01T00:00:00Z").plusSeconds(16_200L * pass) + ",150,30,"
                                + 66 * pass % 360 + "," + (pass == 20 ? 1 : 0.1 + 0.001 * Math.sin(pass * pass)))
                        .collect(Collectors.joining("\n", "pass," + HEADER + ",density_kg_km3\n", "\n")));
    }

    @Test
    void answersEachPointInItsOrderOrSaysWhyNot() throws IOException {
        Run run = Run.of(
                "field",
                TestData.odyssey(),
                "--points",
                points("2001-12-26T12:00:00,110,85,0", "2001-12-26T12:00:00,110,-40,0", "2001-12-26T12:00:00,110,70,0"),
                "--out",
                out);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("24 passes of simulated data", "1 without a value");
        Samples kelvin = Run.column(out, "temperature_k");
        assertThat(kelvin.get(0)).isGreaterThan(kelvin.get(2) + 10);
        assertThat(kelvin.get(1)).isNaN();
        assertThat(Files.readAllLines(out).get(2)).contains("no data within 20°");
    }

    @Test
    void aSeriesGivesNoTemperatureAndARejectedPassIsLeftOut() throws IOException {
        Opened opened = Opened.open(series(), Progress.NONE);
        Path saved = folder.resolve("rejected.dragpass");
        opened.workbook().save(opened.session().withEntry(20, entry -> entry.withReview(Review.REJECTED)), saved);
        Run run = Run.of("field", saved, "--points", points("2016-01-04T18:00:00,150,30,240"), "--out", out);
        assertThat(run.out()).contains("39 passes");
        assertThat(Run.column(out, "density_kg_km3").get(0)).isCloseTo(0.1, within(0.002));
        assertThat(Run.column(out, "temperature_k").get(0)).isNaN();
    }

    @Test
    void aGridHasTheSameNumbersInBothFormatsAndNoneWhereThereAreNoData() throws IOException {
        Path netCdf = folder.resolve("grid.nc");
        for (Path file : List.of(out, netCdf)) {
            assertThat(Run.of(
                                    "field",
                                    series(),
                                    "--altitudes",
                                    "150",
                                    "--latitudes=-30:30:60",
                                    "--longitudes",
                                    "0",
                                    "--out",
                                    file)
                            .status())
                    .isZero();
        }
        Samples density = Run.column(out, "density_kg_km3");
        assertThat(density.finite().count()).isEqualTo(density.size() / 2);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(netCdf));
        assertThat(new String(bytes.array(), StandardCharsets.ISO_8859_1))
                .startsWith("CDF")
                .contains("CF-1.8", "air_density");
        Samples floats = Samples.generate(bytes.capacity() / 4, k -> bytes.getFloat(4 * k));
        assertThat(floats.indices(at -> at + density.size() <= floats.size()
                        && IntStream.range(0, density.size())
                                .allMatch(k -> Double.isNaN(density.get(k))
                                        ? floats.get(at + k) > 1e36
                                        : Math.abs(floats.get(at + k) / density.get(k) - 1) < 1e-6)))
                .hasSize(1);
    }

    @Test
    void refusesWhatItCannotDoAndNamesTheCause() throws IOException {
        Path series = series();
        assertThat(Run.of("field", series, "--out", folder.resolve("grid.txt")).err())
                .contains("must end in .nc or .csv");
        assertThat(Run.of("field", series, "--scale", "depth=3", "--out", out).err())
                .contains("no scale 'depth'");
        assertThat(Run.of("field", series, "--scale", "latitude=0", "--out", out)
                        .err())
                .contains("from 2 to 400°");
        Path placeless = Files.writeString(folder.resolve("few.csv"), "utc,altitude_km\n2016-01-03T00:00:00,150\n");
        assertThat(Run.of("field", series, "--points", placeless, "--out", out).err())
                .contains("latitude");
        assertThat(Run.of("field", series, "--out", series).status()).isEqualTo(1);
        assertThat(out).doesNotExist();
    }

    @Test
    void playbackIsWrittenAsAnAnimationAndAsFramesOfOneSize() throws IOException {
        Path frames = folder.resolve("frames");
        Path animation = folder.resolve("map.gif");
        Path data = TestData.smallCampaign(folder.resolve("data"), 12);
        for (Path target : List.of(frames, animation)) {
            assertThat(Run.of("animate", data, "--length", 8, "--step", 2, "--dpi", 72, "--out", target)
                            .out())
                    .contains("3 frames");
        }
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(animation.toFile())) {
            reader.setInput(in);
            assertThat(reader.getNumImages(true)).isEqualTo(3);
            for (int number = 1; number <= 3; number++) {
                BufferedImage still =
                        ImageIO.read(Playback.frame(frames, number).toFile());
                BufferedImage moving = reader.read(number - 1);
                assertThat(still.getHeight()).isEqualTo(reader.getHeight(0));
                int row = still.getHeight() / 2;
                assertThat(IntStream.range(0, still.getWidth())
                                .filter(x -> still.getRGB(x, row) == moving.getRGB(x, row))
                                .count())
                        .isGreaterThan(still.getWidth() / 3);
            }
        }
    }

    @Test
    void reduceWritesTheVortexBoundaryForEachDay() {
        Run.of("reduce", TestData.odyssey(), "--out", folder);
        Samples latitudeDeg = Run.column(folder.resolve("vortex.csv"), "mean_latitude_deg");
        Samples sigmaDeg = Run.column(folder.resolve("vortex.csv"), "mean_latitude_sigma_deg");
        assertThat(latitudeDeg.size()).isGreaterThanOrEqualTo(3);
        assertThat(sigmaDeg.max()).isLessThan(1);
        // The simulated vortex meanders about 76.5°.
        assertThat(latitudeDeg.get(1)).isCloseTo(76.5, within(2.5 * sigmaDeg.get(1)));
    }
}
