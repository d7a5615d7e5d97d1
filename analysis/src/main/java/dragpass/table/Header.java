package dragpass.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The names above a table's columns, matched to the columns that a reader looks for. */
final class Header {
    private final List<String> names;
    private final Map<Column, Match> matches = new LinkedHashMap<>();
    private final Map<Column, String> faults = new LinkedHashMap<>();
    private final boolean[] known;

    /**
     * Where a column was found.
     *
     * @param unit null where the header gives none
     * @param rank lower for a better match
     */
    record Match(int position, @Nullable Unit unit, int rank) {}

    Header(List<String> names, List<Column> wanted) {
        this.names = List.copyOf(names);
        this.known = new boolean[names.size()];
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            keys.add(Names.key(name));
        }
        for (Column column : wanted) {
            find(column, keys);
        }
        for (int position = 0; position < known.length; position++) {
            if (!known[position]) {
                noteUnknownUnit(position, wanted);
            }
        }
    }

    private void find(Column column, List<String> keys) {
        for (int position = 0; position < keys.size(); position++) {
            Match match = match(column, keys.get(position), position);
            if (match == null) {
                continue;
            }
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
    private void noteUnknownUnit(int position, List<Column> wanted) {
        String name = names.get(position);
        int bracket = Math.max(name.indexOf('('), name.indexOf('['));
        for (Column column : wanted) {
            if (bracket > 0
                    && !matches.containsKey(column)
                    && match(column, Names.key(name.substring(0, bracket)), position) != null) {
                known[position] = true;
                faults.put(
                        column,
                        "the unit of " + Names.quote(name) + " is unknown or contradicts its name; " + column
                                + " is expected");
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

    /** The same columns with a row of units from beneath them, or null if the row is something else. */
    @Nullable
    Header withUnits(List<String> row, List<Column> wanted) {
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
        return anyUnit && row.size() == names.size() ? new Header(joined, wanted) : null;
    }
}
