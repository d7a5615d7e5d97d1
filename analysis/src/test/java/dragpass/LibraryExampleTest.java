package dragpass;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryExampleTest {
    private static final Column DENSITY = Column.number("density", Unit.KG_KM3);

    @Test
    void theManualsExampleCompilesAndRuns(@TempDir Path scratch) throws IOException, InterruptedException {
        Path root = Path.of(System.getProperty("dragpass.root"));
        Matcher example =
                Pattern.compile("(?s)```java\\R(.*?)```").matcher(Files.readString(root.resolve("docs/library.md")));
        assertThat(example.find()).isTrue();
        Path source = Files.writeString(scratch.resolve("Example.java"), example.group(1));
        String classPath = System.getProperty("java.class.path");
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-encoding", "UTF-8", "-cp", classPath, source.toString()))
                .isZero();

        Path campaign = root.resolve("sample-sessions/simulated-odyssey");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        scratch + File.pathSeparator + classPath,
                        "Example",
                        campaign.toString())
                .redirectErrorStream(true)
                .start();
        List<String> lines = process.inputReader(UTF_8).lines().toList();
        assertThat(process.waitFor()).isZero();
        double truth = Table.read(campaign.resolve("truth.csv"), List.of(DENSITY))
                .numbers(DENSITY)
                .first();
        assertThat(lines)
                .hasSize(2)
                .allSatisfy(line ->
                        assertThat(Double.parseDouble(line.split(" ", -1)[1])).isCloseTo(truth, withinPercentage(1)));
    }
}
