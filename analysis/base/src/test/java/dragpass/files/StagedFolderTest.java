package dragpass.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StagedFolderTest {
    @TempDir
    Path folder;

    private Map<String, String> before;

    @BeforeEach
    void writeAFirstRun() throws IOException {
        run("old", "passes.csv", "waves.csv", "profiles/P001.csv", "profiles/P002.csv");
        Files.writeString(folder.resolve("notes.txt"), "mine");
        before = contents();
    }

    private void run(String text, String... names) {
        try (StagedFolder staged = new StagedFolder(folder, "reduce")) {
            Stream.of(names).forEach(name -> staged.write(name, text.getBytes(UTF_8)));
            staged.commit("passes.csv", file -> false);
        }
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        contents.remove(".dragpass-reduce");
        return contents;
    }

    @Test
    void aSecondRunLeavesNothingOfTheFirst() throws IOException {
        run("new", "passes.csv", "profiles/P002.csv");
        assertThat(contents()).isEqualTo(Map.of("passes.csv", "new", "profiles/P002.csv", "new", "notes.txt", "mine"));
    }

    @Test
    void filesThatTheUserAddedOrEditedStay() throws IOException {
        Files.writeString(folder.resolve("profiles/plot.py"), "mine");
        Files.writeString(folder.resolve("waves.csv"), "edited");
        run("new", "passes.csv", "profiles/P002.csv");
        assertThat(contents())
                .containsOnlyKeys("passes.csv", "profiles/P002.csv", "notes.txt", "profiles/plot.py", "waves.csv")
                .containsEntry("waves.csv", "edited");
    }

    @Test
    void aRunThatFailsChangesNothing() throws IOException {
        Files.createDirectory(folder.resolve("levels.csv"));
        assertThatThrownBy(() -> run("new", "passes.csv", "profiles/P001.csv", "levels.csv"))
                .hasMessageContainingAll("levels.csv: cannot be written", "has been changed");
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void aFailureAmongTheRenamesIsUndone() throws IOException {
        Files.writeString(folder.resolve("maps"), "mine");
        before = contents();
        assertThatThrownBy(() -> run("new", "passes.csv", "waves.csv", "maps/a.csv"))
                .isInstanceOf(InputException.class);
        assertThat(contents()).isEqualTo(before);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void anExchangeThatWasKilledIsUndoneByTheNextRun(int renamesDone) throws IOException {
        Path work = folder.resolve(".dragpass-writing");
        Files.createDirectories(work.resolve("old"));
        Files.createDirectories(work.resolve("new"));
        Files.writeString(work.resolve("new/passes.csv"), "new");
        Files.writeString(work.resolve("new/waves.csv"), "new");
        Files.write(work.resolve("plan"), List.of("+passes.csv", "+waves.csv"));
        Path[][] renames = {
            {folder.resolve("passes.csv"), work.resolve("old/passes.csv")},
            {folder.resolve("waves.csv"), work.resolve("old/waves.csv")},
            {work.resolve("new/waves.csv"), folder.resolve("waves.csv")},
            {work.resolve("new/passes.csv"), folder.resolve("passes.csv")}
        };
        for (int k = 0; k < renamesDone; k++) {
            Files.move(renames[k][0], renames[k][1]);
        }
        StagedFolder.requireWritable(folder);
        assertThat(contents()).isEqualTo(before);
    }

    @Test
    void twoRunsCannotShareAFolder() {
        try (StagedFolder first = new StagedFolder(folder, "reduce")) {
            first.write("passes.csv", new byte[1]);
            assertThatThrownBy(() -> run("new", "passes.csv")).hasMessageContaining("another run");
        }
    }

    @Test
    void aTrialLeavesNoTrace() {
        StagedFolder.requireWritable(folder.resolve("a/b"));
        assertThat(folder.resolve("a")).doesNotExist();
    }
}
