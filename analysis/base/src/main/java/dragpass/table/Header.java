package dragpass.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names above a table's columns, matched to the columns that a reader looks for. */
final class Header {
    /** Marks that stand for a unit which no column has, and which a key would lose. */
    private static final Pattern MARK_AS_UNIT = Pattern.compile("‰|[(\\[] *['\"′″]+ *[)\\]]");

    /** The ranks that each of a column's names has to give. */
    private static final int RANKS = 6;

    private final List<String> names;
    private final Map<Column, Match> matches = new LinkedHashMap<>();
    private final Map<Column, String> faults = new LinkedHashMap<>();
    private final boolean[] known;
    private final TimeParts timeParts;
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
            keys.add(key(meant.get(position)));
        }
        for (Column column : wanted) {
            find(column, keys);
        }
        timeParts = new TimeParts(
                wanted.stream().anyMatch(column -> column.unit() == Unit.UTC)
                        ? meant.stream()
                                .map(name -> key(name.substring(0, bracket(name))))
                                .toList()
                        : List.of());
        if (timeParts.hasDate() && timePosition() < 0 && timeParts.year() >= 0) {
            wanted.stream()
                    .filter(column -> column.unit() == Unit.UTC)
                    .findFirst()
                    .ifPresent(column -> matches.put(column, new Match(timeParts.year(), null, 0)));
        }
        if (timePosition() >= 0) {
            timeParts.positions().forEach(position -> known[position] = true);
        }
        for (int position = 0; position < known.length; position++) {
            if (!known[position]) {
                noteUnknownUnit(position);
            }
        }
    }

    /** As {@link Names#key}, but keeping the signs that are units. */
    static String key(String name) {
        return Names.key(MARK_AS_UNIT.matcher(name).replaceAll("(mark)").replace("%", "percent"));
    }

    Header renamed(List<String> others) {
        return others.equals(names) ? this : new Header(others, wanted, entries);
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
            String key = key(entry.meaning());
            Column column = wanted.stream()
                    .filter(any -> match(any, key, position) != null)
                    .findFirst()
                    .orElse(null);
            if (ignored || column != null) {
                applied.add(entry);
                known[position] = ignored;
                precedence[position] = 1000 * (k - entries.size());
                boolean keepsUnit = column != null && column.keys().contains(key) && column.hasDimension();
                return ignored
                        ? ""
                        : column != null && keepsUnit ? entry.meaning() + ownUnit(name, column) : entry.meaning();
            }
        }
        return name;
    }

    /** The unit that a name gives, in brackets or as its last words. */
    private static String ownUnit(String name, Column column) {
        for (int at = 1; at < name.length() && bracket(name) == name.length(); at++) {
            if (!Character.isLetterOrDigit(name.charAt(at)) && column.unitSpelt(key(name.substring(at))) != null) {
                return " (" + name.substring(at) + ")";
            }
        }
        return name.substring(bracket(name));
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
            int rank = RANKS * alias;
            if (key.equals(name)) {
                return new Match(position, null, rank + 4);
            }
            Unit unit =
                    key.startsWith(name) ? unit(column, key.substring(name.length())) : direction(column, name, key);
            if (unit != null) {
                return new Match(
                        position,
                        unit,
                        rank + (unit == column.unit() ? 2 : unit.countsDays() || unit.isShare() ? 5 : 3));
            }
        }
        return column.unit() == Unit.UTC ? dayCount(column, key, position) : null;
    }

    /** The unit of a name such as west_longitude_deg. */
    private static @Nullable Unit direction(Column column, String name, String key) {
        Unit meant = key.startsWith("west")
                ? column.unitSpelt("west")
                : key.startsWith("east") && column.unitSpelt("west") != null ? Unit.DEG : null;
        if (meant == null || !key.startsWith(name, 4)) {
            return null;
        }
        String rest = key.substring(4 + name.length());
        Unit given = unit(column, rest);
        return rest.isEmpty() || given == Unit.DEG || given == meant ? meant : null;
    }

    /** A name such as mjd or periapsis_jd. It beats "time" and "date", which may hold only half of a time. */
    private static @Nullable Match dayCount(Column column, String key, int position) {
        String stem = column.keys().get(0).replace("utc", "");
        Unit unit = unit(column, key.startsWith(stem) ? key.substring(stem.length()) : key);
        if (unit == null && key.startsWith("periapsis") && column.keys().contains("periapsisutc")) {
            unit = unit(column, key.substring("periapsis".length()));
        }
        long better = column.keys().stream()
                .takeWhile(name -> !name.equals("time") && !name.equals("date"))
                .count();
        return unit == null || !unit.countsDays()
                ? null
                : new Match(position, unit, RANKS * (int) Math.max(1, better) + (unit == Unit.MJD ? 0 : 1));
    }

    /** The unit may stand twice, as in "mass_kg (kg)". */
    private static @Nullable Unit unit(Column column, String key) {
        Unit unit = column.unitSpelt(key);
        for (int split = 1; unit == null && split < Math.min(key.length(), 16); split++) {
            Unit first = column.unitSpelt(key.substring(0, split));
            unit = first != null && first == column.unitSpelt(key.substring(split)) ? first : null;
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
                    && match(column, key(name.substring(0, bracket)), position) != null) {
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

    /** The position of the first time that is written as text, and so may have several words; or -1. */
    int timeTextPosition() {
        int position = timePosition();
        boolean days = matches.values().stream()
                .anyMatch(match -> match.position() == position
                        && match.unit() != null
                        && match.unit().countsDays());
        return days || position == timeParts.year() ? -1 : position;
    }

    TimeParts timeParts() {
        return timeParts;
    }

    /** The name of the time that a reader looks for, if no header gives it. */
    Optional<String> missingTime() {
        return wanted.stream()
                .filter(column -> column.unit() == Unit.UTC && timePosition() < 0)
                .map(Column::name)
                .findFirst();
    }

    boolean isMatched(int position) {
        return position != timeParts.year()
                && matches.values().stream().anyMatch(match -> match.position() == position);
    }

    /** Whether a column at this position needs a unit, and its name gives none. */
    boolean lacksUnit(int position) {
        return matches.entrySet().stream()
                .anyMatch(entry -> entry.getValue().position() == position
                        && entry.getValue().unit() == null
                        && entry.getKey().hasDimension());
    }

    boolean lacksUnits() {
        return IntStream.range(0, known.length).anyMatch(this::lacksUnit);
    }

    /** Whether the column at this position could be in this unit. */
    boolean takes(int position, String unit) {
        String key = key(meant.get(position)) + key(unit);
        return !key(unit).isEmpty()
                && matches.entrySet().stream()
                        .anyMatch(entry -> entry.getValue().position() == position
                                && match(entry.getKey(), key, position) != null);
    }

    int[] numberPositions() {
        return matches.entrySet().stream()
                .filter(entry -> entry.getKey().unit() != Unit.UTC)
                .mapToInt(entry -> entry.getValue().position())
                .toArray();
    }

    List<String> unknown() {

        return IntStream.range(0, known.length)
                .filter(i -> !known[i] && !names.get(i).isEmpty())
                .mapToObj(names::get)
                .toList();
    }
}
