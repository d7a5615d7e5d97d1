package dragpass.table;

import dragpass.table.Line.Word;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A line that gives the units of a table's columns. Between blanks, a column without a unit leaves no cell. */
final class UnitRow {
    private static final Pattern LABEL = Pattern.compile("(?i)units?\\W*");
    private static final Pattern NO_UNIT =
            Pattern.compile("|na|none|1|(yy|dd|hh|mmdd).*|dbl|dttm|chr|lgl|fct|num|char|posc|date|str|[fi]64");
    private static final int MOST_WORDS_IN_A_UNIT = 3;
    private static final int WIDEST_SEARCH = 200;

    private final List<Word> words;
    private final boolean separated;

    private UnitRow(List<Word> words, boolean separated) {
        this.words = words;
        this.separated = separated;
    }

    /** Null if the line is something else. A comment must be mostly units, since it could be prose. */
    static @Nullable UnitRow of(Line line, char separator, int width, boolean couldBeProse) {
        boolean separated = separator != Cells.BLANKS && line.words(separator).size() > 1;
        List<Word> words = new ArrayList<>(line.words(separated ? separator : Cells.BLANKS));
        if (!words.isEmpty()) {
            Word first = words.get(0);
            Matcher label = LABEL.matcher(first.text());
            String rest = label.lookingAt() && !Unit.isKnown(Header.key(first.text()))
                    ? first.text().substring(label.end())
                    : first.text();
            words.set(0, new Word(rest, first.from(), first.to()));
        }
        words.removeIf(word -> !separated && word.text().isEmpty());
        if (words.stream()
                .map(Word::text)
                .anyMatch(text ->
                        (NumberText.looksNumeric(text) && !text.matches("1|1[eE]-0?9")) || TimeText.isTime(text))) {
            return null;
        }
        List<String> keys = words.stream()
                .map(Word::text)
                .filter(text -> !NumberText.isGap(text))
                .map(Header::key)
                .filter(key -> !key.isEmpty())
                .toList();
        long units = keys.stream()
                .filter(key -> !key.equals("1")
                        && (Unit.isKnown(key) || NO_UNIT.matcher(key).matches()))
                .count();
        boolean mostlyUnits =
                2 * units > keys.size() || (words.size() == width && (separated || 2 * units == keys.size()));
        return units == 0 || (couldBeProse && !mostlyUnits) ? null : new UnitRow(words, separated);
    }

    /** The names with their units, or null if it cannot be told which unit is whose. */
    @Nullable
    List<String> joinedTo(Header header, List<Word> headings) {
        List<String> units = separated ? Line.texts(words) : placed(header, headings);
        if (units == null) {
            return null;
        }
        List<String> names = new ArrayList<>(header.names());
        for (int i = 0; i < Math.min(units.size(), names.size()); i++) {
            if (!isNone(units.get(i))) {
                names.set(i, names.get(i) + " (" + units.get(i).replaceAll("^[(\\[]|[)\\]]$", "") + ")");
            }
        }
        return names;
    }

    private static boolean isNone(String unit) {
        return NO_UNIT.matcher(Header.key(unit)).matches();
    }

    private @Nullable List<String> placed(Header header, List<Word> headings) {
        int width = header.names().size();
        boolean oneEach = words.size() == width;
        if (oneEach
                && IntStream.range(0, width)
                        .allMatch(i -> suits(header, i, words.get(i).text()))) {
            return Line.texts(words);
        }
        Set<List<String>> complete = ways(header, false);
        if (complete.size() == 1) {
            return complete.iterator().next();
        }
        List<String> beneath = beneath(header, headings);
        if (beneath != null) {
            return beneath;
        }
        Set<List<String>> partial = ways(header, true);
        // With a word for each column, the header's own message names the unit that is not known.
        return partial.size() == 1 ? partial.iterator().next() : oneEach ? Line.texts(words) : null;
    }

    private static boolean suits(Header header, int position, String unit) {
        return isNone(unit) || !header.isMatched(position) || header.takes(position, unit);
    }

    /** Each word goes to the one name that it stands beneath. */
    private @Nullable List<String> beneath(Header header, List<Word> headings) {
        List<String> units = new ArrayList<>(Collections.nCopies(headings.size(), ""));
        for (Word word : words) {
            int[] above = IntStream.range(0, headings.size())
                    .filter(i -> headings.get(i).overlaps(word.from(), word.to()))
                    .toArray();
            if (above.length != 1) {
                return null;
            }
            units.set(above[0], (units.get(above[0]) + " " + word.text()).strip());
        }
        return IntStream.range(0, units.size()).allMatch(i -> suits(header, i, units.get(i))) ? units : null;
    }

    /** Up to two ways to deal out the words in order, so that each column gets a unit of its own kind. */
    private Set<List<String>> ways(Header header, boolean mayLack) {
        Map<Integer, Set<List<String>>> byWordsUsed = Map.of(0, Set.of(List.of()));
        for (int position = 0; position < header.names().size(); position++) {
            Map<Integer, Set<List<String>>> next = new HashMap<>();
            for (Map.Entry<Integer, Set<List<String>>> sofar : byWordsUsed.entrySet()) {
                int used = sofar.getKey();
                for (int to = used;
                        to <= Math.min(words.size(), used + MOST_WORDS_IN_A_UNIT) && position < WIDEST_SEARCH;
                        to++) {
                    String unit = String.join(" ", Line.texts(words.subList(used, to)));
                    boolean none = words.subList(used, to).stream().allMatch(word -> isNone(word.text()));
                    boolean allowed = to == used
                            ? mayLack || !header.lacksUnit(position)
                            : (to == used + 1
                                            || none
                                            || words.subList(used, to).stream()
                                                    .noneMatch(word -> Header.key(word.text())
                                                                    .isEmpty()
                                                            && !word.text().equals("/")))
                                    && suits(header, position, unit);
                    if (allowed) {
                        extend(
                                sofar.getValue(),
                                none || !header.isMatched(position) ? "" : unit,
                                next.computeIfAbsent(to, any -> new HashSet<>()));
                    }
                }
            }
            byWordsUsed = next;
        }
        return byWordsUsed.getOrDefault(words.size(), Set.of());
    }

    private static void extend(Set<List<String>> ways, String unit, Set<List<String>> longer) {
        for (List<String> way : ways) {
            if (longer.size() < 2) {
                longer.add(Stream.concat(way.stream(), Stream.of(unit)).toList());
            }
        }
    }
}
