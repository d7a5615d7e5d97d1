package dragpass.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names above a table's columns, matched to the columns that a reader looks for. */
final class Header {
    private static final Set<String> DATE_KEYS = Set.of("date", "utcdate", "dateutc");

    private final List<String> names;
    private final Map<Column, Match> matches = new LinkedHashMap<>();
    private final Map<Column, String> faults = new LinkedHashMap<>();
    private final boolean[] known;
    private final List<Column> wanted;
    private final List<HeaderMap.Entry> entries;
    private final List<HeaderMap.Entry> applied = new ArrayList<>();

    /** The names as they are matched, which for a mapped header is its meaning. */
    private final List<String> meant = new ArrayList<>();

    /** Negative for a mapped header, which beats any that merely has the right name. */
    private final int[] precedence;

    /**
     * Where a column was found.
     *
     * @param unit null where the header gives none
     * @param rank lower for a better match
     */
    record Match(int position, @Nullable Unit unit, int rank) {}

    Header(List<String> names, List<Column> wanted, List<HeaderMap.Entry> entries) {
        this.names = List.copyOf(names);
        this.known = new boolean[names.size()];
        this.precedence = new int[names.size()];
        this.wanted = wanted;
        this.entries = entries;
        List<String> keys = new ArrayList<>();
        for (int position = 0; position < known.length; position++) {
            meant.add(entries.isEmpty() ? names.get(position) : meaning(position));
            keys.add(Names.key(meant.get(position)));
        }
        for (Column column : wanted) {
            find(column, keys);
        }
        for (int position = 0; position < known.length; position++) {
            if (!known[position]) {
                noteUnknownUnit(position);
            }
        }
    }

    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(k -> "column " + k).toList();
    }

    private String meaning(int position) {
        String name = names.get(position);
        for (int k = 0; k < entries.size(); k++) {
            HeaderMap.Entry entry = entries.get(k);
            if (!isNamed(name, entry.header()) && !isNamed(entry.header(), name)) {
                continue;
            }
            boolean ignored = entry.meaning().equalsIgnoreCase(HeaderMap.IGNORE);
            String key = Names.key(entry.meaning());
            Column column = wanted.stream()
                    .filter(any -> match(any, key, position) != null)
                    .findFirst()
                    .orElse(null);
            if (ignored || column != null) {
                applied.add(entry);
                known[position] = ignored;
                precedence[position] = 1000 * (k - entries.size());
                boolean keepsUnit = column != null
                        && column.keys().contains(key)
                        && column.unit() != Unit.UTC
                        && column.unit() != Unit.NONE;
                return ignored ? "" : keepsUnit ? entry.meaning() + name.substring(bracket(name)) : entry.meaning();
            }
        }
        return name;
    }

    private static boolean isNamed(String name, String other) {
        String key = Names.key(other);
        return key.equals(Names.key(name)) || key.equals(Names.key(name.substring(0, bracket(name))));
    }

    /** Where the unit in brackets starts, or the length of the name. */
    private static int bracket(String name) {
        int bracket = Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
        return bracket > 0 ? bracket : name.length();
    }

    List<HeaderMap.Entry> applied() {
        return applied;
    }

    List<Column> wanted() {
        return wanted;
    }

    /** For each position, the usual header that it is read as, or nothing. */
    List<String> meanings() {
        List<String> meanings = new ArrayList<>(Collections.nCopies(names.size(), ""));
        matches.forEach((column, match) -> {
            if (meanings.get(match.position()).isEmpty()) {
                meanings.set(match.position(), column.header(Objects.requireNonNullElse(match.unit(), column.unit())));
            }
        });
        return meanings;
    }

    private void find(Column column, List<String> keys) {
        for (int position = 0; position < keys.size(); position++) {
            Match found = match(column, keys.get(position), position);
            if (found == null) {
                continue;
            }
            Match match = new Match(position, found.unit(), found.rank() + precedence[position]);
            known[position] = true;
            Match best = matches.get(column);
            if (best == null || match.rank() < best.rank()) {
                matches.put(column, match);
                faults.remove(column);
            } else if (match.rank() == best.rank()) {
                faults.put(
                        column,
                        "columns " + (best.position() + 1) + " and " + (position + 1) + " both give " + column
                                + "; remove or rename one");
            }
        }
    }

    private static @Nullable Match match(Column column, String key, int position) {
        for (int alias = 0; alias < column.keys().size(); alias++) {
            String name = column.keys().get(alias);
            if (key.equals(name)) {
                return new Match(position, null, 3 * alias + 2);
            }
            Unit unit = key.startsWith(name) ? unit(column, key.substring(name.length())) : null;
            if (unit != null) {
                return new Match(position, unit, 3 * alias + (unit == column.unit() ? 0 : 1));
            }
        }
        return null;
    }

    /** The unit may stand twice, as in "mass_kg (kg)". */
    private static @Nullable Unit unit(Column column, String key) {
        Unit unit = column.unit().relative(key);
        for (int split = 1; unit == null && split < Math.min(key.length(), 16); split++) {
            Unit first = column.unit().relative(key.substring(0, split));
            unit = first != null && first == column.unit().relative(key.substring(split)) ? first : null;
        }
        return unit;
    }

    /** An optional column with a unit that is not understood must not pass for an unknown column. */
    private void noteUnknownUnit(int position) {
        String name = meant.get(position);
        int bracket = Math.max(name.indexOf('('), name.indexOf('['));
        for (Column column : wanted) {
            if (bracket > 0
                    && !matches.containsKey(column)
                    && match(column, Names.key(name.substring(0, bracket)), position) != null) {
                known[position] = true;
                faults.put(
                        column,
                        "the unit of " + Names.quote(names.get(position)) + " is unknown or contradicts its name; "
                                + column + " is expected");
            }
        }
    }

    List<String> names() {
        return names;
    }

    @Nullable
    Match match(Column column) {
        return matches.get(column);
    }

    /** Why the column cannot be used although it is there, or null. */
    @Nullable
    String fault(Column column) {
        return faults.get(column);
    }

    /** How many of the names were recognised. */
    int score() {
        int score = 0;
        for (boolean recognised : known) {
            score += recognised ? 1 : 0;
        }
        return score;
    }

    /** How many cells a row needs, to reach every recognised column. */
    int neededWidth() {
        int width = known.length;
        while (width > 0 && !known[width - 1]) {
            width--;
        }
        return width;
    }

    /** The position of the first time column, or -1. */
    int timePosition() {
        return matches.entrySet().stream()
                .filter(entry -> entry.getKey().unit() == Unit.UTC)
                .mapToInt(entry -> entry.getValue().position())
                .min()
                .orElse(-1);
    }

    /** The position of a column that holds dates, or -1. */
    int datePosition() {
        return IntStream.range(0, meant.size())
                .filter(position -> DATE_KEYS.contains(Names.key(meant.get(position))))
                .findFirst()
                .orElse(-1);
    }

    int[] numberPositions() {
        return matches.entrySet().stream()
                .filter(entry -> entry.getKey().unit() != Unit.UTC)
                .mapToInt(entry -> entry.getValue().position())
                .toArray();
    }

    List<String> unknown() {
        int datesOfTimes = timePosition() < 0 ? -1 : datePosition();
        return IntStream.range(0, known.length)
                .filter(i -> !known[i] && !names.get(i).isEmpty() && i != datesOfTimes)
                .mapToObj(names::get)
                .toList();
    }

    /** The same columns with a row of units from beneath them, or null if the row is something else. */
    @Nullable
    Header withUnits(List<String> row) {
        boolean anyUnit = false;
        List<String> joined = new ArrayList<>(names);
        for (int i = 0; i < Math.min(row.size(), names.size()); i++) {
            String key = Names.key(row.get(i));
            if (!key.isEmpty() && Character.isDigit(key.charAt(0))) {
                return null;
            }
            anyUnit |= Unit.isKnown(key) && !NumberText.isGap(row.get(i));
            if (!key.isEmpty() && !key.startsWith("yyyy")) {
                joined.set(i, names.get(i) + " (" + row.get(i) + ")");
            }
        }
        return anyUnit && row.size() == names.size() ? new Header(joined, wanted, entries) : null;
    }
}
