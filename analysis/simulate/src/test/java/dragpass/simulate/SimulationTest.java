package dragpass.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.simulate.Simulation.Mission;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    @TempDir
    Path temp;

    private Path write(Simulation simulation, String name) {
        simulation.write(temp.resolve(name), Progress.NONE);
        return temp.resolve(name);
    }

    private static Map<String, String> contents(Path folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    private static Simulation maven(int firstPass, int passes) {
        return new Simulation(Mission.MAVEN, firstPass, passes, 1);
    }

    @Test
    void theSameSeedGivesTheSameBytesAndAnotherDoesNot() throws IOException {
        Map<String, String> first = contents(write(new Simulation(Mission.ODYSSEY, 20, 4, 5), "a"));
        assertThat(contents(write(new Simulation(Mission.ODYSSEY, 20, 4, 5), "b")))
                .isEqualTo(first);
        assertThat(contents(write(new Simulation(Mission.ODYSSEY, 20, 4, 6), "c"))
                        .get("P021.csv"))
                .isNotEqualTo(first.get("P021.csv"));
    }

    @Test
    void aPassIsTheSameWhicheverRunItIsWrittenIn() throws IOException {
        Map<String, String> run = contents(write(new Simulation(Mission.ODYSSEY, 20, 5, 5), "run"));
        Map<String, String> alone = contents(write(new Simulation(Mission.ODYSSEY, 22, 1, 5), "alone"));
        assertThat(alone.get("P022.csv")).isNotEmpty().isEqualTo(run.get("P022.csv"));
        for (String table : List.of("orbits.csv", "truth.csv")) {
            assertThat(run.get(table).lines())
                    .containsAll(alone.get(table).lines().toList());
        }
    }

    @Test
    void samplesAreSmallAndSayThatTheyAreSimulated() throws IOException {
        Map<String, String> odyssey = contents(write(Simulation.part(Mission.ODYSSEY, 24, 1), "odyssey"));
        Map<String, String> maven = contents(write(Simulation.part(Mission.MAVEN, 10, 1), "maven"));
        assertThat(Stream.concat(odyssey.values().stream(), maven.values().stream())
                        .mapToInt(String::length)
                        .sum())
                .isLessThan(3_300_000);
        for (Map<String, String> files : List.of(odyssey, maven)) {
            assertThat(files.get("spacecraft.json")).contains("Simulated", "approximate aerodynamic table");
            assertThat(files.get("README.txt")).startsWith("Simulated").hasLineCount(2);
        }
    }

    @Test
    void everyCountWithinTheCampaignHasARunAndOthersAreToldTheLimits() {
        for (Mission mission : Mission.values()) {
            Simulation whole = Simulation.whole(mission, 1);
            for (int passes = 1; passes < whole.passes(); passes++) {
                assertThat(Simulation.part(mission, passes, 1).passes()).isEqualTo(passes);
            }
            assertThat(Simulation.part(mission, whole.passes(), 1)).isEqualTo(whole);
            for (int passes : new int[] {Integer.MIN_VALUE, -1, 0, whole.passes() + 1, Integer.MAX_VALUE}) {
                assertThatThrownBy(() -> Simulation.part(mission, passes, 1))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("from 1 to " + whole.passes() + ", not " + passes);
            }
        }
        assertThatThrownBy(() -> new Simulation(Mission.ODYSSEY, 336, 2, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("7 to 336");
    }

    @Test
    void replacesAnEarlierSimulationWithoutStalePasses() throws IOException {
        Path folder = write(new Simulation(Mission.ODYSSEY, 7, 3, 2), "out");
        Files.writeString(folder.resolve(".DS_Store"), "view");
        assertThat(contents(write(maven(1002, 1), "out")))
                .containsOnlyKeys(
                        ".DS_Store",
                        "P1002.csv",
                        "README.txt",
                        "aero.csv",
                        "corridors.csv",
                        "simulated-reference.csv",
                        "orbits.csv",
                        "spacecraft.json",
                        "truth.csv");
    }

    @Test
    void replacesAHalfWrittenSimulation() throws IOException {
        Path folder = write(maven(1001, 2), "out");
        Map<String, String> whole = contents(folder);
        for (String name : List.of("orbits.csv", "P1002.csv", "spacecraft.json")) {
            Files.delete(folder.resolve(name));
        }
        assertThat(contents(write(maven(1001, 2), "out"))).isEqualTo(whole);
    }

    @Test
    void leavesAFolderAloneIfItHoldsAnythingElse() throws IOException {
        for (String stranger : List.of("notes.txt", "P1050.csv", "spacecraft.json", "README.txt")) {
            Path folder = write(maven(1001, 1), "with-" + stranger);
            Files.writeString(folder.resolve(stranger), "{\"name\": \"mine\"}");
            Map<String, String> before = contents(folder);
            assertThatThrownBy(() -> maven(1002, 1).write(folder, Progress.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("not part of an earlier simulation");
            assertThat(contents(folder)).isEqualTo(before);
        }
    }

    @Test
    void refusesAFileInPlaceOfTheFolder() throws IOException {
        Path file = Files.writeString(temp.resolve("file"), "mine");
        for (Path target : List.of(file, file.resolve("below"))) {
            assertThatThrownBy(() -> maven(1001, 1).write(target, Progress.NONE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(file.toString());
        }
        assertThat(file).hasContent("mine");
    }

    @Test
    void reportsEveryPassInOrder() {
        List<String> steps = new ArrayList<>();
        maven(1001, 3).write(temp, (task, done, total) -> steps.add(done + "/" + total));
        assertThat(steps).containsExactly("0/3", "1/3", "2/3", "3/3");
    }

    @Test
    void cancellingLeavesTheEarlierSimulation() throws IOException {
        Path folder = write(maven(1001, 1), "out");
        Map<String, String> before = contents(folder);
        assertThatThrownBy(() -> maven(1002, 4).write(folder, (task, done, total) -> {
                    if (done >= 2) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(contents(folder)).isEqualTo(before);
    }
}
