package dragpass;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A newcomer can find out what each package is for, and where to start reading it. */
class PackageGuideTest {
    private static final Path ROOT = Path.of(System.getProperty("dragpass.root"));
    private static final Path SOURCES = Path.of("src", "main", "java", "dragpass");
    private static final Pattern LINK = Pattern.compile("\\{@link\\s+(?:\\*\\s+)?(?:dragpass\\.(\\w+)\\.)?([A-Z]\\w*)");

    private static List<Path> packages;

    @BeforeAll
    static void findPackages() throws IOException {
        try (Stream<Path> files = Files.find(
                ROOT,
                8,
                (file, attributes) -> file.toString().endsWith(".java")
                        && file.getParent().getParent().endsWith(SOURCES))) {
            packages = files.map(Path::getParent).distinct().sorted().toList();
        }
        assertTrue(packages.size() > 50, "Only found " + packages);
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertEquals(
                List.of(),
                packages.stream()
                        .filter(folder -> !Files.exists(folder.resolve("package-info.java")))
                        .toList());
    }

    @Test
    void theTypesThatItPointsToExist() throws IOException {
        List<String> lost = new ArrayList<>();
        for (Path folder : packages) {
            Path guide = folder.resolve("package-info.java");
            Matcher link = LINK.matcher(Files.exists(guide) ? Files.readString(guide) : "");
            while (link.find()) {
                String home = link.group(1) == null ? folder.getFileName().toString() : link.group(1);
                String file = link.group(2) + ".java";
                if (packages.stream().noneMatch(other -> other.endsWith(home) && Files.exists(other.resolve(file)))) {
                    lost.add(home + "/" + file);
                }
            }
        }
        assertEquals(List.of(), lost);
    }
}
