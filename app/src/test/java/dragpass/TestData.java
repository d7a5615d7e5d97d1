package dragpass;

import dragpass.desk.Sample;
import dragpass.session.SessionFile;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Inputs for tests: the project's own samples. */
public final class TestData {
    private TestData() {}

    private static final int FIRST_PASS = 164;
    private static Path odyssey;

    /** Passes 164 to 187 of the simulated Odyssey sample, which are quicker than all of it. It must not be written to. */
    public static synchronized Path odyssey() {
        if (odyssey == null) {
            try {
                Path scratch = Files.createTempDirectory("dragpass-test-");
                Path folder = smallCampaign(scratch.resolve("simulated-odyssey"), 24);
                Files.copy(sample().resolve("corridors.csv"), folder.resolve("corridors.csv"));
                try (Stream<Path> files = Files.walk(scratch)) {
                    files.forEach(file -> file.toFile().deleteOnExit());
                }
                odyssey = folder;
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return odyssey;
    }

    private static Path sample() {
        return SessionFile.read(Sample.ODYSSEY.session()).session().input();
    }

    /** A campaign folder of a few passes of that sample, from 164. */
    public static Path smallCampaign(Path folder, int passes) throws IOException {
        Path sample = sample();
        Files.createDirectories(folder);
        List<String> orbits = new ArrayList<>(Files.readAllLines(sample.resolve("orbits.csv")));
        while (!orbits.get(1).startsWith(FIRST_PASS + ",")) {
            orbits.remove(1);
        }
        Files.write(folder.resolve("orbits.csv"), orbits.subList(0, passes + 1));
        for (String name : Stream.concat(
                        Stream.of("spacecraft.json", "aero.csv"),
                        IntStream.range(FIRST_PASS, FIRST_PASS + passes).mapToObj(pass -> Pass.name(pass) + ".csv"))
                .toList()) {
            Files.copy(sample.resolve(name), folder.resolve(name));
        }
        return folder;
    }
}
