package dragpass.desk;

import dragpass.files.AtomicFile;
import dragpass.files.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the workbench remembers between runs. Losing it does no harm, so a file that cannot be used is passed over. */
public final class Preferences {
    private static final int MOST_RECENT = 10;

    private final Path folder;
    private final Properties values = new Properties();

    public Preferences(Path folder) {
        this.folder = folder;
        try (InputStream in = Files.newInputStream(file())) {
            values.load(in);
        } catch (IOException | IllegalArgumentException noneYet) {
            values.clear();
        }
    }

    /** In {@code .dragpass} in the user's home, unless the property {@code dragpass.home} names another folder. */
    public static Preferences ofUser() {
        return new Preferences(Path.of(System.getProperty(
                "dragpass.home",
                Path.of(System.getProperty("user.home"), ".dragpass").toString())));
    }

    Path folder() {
        return folder;
    }

    public double number(String key, double otherwise) {
        try {
            return TypedNumber.parse(values.getProperty(key, ""));
        } catch (InputException unset) {
            return otherwise;
        }
    }

    public boolean isOn(String key) {
        return Boolean.parseBoolean(values.getProperty(key));
    }

    public void put(Map<String, ?> changes) {
        changes.forEach((key, value) -> values.setProperty(key, value.toString()));
        try {
            AtomicFile.write(file(), out -> values.store(out, "DragPass preferences"));
        } catch (InputException notWritable) {
            // They still hold for this run.
        }
    }

    /** The latest first. */
    public List<Path> recent() {
        return IntStream.range(0, MOST_RECENT)
                .mapToObj(k -> values.getProperty("recent." + k, ""))
                .filter(text -> !text.isBlank() && text.indexOf(0) < 0)
                .map(Path::of)
                .toList();
    }

    void addRecent(Path path) {
        List<Path> paths = Stream.concat(Stream.of(path.toAbsolutePath().normalize()), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList();
        put(IntStream.range(0, paths.size()).boxed().collect(Collectors.toMap(k -> "recent." + k, paths::get)));
    }

    private Path file() {
        return folder.resolve("preferences.properties");
    }
}
