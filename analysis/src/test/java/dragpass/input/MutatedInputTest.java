package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.session.Session;
import dragpass.study.Study;
import dragpass.study.Workbook;
import dragpass.table.Folder;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Whatever is done to a valid file, the reader gives sound passes or a plain message. */
class MutatedInputTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "",
            "",
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "-",
            ".",
            "0",
            "9",
            "60",
            "e",
            "D99",
            "e999",
            "NaN",
            "-999",
            "#",
            "(",
            "[",
            "{",
            "}",
            "]",
            ":",
            "<",
            "</a>",
            "&",
            "\\",
            "/",
            "\0",
            "ÿ",
            "Z",
            "+01",
            "null",
            "99999999999");

    private static final List<Double> FACTORS =
            List.of(0.0, -1.0, 1e-300, 1e-6, 0.01, 0.9, 1.01, 1.5, 100.0, 1e4, 1e20, Double.NaN);
    private static final Pattern NUMBER = Pattern.compile("(?<=[ ,])-?[0-9.]+(e-?[0-9]+)?(?=[ ,]|$)");

    private Path folder;

    @BeforeProperty
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("dragpass");
    }

    @AfterProperty
    void removeFolder() throws IOException {
        for (Path file : Folder.list(folder).entries()) {
            Files.delete(file);
        }
        Files.delete(folder);
    }

    @Property(seed = "3", tries = 400)
    void campaign(@ForAll long seed) throws IOException {
        check(
                new Fixtures(folder).campaign(),
                List.of("spacecraft.json", "orbits.csv", "aero.csv", "P007.csv"),
                new Random(seed));
    }

    @Property(seed = "4", tries = 300)
    void profile(@ForAll long seed) throws IOException {
        check(
                new Fixtures(folder).profile(Fixtures.PROFILE, 12),
                List.of(Fixtures.PROFILE + ".tab", Fixtures.PROFILE + ".xml"),
                new Random(seed));
    }

    @Property(seed = "5", tries = 300)
    void pds3Profile(@ForAll long seed) throws IOException {
        check(
                new Archives(new Fixtures(folder)).mroProfile("", ""),
                List.of("L2P150.TAB", "PROFILE.FMT"),
                new Random(seed));
    }

    @Property(seed = "6", tries = 300)
    void rawPass(@ForAll long seed) throws IOException {
        check(
                new Archives(new Fixtures(folder)).odysseyPass(""),
                List.of("ACCEL.TAB", "RATEQUAT.TAB", "THRUSTER.TAB", "ORBELEM.TAB"),
                new Random(seed));
    }

    @Property(seed = "7", tries = 150)
    void series(@ForAll long seed) throws IOException {
        Fixtures files = new Fixtures(folder);
        files.write(
                "passes.csv",
                "pass,utc,altitude_km,density_kg_km3,simulated\n1,2002-01-01T00:00:07Z,110,20,true\n2,2002-01-02T00:00:07Z,111,18,true\n");
        check(files, List.of("passes.csv"), new Random(seed));
    }

    @Property(seed = "8", tries = 300)
    void navigation(@ForAll long seed) throws IOException {
        Fixtures files = new Fixtures(folder);
        files.write("a.orb", Archives.ORBIT_TABLE);
        files.write("b.optg", Archives.OPTG);
        check(files, List.of("a.orb", "b.optg"), new Random(seed));
    }

    @Property(seed = "9", tries = 60, shrinking = ShrinkingMode.OFF)
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void sampleCampaignIsReadAndReduced(@ForAll long seed) throws IOException {
        Path sample = Path.of(System.getProperty("dragpass.root"), "sample-sessions", "simulated-maven");
        List<String> names = List.of("spacecraft.json", "orbits.csv", "aero.csv", "P1052.csv");
        Fixtures files = new Fixtures(folder);
        for (String name : names) {
            files.write(name, Files.readString(sample.resolve(name)));
        }
        files.write(
                "orbits.csv",
                String.join(
                        "\n", Files.readAllLines(sample.resolve("orbits.csv")).subList(0, 2)));
        Random random = new Random(seed);
        if (random.nextInt(4) == 0) {
            scramble(names, random);
        } else {
            changeNumbers(folder.resolve(names.get(Math.min(3, random.nextInt(6)))), random);
        }
        Dataset dataset;
        try {
            dataset = files.open();
        } catch (InputException refusal) {
            assertPlain(refusal.getMessage());
            Statistics.collect(false);
            return;
        }
        Study study = new Workbook(dataset).study(Session.of(folder), Progress.NONE);
        Statistics.collect(!study.outcomes().isEmpty());
        Statistics.coverage(reduced -> reduced.check(true).percentage(share -> share > 30));
        study.unread()
                .forEach(unread -> assertThat(unread.message()).isNotBlank().doesNotContain("\n", "Exception"));
        study.outcomes()
                .forEach(outcome ->
                        assertThat(outcome.point().place().altitudeKm()).isFinite());
    }

    /** Changes one number, or one column over a run of lines. The file stays well formed, and so reaches the reduction. */
    private static void changeNumbers(Path file, Random random) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(file));
        int from = 1 + (random.nextBoolean() ? 0 : random.nextInt(lines.size() - 1));
        int to = Math.min(lines.size(), from + (random.nextBoolean() ? lines.size() : 1 + random.nextInt(60)));
        int column = random.nextInt(11);
        double factor = FACTORS.get(random.nextInt(FACTORS.size()));
        for (int row = from; row < to; row++) {
            String line = lines.get(row);
            List<MatchResult> numbers = NUMBER.matcher(line).results().toList();
            if (!numbers.isEmpty()) {
                MatchResult number = numbers.get(column % numbers.size());
                lines.set(
                        row,
                        line.substring(0, number.start())
                                + (factor * Double.parseDouble(number.group()))
                                + line.substring(number.end()));
            }
        }
        Files.write(file, lines);
    }

    private void scramble(List<String> names, Random random) throws IOException {
        random.nextLong();
        Path file = folder.resolve(names.get(random.nextInt(names.size())));
        StringBuilder text = new StringBuilder(Files.readString(file));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            // Squaring favours the top of the file, where the header is.
            int at = (int) (Math.pow(random.nextDouble(), 2) * text.length());
            text.replace(
                    at,
                    at + random.nextInt(random.nextInt(10) == 0 ? 3000 : 4),
                    SCRAPS.get(random.nextInt(SCRAPS.size())));
        }
        Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    }

    private void check(Fixtures files, List<String> names, Random random) throws IOException {
        scramble(names, random);
        try {
            Dataset dataset = files.open();
            dataset.unread().forEach(unread -> assertPlain(unread.message()));
            for (Pass pass : dataset.passes()) {
                assertThat(pass.timeS().finite().toArray())
                        .hasSize(pass.timeS().size())
                        .isSorted()
                        .doesNotHaveDuplicates();
            }
        } catch (InputException refusal) {
            assertPlain(refusal.getMessage());
        }
    }

    private void assertPlain(String message) {
        assertThat(message).startsWith(folder.toString()).doesNotContain("\n", "Exception", "`");
    }
}
