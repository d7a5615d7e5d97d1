package dragpass;

import dragpass.desk.Sample;
import dragpass.session.SessionFile;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Inputs for tests: the project's own samples. */
public final class TestData {
    private TestData() {}

    /** The simulated Odyssey sample's campaign folder, passes 164 to 187. It must not be written to. */
    public static Path odyssey() {
        return SessionFile.read(Sample.ODYSSEY.session()).session().input();
    }

    /** A campaign folder of the first few passes of that sample. */
    public static Path smallCampaign(Path folder, int passes) throws IOException {
        Path sample = odyssey();
        Files.createDirectories(folder);
        List<String> orbits = Files.readAllLines(sample.resolve("orbits.csv")).subList(0, passes + 1);
        Files.write(folder.resolve("orbits.csv"), orbits);
        for (String name : Stream.concat(
                        Stream.of("spacecraft.json", "aero.csv"),
                        IntStream.range(164, 164 + passes).mapToObj(pass -> Pass.name(pass) + ".csv"))
                .toList()) {
            Files.copy(sample.resolve(name), folder.resolve(name));
        }
        return folder;
    }
}
