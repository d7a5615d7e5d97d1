package dragpass.table;

import dragpass.files.InputException;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Text split into rows of cells, kept as offsets so that no cell becomes a string. Empty rows, rules and comments are
 * left out, and so are the blanks and quotes round a cell.
 */
final class Cells {
    /** As a separator, any run of spaces and tabs. */
    static final char BLANKS = ' ';

    static final int MAX_LINE_LENGTH = 100_000;
    private static final int MAX_ROWS = 2_000_000;
    private static final int MAX_CELLS = 25_000_000;
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile(NumberText.FAILURE.pattern() + "|#{3,40}[,;\\t]");
    private static final Pattern PANDAS_FOOTER = Pattern.compile("\\[[0-9]+ rows x [0-9]+ columns]");

    final char[] text;
    private final Path file;
    private final char separator;
    private int[] bounds;
    private int[] firstCells = new int[64];
    private int[] lines = new int[64];
    private int cells;
    private int rows;
    private int line;
    private boolean quotes;
    private final BitSet unplaced = new BitSet();

    /** Splits the text from an offset, which is the start of the numbered line. */
    Cells(Path file, char[] text, int from, int firstLine, char separator) {
        this.file = file;
        this.text = text;
        this.separator = separator;
        this.line = firstLine;
        this.bounds = new int[64 + Math.min(text.length - from, 1 << 22) / 8 * 2];
        int at = from;
        while (at < text.length) {
            at = splitRow(at) + 1;
            line++;
        }
    }

    /** No rows yet, for the same text to be cut in another way. */
    Cells(Cells words) {
        this(words.file, words.text, words.text.length, 0, words.separator);
    }

    /** Adds a row from the start and end of each of its cells. One that is not placed lines up with no header. */
    void add(int firstLine, int[] edges, boolean placed) {
        for (int i = 0; i < edges.length; i += 2) {
            addCell(edges[i], edges[i + 1]);
        }
        unplaced.set(rows, !placed);
        addRow(firstLine);
    }

    boolean isPlaced(int row) {
        return unplaced.isEmpty() || !unplaced.get(row);
    }

    private int splitRow(int start) {
        int firstCell = cells;
        int firstLine = line;
        if (isComment(text, start, separator)) {
            return indexOf(text, '\n', start);
        }
        int at = splitPlainRow(start);
        if (at < 0) {
            at = splitCell(start);
        }
        while (at < text.length && text[at] != '\n' && at - start <= MAX_LINE_LENGTH) {
            at = separator == BLANKS && cells > firstCell && startsRemark(at + 1)
                    ? indexOf(text, '\n', at)
                    : splitCell(at + 1);
        }
        if (at - start > MAX_LINE_LENGTH) {
            throw tooLong(file, firstLine);
        }
        if (holdsNothing(firstCell)) {
            cells = firstCell;
        } else {
            addRow(firstLine);
        }
        return at;
    }

    /** Nearly every row has no blanks, quotes or strange characters, and takes one sweep. Returns its end; or -1 for any other. */
    private int splitPlainRow(int start) {
        char[] chars = text;
        int[] edges = bounds;
        char between = separator;
        int count = 2 * cells;
        int from = start;
        for (int at = start; at < chars.length; at++) {
            char c = chars[at];
            if (c == between || c <= '"' || c > '~') {
                if (between == BLANKS || (c != between && c != '\n') || count + 2 >= edges.length) {
                    return -1;
                }
                edges[count++] = from;
                edges[count++] = at;
                from = at + 1;
                if (c == '\n') {
                    cells = count / 2;
                    return at;
                }
            }
        }
        return -1;
    }

    /** Comments of the shell, IDL, MATLAB, Fortran and C. A row that starts with #N/A or an empty cell is none. */
    static boolean isComment(char[] text, int lineStart, char separator) {
        int at = lineStart;
        while (at < text.length && text[at] == ' ') {
            at++;
        }
        if (at == text.length) {
            return false;
        }
        return switch (text[at]) {
            case '#' -> !startsWith(SPREADSHEET_ERROR, text, at);
            case '%', '!' -> true;
            case '/' -> at + 1 < text.length && text[at + 1] == '/';
            case ';' -> separator != ';' || restOfLine(text, at).matches(";+ *\\p{L}[^;]*");
            case '[' -> startsWith(PANDAS_FOOTER, text, at);
            default -> false;
        };
    }

    /** Words behind a comment's mark, after a number. */
    private boolean startsRemark(int from) {
        int at = from;
        while (at < text.length && isBlank(text[at])) {
            at++;
        }
        return at < text.length
                && "#;%!".indexOf(text[at]) >= 0
                && isComment(text, at, separator)
                && NumberText.looksNumeric(string(cells - 1))
                && restOfLine(text, at).matches(".+? ?\\p{L}{2}.*");
    }

