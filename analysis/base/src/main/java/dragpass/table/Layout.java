package dragpass.table;

import dragpass.files.InputException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds where a table starts in its file and what separates its cells. */
final class Layout {
    private static final int MAX_MEGABYTES = 128;
    private static final int MAX_TITLE_LINES = 1000;
    private static final int MAX_COLUMNS = 1000;
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', Cells.BLANKS);

    private final Path file;
    private final char[] text;
    private final List<Column> wanted;
    private final List<HeaderMap.Entry> entries;

    private record Line(String text, int start, int number) {}

    Layout(Path file, List<Column> wanted, List<HeaderMap.Entry> entries) {
        this.entries = entries;
        this.file = file;
        this.text = TextFile.characters(file, MAX_MEGABYTES);
        this.wanted = wanted;
        if (CharBuffer.wrap(text).chars().allMatch(Character::isWhitespace)) {
            throw new InputException(file, "is empty");
        }
    }

    /** The header is the line, and the way of splitting it, that names the most columns. */
    Grid belowHeader() {
        Header best = new Header(List.of(), wanted, entries);
        Line headerLine = line(0, 1);
        char separator = ',';
        for (Line line = headerLine;
                within(line) && !(best.score() > 1 && mostlyDigits(line.text()));
                line = next(line)) {
            for (char candidate : SEPARATORS) {
                if (candidate != Cells.BLANKS && line.text().indexOf(candidate) < 0) {
                    continue;
                }
                Header header = new Header(names(line, candidate), wanted, entries);
                // Of two equal lines the lower is the header, and the upper a title that mentions its columns.
                if (header.score() > best.score()
                        || (header.score() == best.score()
                                && best.score() > 0
                                && line.number() > headerLine.number())) {
                    best = header;
                    headerLine = line;
                    separator = candidate;
                }
            }
        }
        return best.score() == 0 ? unrecognised() : below(headerLine, best, separator);
    }

    /** No line names a column. The line above the first numbers is then taken for the header, for the analyst to map. */
    private Grid unrecognised() {
        String cause = "has no header line that names its columns, such as "
                + wanted.stream().limit(4).map(Column::toString).collect(Collectors.joining(", "));
        Line above = null;
        for (Line line = line(0, 1); within(line); line = next(line)) {
            for (char separator : SEPARATORS) {
                int width = mostlyDigits(line.text()) && !line.text().startsWith("#")
                        ? split(line, separator).size()
                        : 0;
                if (width > 1) {
                    Grid grid = above != null && names(above, separator).size() > 1
                            ? below(above, new Header(names(above, separator), wanted, entries), separator)
                            : new Grid(
                                    file,
                                    new Cells(file, text, line.start(), line.number(), separator),
                                    new Header(Header.numbered(width), wanted, entries),
                                    line.number(),
                                    0);
                    if (grid.header.score() > 0) {
                        return grid;
                    }
                    throw new UnknownHeadersException(grid, cause);
                }
            }
            above = line.text().chars().anyMatch(Character::isLetter) ? line : above;
        }
        throw new InputException(file, cause);
    }

    private Grid below(Line headerLine, Header best, char separator) {
        Cells cells = new Cells(
                file, text, headerLine.start() + headerLine.text().length() + 1, headerLine.number() + 1, separator);
        Header withUnits = cells.rows() == 0 ? null : best.withUnits(cells.strings(0));
        return new Grid(
                file, cells, withUnits == null ? best : withUnits, headerLine.number(), withUnits == null ? 0 : 1);
    }

    /** For a table without a header: it starts at the first line that is mostly numbers. */
    Grid under(List<String> names) {
        for (Line line = line(0, 1); within(line); line = next(line)) {
            for (char separator : SEPARATORS) {
                List<String> row = line.text().startsWith("#") ? List.of() : split(line, separator);
                long numbers = row.stream().filter(NumberText::looksNumeric).count();
                if (numbers > 2 && 2 * numbers > row.size()) {
                    Cells cells = new Cells(file, text, line.start(), line.number(), separator);
                    // Tables of an earlier version may stop short of the label's last columns.
                    int width = IntStream.range(0, cells.rows())
                            .map(cells::width)
                            .max()
                            .orElse(0);
                    return new Grid(
                            file,
                            cells,
                            new Header(names.subList(0, Math.min(width, names.size())), wanted, entries),
                            line.number(),
                            0);
                }
            }
        }
        throw new InputException(file, "holds no rows of numbers");
    }

    private List<String> names(Line line, char separator) {
        List<String> names = new ArrayList<>();
        for (String cell : split(line, separator)) {
            int last = names.size() - 1;
            if (separator == Cells.BLANKS && last >= 0 && continues(names.get(last), cell)) {
                names.set(last, names.get(last) + " " + cell);
            } else {
                names.add(cell);
            }
        }
        return names;
    }

    /** Between blanks, a unit in brackets belongs to the name before it. */
    private static boolean continues(String name, String word) {
        return word.startsWith("(")
                || word.startsWith("[")
                || name.lastIndexOf('(') > name.lastIndexOf(')')
                || name.lastIndexOf('[') > name.lastIndexOf(']');
    }

    private List<String> split(Line line, char separator) {
        int start = 0;
        while (start < line.text().length() && "#%!".indexOf(line.text().charAt(start)) >= 0) {
            start++;
        }
        try {
            Cells cells = new Cells(file, line.text().substring(start).toCharArray(), 0, line.number(), separator);
            return cells.rows() == 0 || cells.width(0) > MAX_COLUMNS ? List.of() : cells.strings(0);
        } catch (InputException strayQuoteInTitle) {
            return List.of();
        }
    }

    private static boolean mostlyDigits(String line) {
        int balance = 0;
        for (int i = 0; i < line.length(); i++) {
            balance += Character.isDigit(line.charAt(i)) ? 1 : Character.isLetter(line.charAt(i)) ? -1 : 0;
        }
        return balance > 0;
    }

    private boolean within(Line line) {
        return line.start() < text.length && line.number() <= MAX_TITLE_LINES;
    }

    private Line next(Line line) {
        return line(Math.min(text.length, line.start() + line.text().length() + 1), line.number() + 1);
    }

    private Line line(int start, int number) {
        int end = start;
        while (end < text.length && text[end] != '\n') {
            end++;
        }
        if (end - start > Cells.MAX_LINE_LENGTH) {
            throw Cells.tooLong(file, number);
        }
        return new Line(new String(text, start, end - start), start, number);
    }
}
