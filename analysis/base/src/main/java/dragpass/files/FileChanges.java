package dragpass.files;

import dragpass.api.Internal;
import dragpass.numeric.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How some files differ from what they were.
 *
 * @param extended those that have new rows after their old ones, which are as they were
 */
@Internal
public record FileChanges(List<Path> added, List<Path> extended, List<Path> altered, List<Path> gone) {
    public static final FileChanges NONE = new FileChanges(List.of(), List.of(), List.of(), List.of());

    private static final int MOST_NAMES = 8;

    /** Only a file in which a further row leaves the others their meaning, such as a table of orbits, {@code canGrow}. */
    public static FileChanges between(Checksums before, Checksums now, Predicate<Path> canGrow) {
        List<Path> added = new ArrayList<>();
        List<Path> extended = new ArrayList<>();
        List<Path> altered = new ArrayList<>();
        now.sha256().forEach((file, digest) -> {
            String old = before.sha256().get(file);
            if (old == null) {
                added.add(file);
            } else if (!old.equals(digest)) {
                (canGrow.test(file) && Checksums.startsAs(file, old) ? extended : altered).add(file);
            }
        });
        return new FileChanges(
                added,
                extended,
                altered,
                before.sha256().keySet().stream()
                        .filter(file -> !now.sha256().containsKey(file))
                        .toList());
    }

    /** The files whose old data no longer stands. */
    public List<Path> overturned() {
        return Stream.concat(altered.stream(), gone.stream()).toList();
    }

    /** A sentence for each kind of difference, such as "New at 14:05: P188.csv." */
    public List<String> sentences(String when) {
        return Stream.of(
                        sentence("Changed", when, altered),
                        sentence("Gone", when, gone),
                        sentence("New", when, added),
                        sentence("Rows added", when, extended))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<String> sentence(String what, String when, List<Path> files) {
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(what + " " + when + ": " + names(files, MOST_NAMES) + ".");
    }

    public static String names(Collection<Path> files, int most) {
        return Words.firstOf(
                files.stream().map(file -> String.valueOf(file.getFileName())).toList(), most);
    }
}