    private static String restOfLine(char[] text, int from) {
        int end = from;
        while (end < text.length && end - from < 1000 && text[end] != '\n') {
            end++;
        }
        return new String(text, from, end - from);
    }

    private static boolean startsWith(Pattern pattern, char[] text, int start) {
        return pattern.matcher(CharBuffer.wrap(text, start, text.length - start))
                .lookingAt();
    }

    static InputException tooLong(Path file, int line) {
        return new InputException(
                file, line, "the line is longer than the limit of " + MAX_LINE_LENGTH + " characters");
    }

    /** Returns the offset of the separator or line end that closes the cell. */
    private int splitCell(int from) {
        char[] chars = text;
        int start = from;
        while (start < chars.length && isBlank(chars[start]) && (chars[start] != separator || separator == BLANKS)) {
            start++;
        }
        if (start < chars.length && chars[start] == '"') {
            int close = closingQuote(start);
            int end = cellEnd(close + 1);
            int after = close + 1;
            while (after < end && isBlank(chars[after])) {
                after++;
            }
            quotes = true;
            addCell(after == end ? start + 1 : start, after == end ? close : end);
            return end;
        }
        int end = cellEnd(start);
        if (end > start || separator != BLANKS) {
            addCell(start, end);
        }
        return end;
    }

    private int cellEnd(int from) {
        char[] chars = text;
        char other = separator == BLANKS ? '\t' : separator;
        int at = from;
        while (at < chars.length && chars[at] != separator && chars[at] != '\n' && chars[at] != other) {
            at++;
        }
        return at;
    }

    private int closingQuote(int open) {
        int close = indexOf(text, '"', open + 1);
        while (close + 1 < text.length && text[close + 1] == '"') {
            close = indexOf(text, '"', close + 2);
        }
        if (close == text.length) {
            throw new InputException(file, line, "a quotation mark is opened and never closed");
        }
        for (int i = open; i < close; i++) {
            line += text[i] == '\n' ? 1 : 0;
        }
        return close;
    }

    /** The length of the text if there is none. */
    static int indexOf(char[] text, char wanted, int from) {
        int at = from;
        while (at < text.length && text[at] != wanted) {
            at++;
        }
        return at;
    }

    private void addCell(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isBlank(text[start])) {
            start++;
        }
        while (start < end && isBlank(text[end - 1])) {
            end--;
        }
        if (cells == MAX_CELLS) {
            throw new InputException(file, "has more than the limit of " + MAX_CELLS + " cells");
        }
        if (2 * cells == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * Math.min(2 * cells, MAX_CELLS));
        }
        bounds[2 * cells] = start;
        bounds[2 * cells + 1] = end;
        cells++;
    }

    private boolean holdsNothing(int firstCell) {
        for (int cell = firstCell; cell < cells; cell++) {
            for (int i = start(cell); i < end(cell); i++) {
                if (text[i] != '-' && text[i] != '=' && text[i] != '`' && !isBlank(text[i])) {
                    return false;
                }
            }
        }
        return true;
    }

    private void addRow(int firstLine) {
        if (rows == MAX_ROWS) {
            throw new InputException(file, "has more than the limit of " + MAX_ROWS + " rows");
        }
        if (rows + 1 == lines.length) {
            lines = Arrays.copyOf(lines, 4 * rows);
            firstCells = Arrays.copyOf(firstCells, 4 * rows);
        }
        lines[rows++] = firstLine;
        firstCells[rows] = cells;
    }

    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\u200B'));
    }

    int rows() {
        return rows;
    }

    int line(int row) {
        return lines[row];
    }

    int width(int row) {
        return firstCells[row + 1] - firstCells[row];
    }

    int cell(int row, int position) {
        return firstCells[row] + position;
    }

    int start(int cell) {
        return bounds[2 * cell];
    }

    int end(int cell) {
        return bounds[2 * cell + 1];
    }

    /** The offset of the line on which a row starts. */
    int lineStart(int row) {
        int at = start(cell(row, 0));
        while (at > 0 && text[at - 1] != '\n') {
            at--;
        }
        return at;
    }

    char separator() {
        return separator;
    }

    boolean mayHoldCommas() {
        return separator != ',' || quotes;
    }

    String string(int cell) {
        return string(cell, cell);
    }

    String string(int firstCell, int lastCell) {
        return new String(text, start(firstCell), end(lastCell) - start(firstCell)).replace("\"\"", "\"");
    }

    List<String> strings(int row) {
        return IntStream.range(0, width(row))
                .mapToObj(i -> string(cell(row, i)))
                .toList();
    }
}
