package dragpass.table;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** What the analyst says that headers mean, for every table of one input. It remembers the tables that it has met. Any thread may use it. */
public final class HeaderMap {
    /** As a meaning: the column is not to be read. */
    public static final String IGNORE = "ignore";

    private static final int MOST_PREVIEWS = 30;

    /** A path inside a zip file cannot be compared with one outside it. */
    private static final Comparator<Path> BY_NAME = Comparator.comparing(Path::toString);

    private final List<Entry> entries;
    private final Map<List<String>, Preview> met;
    private final Set<Entry> used;

    /**
     * One header's meaning. It holds in every table that has such a header and could have such a column.
     *
     * @param meaning a usual header, such as density_kg_m3; if it has no unit, the header's own is kept
     */
    public record Entry(String header, String meaning) {}

    public HeaderMap(List<Entry> entries) {
        this(entries, new ConcurrentHashMap<>(), ConcurrentHashMap.newKeySet());
    }

    private HeaderMap(List<Entry> entries, Map<List<String>, Preview> met, Set<Entry> used) {
        this.entries = List.copyOf(entries);
        this.met = met;
        this.used = used;
    }

    /** With a reader's own meanings, over which the analyst's take precedence. */
    public HeaderMap orElse(List<Entry> defaults) {
        return new HeaderMap(Stream.concat(entries.stream(), defaults.stream()).toList(), met, used);
    }

    /** The same meanings, for a trial reading that is not to be remembered. */
    public HeaderMap apart() {
        return new HeaderMap(entries);
    }

    /** One table for each set of headers that has been read. */
    public List<Preview> previews() {
        return met.values().stream()
                .sorted(Comparator.comparing(Preview::file, BY_NAME))
                .toList();
    }

    public List<Entry> unused() {
        return entries.stream().filter(entry -> !used.contains(entry)).toList();
    }

    List<Entry> entries() {
        return entries;
    }

    void meet(Grid grid) {
        used.addAll(grid.header.applied());
        Preview known = met.get(grid.header.names());
        // The first file by name is kept, whichever thread comes first.
        if (known == null ? met.size() < MOST_PREVIEWS : BY_NAME.compare(grid.file, known.file()) < 0) {
            met.merge(
                    grid.header.names(),
                    grid.preview(),
                    (one, other) -> BY_NAME.compare(one.file(), other.file()) <= 0 ? one : other);
        }
    }
}
