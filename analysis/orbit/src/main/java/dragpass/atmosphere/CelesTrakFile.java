package dragpass.atmosphere;

import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.TextFile;
import dragpass.table.Unit;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** CelesTrak's space weather file. Its predictions are left out, so that nothing is ever compared with a forecast. */
final class CelesTrakFile {
    private static final int MAX_MEGABYTES = 32;
    private static final int FIELDS = 33;
    private static final int ADJUSTED_FIELD = 26;
    private static final Range POSSIBLE_SFU = new Range(30, 5000);
    private static final Range POSSIBLE_YEARS = new Range(1900, 2200);
    private static final Pattern BEGIN = Pattern.compile("(?im)^\\s*BEGIN\\s+OBSERVED");
    private static final Column DATE = Column.date("date").or("utc");
    private static final Column ADJUSTED = Column.number("F10.7_ADJ", Unit.NONE)
            .within(POSSIBLE_SFU.from(), POSSIBLE_SFU.to())
            .missing(0);
    private static final Column KIND = Column.text("F10.7_DATA_TYPE");

    private CelesTrakFile() {}

    static SolarFlux read(Path file) {
        String text = TextFile.read(file, MAX_MEGABYTES);
        NavigableMap<LocalDate, Double> days = BEGIN.matcher(text).find() ? fromText(file, text) : fromCsv(file);
        if (days.values().stream().allMatch(sfu -> sfu.isNaN())) {
            throw new InputException(file, "holds no observed F10.7");
        }
        LocalDate first = days.firstKey();
        if (!POSSIBLE_YEARS.contains(first.getYear())
                || !POSSIBLE_YEARS.contains(days.lastKey().getYear())) {
            throw new InputException(
                    file, "has dates from " + first + " to " + days.lastKey() + "; years need four digits");
        }
        int count = (int) (days.lastKey().toEpochDay() - first.toEpochDay()) + 1;
        return new SolarFlux(
                file, first, Samples.generate(count, day -> days.getOrDefault(first.plusDays(day), Double.NaN)));
    }

    private static NavigableMap<LocalDate, Double> fromText(Path file, String text) {
        NavigableMap<LocalDate, Double> days = new TreeMap<>();
        List<String> lines = text.lines().toList();
        boolean observed = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).strip();
            if (!observed) {
                observed = BEGIN.matcher(line).lookingAt();
            } else if (line.regionMatches(true, 0, "END", 0, 3)) {
                break;
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                addDay(file, i + 1, line, days);
            }
        }
        return days;
    }

    private static void addDay(Path file, int lineNumber, String line, Map<LocalDate, Double> days) {
        StringTokenizer words = new StringTokenizer(line);
        String[] fields = new String[words.countTokens()];
        Arrays.setAll(fields, i -> words.nextToken());
        if (fields.length != FIELDS) {
            throw new InputException(
                    file, lineNumber, "has " + fields.length + " values, where an observed day has " + FIELDS);
        }
        try {
            LocalDate day =
                    LocalDate.of(Integer.parseInt(fields[0]), Integer.parseInt(fields[1]), Integer.parseInt(fields[2]));
            double sfu = Double.parseDouble(fields[ADJUSTED_FIELD]);
            if (sfu != 0 && !POSSIBLE_SFU.contains(sfu)) {
                throw new InputException(
                        file, lineNumber, "an F10.7 of " + fields[ADJUSTED_FIELD] + " is physically impossible");
            }
            Double value = sfu == 0 ? Double.NaN : sfu;
            Double earlier = days.put(day, value);
            if (earlier != null && !earlier.equals(value)) {
                throw new InputException(file, lineNumber, day + " is given twice, with different values");
            }
        } catch (NumberFormatException | DateTimeException unreadable) {
            throw new InputException(file, lineNumber, "its date or its adjusted F10.7 cannot be read");
        }
    }

    private static NavigableMap<LocalDate, Double> fromCsv(Path file) {
        Table table = Table.read(file, List.of(DATE, ADJUSTED, KIND)).sortedBy(DATE);
        Samples sfu = table.numbers(ADJUSTED);
        NavigableMap<LocalDate, Double> days = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            boolean predicted = table.text(row, KIND).toUpperCase(Locale.ROOT).startsWith("PR");
            if (!predicted && days.put(table.time(row, DATE).utcDate(), sfu.get(row)) != null) {
                throw table.error(row, "its day is given twice");
            }
        }
        return days;
    }
}
