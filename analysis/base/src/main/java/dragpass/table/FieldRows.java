package dragpass.table;

import dragpass.files.InputException;
import dragpass.numeric.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The rows of a table that a label describes, cut into its fields. Real labels get byte positions wrong, so separators
 * are trusted first, and positions only where they cut no value in two.
 */
public final class FieldRows {
    private static final String SEPARATORS = "\t;,| ";
    private static final int PROBED_ROWS = 20;

    private final Path file;
    private final List<String> lines;
    private final int firstLine;
    private final List<String> notices = new ArrayList<>();
    private final char[] tabbed;
    private List<Field> fields;

    /**
     * Cuts the rows.
     *
     * @param lines from the first row to the last
     * @param described empty if there is no label, and the columns are then named by number
     */
    public FieldRows(Path file, List<String> lines, int firstLine, List<Field> described) {
        this.file = file;
        this.lines = lines;
        this.firstLine = firstLine;
        this.fields = described;
        Cells cells = split();
        if (cells.rows() == 0) {
            throw new InputException(file, "holds no rows of numbers");
        }
        int width = usualWidth(cells);
        if (described.isEmpty()) {
            fields = Header.numbered(endsInSeparator(cells, width) ? width - 1 : width).stream()
                    .map(name -> Field.plain(name, -1, 0))
                    .toList();
        } else if (width < fields.size() && width > 2 && stopsShortAt(cells, width)) {
            notices.add("the label lists " + fields.size() + " fields, but the table has only the first " + width);
            fields = fields.subList(0, width);
        }
        tabbed = cut(cells).toCharArray();
    }

    public List<Field> fields() {
        return fields;
    }

    /** How the label and the table differ. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    public Table read(List<Column> columns, HeaderMap meanings) {
        Header header = new Header(fields.stream().map(Field::header).toList(), columns, meanings.entries());
        for (int i = 0; i < fields.size(); i++) {
            String refusal = fields.get(i).coding().refusal();
            if (!refusal.isEmpty() && header.isMatched(i)) {
                throw new InputException(file, Names.quote(fields.get(i).name()) + " cannot be read: " + refusal);
            }
        }
        return Table.of(
                new Grid(file, new Cells(file, tabbed, 0, firstLine, '\t'), header, firstLine, List.of()), meanings);
    }

    /** By the separator that gives the first rows the label's number of cells, or else the most numbers. */
    private Cells split() {
        List<String> top = lines.stream()
                .filter(line -> !line.isBlank())
                .limit(PROBED_ROWS)
                .toList();
        int best = 0;
        long bestScore = -1;
        for (int way = 0; way <= SEPARATORS.length(); way++) {
            Cells cells;
            try {
                cells = split(top, way);
            } catch (InputException quotesDoNotPairInThisWay) {
                continue;
            }
            long score = 0;
            for (int row = 0; row < cells.rows(); row++) {
                long numbers = cells.strings(row).stream()
                        .filter(NumberText::looksNumeric)
                        .count();
                // Splitting decimal commas makes more numbers, so that way must win by the label's count alone.
                score += (fits(cells, row) ? 10_000 : 0) + (way == SEPARATORS.length() ? 0 : numbers);
            }
            if (score > bestScore) {
                best = way;
                bestScore = score;
            }
        }
        return split(lines, best);
    }

    /** The way after the last separator takes commas and blanks alike. */
    private Cells split(List<String> some, int way) {
        String text = String.join("\n", some);
        return way < SEPARATORS.length()
                ? new Cells(file, text.toCharArray(), 0, firstLine, SEPARATORS.charAt(way))
                : new Cells(file, text.replace(',', ' ').toCharArray(), 0, firstLine, Cells.BLANKS);
    }

    private boolean fits(Cells cells, int row) {
        int width = cells.width(row);
        return width == fields.size()
                || (width == fields.size() + 1
                        && cells.string(cells.cell(row, width - 1)).isEmpty());
    }

    private static boolean endsInSeparator(Cells cells, int width) {
        return width > 1
                && IntStream.range(0, cells.rows())
                        .allMatch(row -> cells.width(row) < width
                                || cells.string(cells.cell(row, width - 1)).isEmpty());
    }

