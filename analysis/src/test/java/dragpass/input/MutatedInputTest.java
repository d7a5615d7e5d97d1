package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;

import dragpass.files.InputException;
import dragpass.table.Folder;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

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

    private void check(Fixtures files, List<String> names, Random random) throws IOException {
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
