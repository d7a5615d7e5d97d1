package dragpass.table;

import dragpass.api.Internal;
import dragpass.files.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One listing of a folder, in which names resolve in any letter case, as they do where archives were written. */
public final class Folder {
    private static final int MAX_ENTRIES = 200_000;
    private static final int LEVELS_TO_VOLUME = 3;
    private static final Pattern WRAPPING =
            Pattern.compile("(?<=\\.(tab|lbl|xml|fmt|csv|tsv|json|orb|optg|opt|dat|asc))\\.txt(\\.gz)?$|\\.gz$");

    private final Path path;
    private final List<Path> entries;
    private final Map<String, List<Path>> byName;
    private final Map<String, List<Path>> byPlainName;

    private Folder(Path path, List<Path> entries) {
        this.path = path;
        this.entries = entries;
        this.byName = entries.stream().collect(Collectors.groupingBy(Folder::lowerCaseName));
        this.byPlainName = entries.stream()
                .sorted(Comparator.comparingInt(entry -> lowerCaseName(entry).length()))
                .collect(Collectors.groupingBy(Folder::plainName));
    }

    public static Folder list(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> entries = listing.limit(MAX_ENTRIES + 1).sorted().toList();
            if (entries.size() > MAX_ENTRIES) {
                throw new InputException(folder, "holds more than the limit of " + MAX_ENTRIES + " files");
            }
            return new Folder(folder, entries);
        } catch (IOException failure) {
            throw InputException.cannotRead(folder, failure);
        } catch (UncheckedIOException failure) {
            throw InputException.cannotRead(folder, Objects.requireNonNull(failure.getCause()));
        }
    }

    /** The folder that holds this file. */
    public static Folder around(Path file) {
        return list(file.resolveSibling(""));
    }

    public static String lowerCaseName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }

    /** The name in lower case, without the .gz of gzip or the .txt that a browser adds. */
    public static String plainName(Path file) {
        String name = lowerCaseName(file);
        return name.endsWith(".gz") || name.endsWith(".txt")
                ? WRAPPING.matcher(name).replaceFirst("")
                : name;
    }

    /** Whether it is a folder of the user's, rather than a link, a hidden one or what macOS adds to a zip file. */
    public static boolean isSubfolder(Path entry) {
        return !lowerCaseName(entry).matches("\\..*|__macosx")
                && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                && Files.isReadable(entry);
    }

    /** The entries, without those that are only a packed or renamed copy of another. */
    public List<Path> originals() {
        return entries.stream()
                .filter(entry -> lowerCaseName(entry).length()
                        == lowerCaseName(byPlainName
                                        .getOrDefault(plainName(entry), List.of(entry))
                                        .get(0))
                                .length())
                .toList();
    }

    public Path path() {
        return path;
    }

    /** Files and folders, in order of name. */
    public List<Path> entries() {
        return entries;
    }

    /** The entry with the first of these names that is here, as it stands or as its {@link #plainName}. */
    public Optional<Path> find(String... names) {
        for (String name : names) {
            List<Path> found = byName.getOrDefault(name.toLowerCase(Locale.ROOT), List.of());
            for (Path entry : found) {
                if (found.size() == 1 || String.valueOf(entry.getFileName()).equals(name)) {
                    return Optional.of(entry);
                }
            }
            if (!found.isEmpty()) {
                throw new InputException(
                        path,
                        found.get(0).getFileName() + " and " + found.get(1).getFileName()
                                + " differ only in letter case; remove one");
            }
            List<Path> wrapped = byPlainName.get(name.toLowerCase(Locale.ROOT));
            if (wrapped != null) {
                return Optional.of(wrapped.get(0));
            }
        }
        return Optional.empty();
    }

    /** The entry of this name here, or else in the nearest of the folders above, as far up as a volume goes. */
    @Internal
    public Optional<Path> above(String name) {
        Optional<Path> found = find(name);
        Path up = path.toAbsolutePath().normalize().getParent();
        for (int level = 0;
                found.isEmpty() && level < LEVELS_TO_VOLUME && up != null && Files.isReadable(up);
                level++) {
            found = list(up).find(name);
            up = up.getParent();
        }
        return found;
    }

    /** Follows a path that a file gives, with either kind of slash. */
    public Optional<Path> resolve(String written) {
        String slashed = written.replace('\\', '/');
        try {
            Path direct = path.resolve(slashed);
            if (Files.exists(direct)) {
                return Optional.of(direct);
            }
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
        int slash = slashed.indexOf('/');
        if (slash < 0) {
            return find(slashed);
        }
        String first = slashed.substring(0, slash);
        Optional<Path> next = first.equals(".") || first.equals("..") ? Optional.of(path.resolve(first)) : find(first);
        return next.filter(Files::isDirectory).flatMap(folder -> list(folder).resolve(slashed.substring(slash + 1)));
    }
}