    private static int usualWidth(Cells cells) {
        return IntStream.range(0, cells.rows()).map(cells::width).sorted().toArray()[cells.rows() / 2];
    }

    /** Tables of an earlier version may lack the label's last columns. Fields that touch must not pass for that. */
    private boolean stopsShortAt(Cells cells, int width) {
        return IntStream.range(0, cells.rows())
                        .allMatch(row -> cells.width(row) == width
                                && cells.strings(row).stream().allMatch(NumberText::looksNumeric))
                && lines.stream()
                        .allMatch(line -> line.stripTrailing().length()
                                <= fields.get(width).start() + 1);
    }

    private String cut(Cells cells) {
        int[] fitting =
                IntStream.range(0, cells.rows()).filter(row -> fits(cells, row)).toArray();
        boolean positioned = fields.get(0).start() >= 0;
        List<List<Field>> layouts = positioned && fitting.length < cells.rows() ? layouts(cells, fitting) : List.of();
        List<Field> layout = layouts.stream()
                .filter(candidate ->
                        IntStream.range(0, cells.rows()).allMatch(row -> cutsCleanly(candidate, line(cells, row))))
                .findFirst()
                .orElse(null);
        if (layout != null && !layout.equals(fields)) {
            notices.add("the label's byte positions would cut values in two, and were moved to fit the table");
        } else if (layout == null && positioned && fitting.length > 0) {
            noteMisfits(cells, fitting);
        }
        return decoded(
                cells,
                row -> layout != null
                        ? slices(layout, line(cells, row))
                        : fits(cells, row) ? cells.strings(row) : mend(cells, row, layouts));
    }

    /** The values, separated by tabs, each row on its own line of the file. */
    private String decoded(Cells cells, IntFunction<List<String>> rows) {
        List<Field> fitted = IntStream.range(0, fields.size())
                .mapToObj(i -> fields.get(i)
                        .fittedTo(() -> IntStream.range(0, cells.rows())
                                .mapToObj(row -> rows.apply(row).get(i))))
                .toList();
        int[] saturated = new int[fields.size()];
        int[] outOfRange = new int[fields.size()];
        StringBuilder text = new StringBuilder();
        int written = firstLine;
        for (int row = 0; row < cells.rows(); row++) {
            text.append("\n".repeat(cells.line(row) - written));
            written = cells.line(row);
            List<String> values = rows.apply(row);
            for (int i = 0; i < fields.size(); i++) {
                String value = fitted.get(i).decode(values.get(i));
                if (value.isEmpty()) {
                    saturated[i] += fitted.get(i).isSaturated(values.get(i)) ? 1 : 0;
                    outOfRange[i] += fitted.get(i).isOutOfRange(values.get(i)) ? 1 : 0;
                }
                text.append(i == 0 ? "" : "\t")
                        .append(value.replace('\t', ' ').replace('\n', ' ').replace('"', '\''));
            }
        }
        for (int i = 0; i < fields.size(); i++) {
            String name = Names.quote(fields.get(i).name());
            if (!fitted.get(i).equals(fields.get(i))) {
                notices.add("the valid range of " + name
                        + " admits none of its written values, and was applied to the scaled ones");
            }
            if (saturated[i] > 0) {
                notices.add("values of " + name
                        + " that the label marks as saturated were read as gaps, so its extremes may be missing");
            }
            if (outOfRange[i] > 0) {
                notices.add("values of " + name + " outside the label's valid range were read as gaps");
            }
        }
        return text.toString();
    }

    private List<String> mend(Cells cells, int row, List<List<Field>> layouts) {
        String line = line(cells, row);
        return layouts.stream()
                .filter(layout -> cutsCleanly(layout, line))
                .findFirst()
                .map(layout -> slices(layout, line))
                .orElseThrow(() -> new InputException(
                        file,
                        cells.line(row),
                        "the row has " + Words.count(cells.width(row), "value", "values") + ", but the table has "
                                + fields.size() + " columns"
                                + (layouts.isEmpty() ? "" : ", and the label's byte positions do not fit it")));
    }

