package dragpass.table;

import dragpass.files.InputException;
import dragpass.table.Line.Word;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds where a table starts in its text and what separates its cells. */
final class Layout {
    static final int MAX_MEGABYTES = 128;
    private static final int MAX_TITLE_LINES = 1000;
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', Cells.BLANKS);

    private final Path file;
    private final char[] text;
    private final List<Column> wanted;
    private final List<HeaderMap.Entry> entries;
    private final List<Line> titles = new ArrayList<>();

    /** A line, split in one way, as the header. */
    record Candidate(Line line, List<Word> names, char separator, Header header) {}

    Layout(Path file, char[] text, List<Column> wanted, List<HeaderMap.Entry> entries) {
        this.entries = entries;
        this.file = file;
        this.text = text;
        this.wanted = wanted;
        if (CharBuffer.wrap(text).chars().allMatch(Character::isWhitespace)) {
            throw new InputException(file, "is empty");
        }
    }

    /** The table in a text file or a workbook. */
    static Grid read(Path file, List<Column> wanted, List<HeaderMap.Entry> entries) {
        byte[] bytes = FileBytes.read(file, MAX_MEGABYTES);
        if (FileBytes.isZip(bytes)) {
            return Sheets.table(file, bytes, wanted, entries);
        }
        Layout layout = new Layout(file, TextFile.characters(file, bytes), wanted, entries);
        return layout.below(layout.header(SEPARATORS));
    }

    /** The header is the line, and the way of splitting it, that names the most columns. */
    Candidate header(List<Character> separators) {
        Candidate best = new Candidate(first(), List.of(), ',', new Header(List.of(), wanted, entries));
        for (Line line = first();
                within(line) && !(best.header().score() > 1 && line.isMostlyDigits() && !line.isComment(','));
                line = next(line)) {
            titles.add(line);
            for (char separator : separators) {
                if (separator == Cells.BLANKS
                        || separators.size() == 1
                        || line.text().indexOf(separator) >= 0) {
                    best = better(best, candidate(line, separator, false));
                }
                if (separator == Cells.BLANKS && line.text().strip().contains("  ")) {
                    best = better(best, candidate(line, separator, true));
                }
            }
        }
        return best;
    }

    /** Of two equal lines the lower is the header, and the upper a title that mentions its columns. */
    private static Candidate better(Candidate best, Candidate other) {
        int gain = other.header().score() - best.header().score();
        return gain > 0
                        || (gain == 0
                                && best.header().score() > 0
                                && other.line().number() > best.line().number())
                ? other
                : best;
    }

    private Candidate candidate(Line line, char separator, boolean wide) {
        List<Word> names = line.names(separator, wide);
        return new Candidate(line, names, separator, new Header(Line.texts(names), wanted, entries));
    }

    Grid below(Candidate header) {
        return header.header().score() == 0 ? unrecognised() : body(header);
    }

    private Grid body(Candidate found) {
        return new Body(file, text, found.line(), found.names(), found.header(), found.separator())
                .grid(titles.stream()
                        .filter(line -> line.number() < found.line().number())
                        .toList());
    }

    /** No line names a column. The line above the first numbers is then taken for the header, for the analyst to map. */
    private Grid unrecognised() {
        String cause = "has no header line that names its columns, such as "
                + wanted.stream().limit(4).map(Column::toString).collect(Collectors.joining(", "));
        Line above = null;
        for (Line line = first(); within(line); line = next(line)) {
            for (char separator : SEPARATORS) {
                int width = line.isMostlyDigits() && !line.isComment(separator)
                        ? line.words(separator).size()
                        : 0;
                if (width > 1) {
                    Grid grid = above != null && above.names(separator, false).size() > 1
                            ? body(candidate(above, separator, false))
                            : headless(line, cells(line, separator), Header.numbered(width));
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

    /** For a table without a header: it starts at the first line that is mostly numbers. */
    Grid under(List<String> names) {
        for (Line line = first(); within(line); line = next(line)) {
            for (char separator : SEPARATORS) {
                List<String> row = line.isComment(separator) ? List.of() : Line.texts(line.words(separator));
                long numbers = row.stream().filter(NumberText::looksNumeric).count();
                if (numbers > 2 && 2 * numbers > row.size()) {
                    Cells cells = cells(line, separator);
                    // Tables of an earlier version may stop short of the label's last columns.
                    int width = IntStream.range(0, cells.rows())
                            .map(cells::width)
                            .max()
                            .orElse(0);
                    return headless(line, cells, names.subList(0, Math.min(width, names.size())));
                }
            }
        }
        throw new InputException(file, "holds no rows of numbers");
    }

    private Cells cells(Line firstRow, char separator) {
        return new Cells(file, text, firstRow.start(), firstRow.number(), separator);
    }

    private Grid headless(Line firstRow, Cells cells, List<String> names) {
        Header header = new Header(names, wanted, entries);
        return new Grid(
                file,
                cells.separator() == Cells.BLANKS ? new BlankRows(cells, header, List.of()).cut() : cells,
                header,
                firstRow.number(),
                List.of());
    }

    private boolean within(Line line) {
        return line.start() < text.length && line.number() <= MAX_TITLE_LINES;
    }

    private Line first() {
        return Line.at(file, text, 0, 1);
    }

    private Line next(Line line) {
        return Line.at(file, text, Math.min(text.length, line.end()), line.number() + 1);
    }
}
