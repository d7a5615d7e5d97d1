package dragpass.table;

import dragpass.files.InputException;
import dragpass.table.Line.Word;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What follows a header line: perhaps a row of units, and then the rows, which may start with their names. */
final class Body {
    private static final int MOST_REMARKS = 1000;

    private final Path file;
    private final char[] text;
    private final Line headerLine;
    private final char separator;
    private final List<Word> headings;
    private final List<String> notices = new ArrayList<>();
    private Header header;
    private @Nullable Line unitLine;

    Body(Path file, char[] text, Line headerLine, List<Word> headings, Header header, char separator) {
        this.file = file;
        this.text = text;
        this.headerLine = headerLine;
        this.headings = new ArrayList<>(headings);
        this.header = header;
        this.separator = separator;
    }

    /** @param titles the lines above the header */
    Grid grid(List<Line> titles) {
        List<Line> remarks = new ArrayList<>(titles);
        Line line = next(headerLine);
        for (int count = 0; line.start() < text.length && count < MOST_REMARKS; count++) {
            boolean comment = line.isComment(separator);
            boolean empty = line.text().chars().noneMatch(Character::isLetterOrDigit);
            if (!takeUnits(line, comment) && (comment || empty || !takeIndexName(line))) {
                if (!comment && !empty) {
                    break;
                }
                remarks.add(line);
            }
            line = next(line);
        }
        if (unitLine == null && !titles.isEmpty() && header.lacksUnits()) {
            takeUnits(titles.get(titles.size() - 1), true);
        }
        header = header.renamed(UnitRemarks.joinedTo(header, remarks, notices::add));
        clearRepeats(line);
        Cells cells = new Cells(file, text, line.start(), line.number(), separator);
        nameFirstColumn(new RowNames(cells, header));
        return new Grid(
                file,
                separator == Cells.BLANKS ? new BlankRows(cells, header, headings).cut() : cells,
                header,
                headerLine.number(),
                notices);
    }

    private boolean takeUnits(Line line, boolean couldBeProse) {
        UnitRow row = UnitRow.of(line, separator, headings.size(), couldBeProse);
        if (row == null || (unitLine != null && !header.lacksUnits())) {
            return row != null;
        }
        List<String> names = row.joinedTo(header, headings);
        if (names == null && header.lacksUnits()) {
            throw new InputException(
                    file,
                    line.number(),
                    "it cannot be told which column each of these units belongs to; write - for a column that has none, or put the units in the header, as in altitude_km");
        }
        header = names == null ? header : header.renamed(names);
        unitLine = line;
        return true;
    }

    /** pandas prints the name of its index on a line of its own. */
    private boolean takeIndexName(Line line) {
        List<Word> names = line.names(separator, false);
        if (separator != Cells.BLANKS
                || names.isEmpty()
                || line.isMostlyDigits()
                || names.get(names.size() - 1).to() >= headings.get(0).from()
                || !Character.isLetter(line.text().charAt(0))) {
            return false;
        }
        prepend(names);
        return true;
    }

    private void nameFirstColumn(RowNames rowNames) {
        Optional<String> time = header.missingTime();
        if (time.isPresent() && rowNames.areTimesUnderNoName()) {
            header = header.renamed(
                    Stream.concat(time.stream(), header.names().stream().skip(1))
                            .toList());
        } else if (time.isPresent() && rowNames.areTimes()) {
            prepend(List.of(new Word(time.get(), 0, 1)));
        } else if (rowNames.arePresent(headings.get(0).from())) {
            prepend(List.of(new Word("", 0, 1)));
            notices.add("each row has one cell more than the header, and the first was taken for the row's name");
        }
    }

    private void prepend(List<Word> names) {
        headings.addAll(0, names);
        header = header.renamed(Stream.concat(Line.texts(names).stream(), header.names().stream())
                .toList());
    }

    /** Files that were joined repeat their header and units. If those differ behind a comment's mark, no row would show it. */
    private void clearRepeats(Line firstRow) {
        int number = firstRow.number();
        int comments = 0;
        for (int start = firstRow.start(); start < text.length; number++) {
            int end = Cells.indexOf(text, '\n', start);
            if (repeats(headerLine, start, end) || (unitLine != null && repeats(unitLine, start, end))) {
                Arrays.fill(text, start, end, ' ');
            } else if (Cells.isComment(text, start, separator) && comments++ < MOST_REMARKS) {
                requireNoOtherHeader(Line.at(file, text, start, number));
            }
            start = end + 1;
        }
    }

    private boolean repeats(Line line, int start, int end) {
        return end - start == line.text().length()
                && line.text().contentEquals(CharBuffer.wrap(text, start, end - start));
    }

    private void requireNoOtherHeader(Line comment) {
        List<String> names = Line.texts(comment.names(separator, false));
        boolean otherNames = names.size() == headings.size()
                && !names.equals(Line.texts(headings))
                && header.renamed(names).score() >= Math.max(2, header.score());
        boolean otherUnits = unitLine != null
                && UnitRow.of(comment, separator, headings.size(), true) != null
                && !Line.texts(comment.words(separator)).equals(Line.texts(unitLine.words(separator)));
        if (otherNames || otherUnits) {
            throw new InputException(
                    file,
                    comment.number(),
                    "a second table starts here, with other " + (otherNames ? "columns" : "units")
                            + "; keep each table in a file of its own");
        }
    }

    private Line next(Line line) {
        return Line.at(file, text, Math.min(text.length, line.end()), line.number() + 1);
    }
}