    /** The label's positions; those that the well-separated rows show; and the label's, a byte or two out. */
    private List<List<Field>> layouts(Cells cells, int[] fitting) {
        List<List<Field>> layouts = new ArrayList<>(List.of(fields));
        if (fitting.length > 0) {
            List<Field> seen = new ArrayList<>();
            for (int i = 0; i < fields.size(); i++) {
                int position = i;
                int start = i == 0 ? 0 : seen.get(i - 1).end();
                int end = Arrays.stream(fitting)
                        .map(row -> cells.end(cells.cell(row, position)) - cells.lineStart(row))
                        .max()
                        .orElseThrow();
                seen.add(fields.get(i).at(start, Math.max(1, end - start)));
            }
            layouts.add(seen);
        }
        for (int shift : new int[] {1, -1, 2, -2}) {
            layouts.add(fields.stream()
                    .map(field -> field.at(
                            Math.max(0, field.start() + shift), field.width() + Math.min(0, field.start() + shift)))
                    .toList());
            layouts.add(fields.stream()
                    .map(field ->
                            field.start() == 0 ? field : field.at(Math.max(0, field.start() + shift), field.width()))
                    .toList());
        }
        return layouts;
    }

    private static boolean cutsCleanly(List<Field> layout, String line) {
        for (int i = 0; i < layout.size(); i++) {
            Field field = layout.get(i);
            String value = slice(field, line);
            boolean joinedLeft = i > 0 && layout.get(i - 1).end() == field.start();
            boolean joinedRight = i + 1 < layout.size() && layout.get(i + 1).start() == field.end();
            boolean cutShort = field.width() < 1
                    || (i > 0 && layout.get(i - 1).end() > field.start())
                    || (!joinedLeft && splitsValue(line, field.start()))
                    || (!joinedRight && splitsValue(line, field.end()));
            // A row that has been cut off must not pass for one whose last digits or fields are blank.
            if (cutShort
                    || (field.numeric()
                            && (line.length() < field.end()
                                    || (Double.isNaN(Field.number(value))
                                            && !NumberText.isGap(value)
                                            && !field.decode(value).isEmpty())))) {
                return false;
            }
        }
        return true;
    }

    private static boolean splitsValue(String line, int at) {
        return at > 0 && at < line.length() && inValue(line.charAt(at - 1)) && inValue(line.charAt(at));
    }

    private static boolean inValue(char c) {
        return c != '"' && SEPARATORS.indexOf(c) < 0;
    }

    private static List<String> slices(List<Field> layout, String line) {
        return layout.stream().map(field -> slice(field, line)).toList();
    }

    private static String slice(Field field, String line) {
        int start = Math.min(field.start(), line.length());
        String value = line.substring(start, Math.max(start, Math.min(field.end(), line.length())));
        int from = 0;
        int to = value.length();
        while (from < to && !inValue(value.charAt(from))) {
            from++;
        }
        while (from < to && !inValue(value.charAt(to - 1))) {
            to--;
        }
        return value.substring(from, to);
    }

    private void noteMisfits(Cells cells, int[] rows) {
        // A table that has been saved again in another layout has no byte positions left to check.
        int length = line(cells, rows[0]).length();
        if (length + 2 < fields.get(fields.size() - 1).end()
                || Arrays.stream(rows).anyMatch(row -> line(cells, row).length() != length)) {
            return;
        }
        List<String> misfits = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            for (int row : rows) {
                int start = cells.start(cells.cell(row, i)) - cells.lineStart(row);
                int end = cells.end(cells.cell(row, i)) - cells.lineStart(row);
                if (end > start && (start < field.start() || end > field.end())) {
                    misfits.add("the label gives " + field.name() + " a width of " + field.width() + " (bytes "
                            + (field.start() + 1) + " to " + field.end() + "), but its value fills bytes " + (start + 1)
                            + " to " + end + "; the whole value was read");
                    break;
                }
            }
        }
        notices.addAll(
                misfits.size() <= 3
                        ? misfits
                        : List.of("the label's byte positions would cut into the values of " + misfits.size()
                                + " fields; the whole values were read"));
    }

    private String line(Cells cells, int row) {
        return lines.get(cells.line(row) - firstLine);
    }
}
