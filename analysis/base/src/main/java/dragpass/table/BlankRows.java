package dragpass.table;

import dragpass.table.Line.Word;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the words of a table without separators into its columns. A time may have several words, and an empty cell has
 * none, so a row that is short is cut only where its words line up with those of the full rows.
 */
final class BlankRows {
    private static final int MOST_TIME_WORDS = 8;
    private static final int ISO_LENGTH = "2001-12-05T07:12:09".length();

    private final Cells words;
    private final List<Word> headings;
    private final int width;
    private final int time;
    private final BitSet full = new BitSet();
    private final List<Extent> extents = new ArrayList<>();

    /** The characters that a column fills in any row, and the edges that all its cells share; -1 for an edge that varies. */
    private record Extent(int from, int to, int left, int right) {
        Extent with(int start, int end) {
            return new Extent(
                    Math.min(from, start), Math.max(to, end), left == start ? left : -1, right == end ? right : -1);
        }
    }

    /** @param headings where the header's names stand; empty if there is no header line */
    BlankRows(Cells words, Header header, List<Word> headings) {
        this.words = words;
        this.headings = headings;
        this.width = header.names().size();
        boolean inColumns =
                header.timeParts().positions().stream().anyMatch(position -> position != header.timeTextPosition())
                        && words.rows() > 0
                        && words.width(0) <= width;
        this.time = inColumns && header.timeTextPosition() >= 0 && isHalfATime(header.timeTextPosition())
                ? -1
                : header.timeTextPosition();
    }

    private boolean isHalfATime(int position) {
        String word = words.width(0) == width ? words.string(words.cell(0, position)) : "";
        return word.matches("[0-9]{1,2}:[0-9:.,]+Z?") || TimeText.isDate(word);
    }

    /** How many words from this one on make the longest time; 0 if none does. */
    static int timeWords(Cells cells, int row, int from) {
        int most = Math.min(cells.width(row) - from, cells.separator() == Cells.BLANKS ? MOST_TIME_WORDS : 1);
        for (int count = most; count > 0; count--) {
            // A negative number after a time is a value, although it could be read as a zone.
            boolean value =
                    count > 1 && cells.string(cells.cell(row, from + count - 1)).matches("-[0-9]+");
            if (!value && TimeText.isTime(cells.string(cells.cell(row, from), cells.cell(row, from + count - 1)))) {
                return count;
            }
        }
        return 0;
    }

    Cells cut() {
        IntStream.range(0, words.rows()).filter(this::isFull).forEach(full::set);
        if (full.cardinality() < words.rows()) {
            measure();
        }
        Cells cells = new Cells(words);
        for (int row = 0; row < words.rows(); row++) {
            int[] edges = full.get(row) ? byCount(row) : byPlace(row);
            // Without a time in it, a long row is cut so that the message can show what stands in the time's place.
            if (edges == null && time >= 0 && words.width(row) >= width && firstTimeWord(row) < 0) {
                edges = byCount(row);
            }
            cells.add(words.line(row), edges == null ? joined(row, 0, 1) : edges, edges != null);
        }
        return cells;
    }

    private boolean isFull(int row) {
        int count = words.width(row) - width + 1;
        if (time < 0 || count < 1) {
            return count == 1;
        }
        int cell = words.cell(row, time);
        if (count == 1
                && words.end(cell) - words.start(cell) >= ISO_LENGTH
                && words.text[words.start(cell) + 16] == ':') {
            return true;
        }
        String text = words.string(cell, cell + count - 1);
        if (!TimeText.isTime(text)) {
            return count == 1 && (firstTimeWord(row) < 0 || timeWords(words, row, firstTimeWord(row)) == 1);
        }
        boolean ended =
                time + 1 == width || (TimeText.hasSeconds(text) && NumberText.looksNumeric(words.string(cell + count)));
        return ended || timeWords(words, row, time) <= count;
    }

    /** Empty cells before the time bring it forward. Negative if the row has none. */
    private int firstTimeWord(int row) {
        int first = Math.min(time, words.width(row) - 1);
        while (first >= 0 && timeWords(words, row, first) == 0) {
            first--;
        }
        return first;
    }

    private int[] byCount(int row) {
        return joined(row, Math.max(0, time), words.width(row) - width + 1);
    }

    /** The edges of a row's words, with one run of them as a single cell. */
    private int[] joined(int row, int first, int count) {
        int[] edges = new int[2 * (words.width(row) - count + 1)];
        for (int k = 0; 2 * k < edges.length; k++) {
            edges[2 * k] = words.start(words.cell(row, k > first ? k + count - 1 : k));
            edges[2 * k + 1] = words.end(words.cell(row, k >= first ? k + count - 1 : k));
        }
        return edges;
    }

    /** Finds the columns from the full rows, or from the header where there is none. They must not overlap. */
    private void measure() {
        full.stream().forEach(row -> {
            int[] edges = byCount(row);
            int origin = words.lineStart(row);
            for (int k = 0; k < width; k++) {
                int from = edges[2 * k] - origin;
                int to = edges[2 * k + 1] - origin;
                if (k == extents.size()) {
                    extents.add(new Extent(from, to, from, to));
                } else {
                    extents.set(k, extents.get(k).with(from, to));
                }
            }
        });
        if (full.isEmpty()) {
            headings.forEach(name -> extents.add(new Extent(name.from(), name.to(), name.from(), name.to())));
        }
        if (IntStream.range(1, extents.size())
                .anyMatch(k -> extents.get(k).from() < extents.get(k - 1).to())) {
            extents.clear();
        }
    }

    private int @Nullable [] byPlace(int row) {
        int first = extents.isEmpty() ? -1 : firstTimeWord(row);
        for (int count = first < 0 ? 1 : timeWords(words, row, first); count > 0 && !extents.isEmpty(); count--) {
            boolean whole = first < 0
                    || TimeText.isTime(words.string(words.cell(row, first), words.cell(row, first + count - 1)));
            int[] edges = whole ? place(row, joined(row, Math.max(0, first), count), first) : null;
            if (edges != null) {
                return edges;
            }
        }
        return null;
    }

    private int @Nullable [] place(int row, int[] cells, int timeCell) {
        int origin = words.lineStart(row);
        int end = cells[cells.length - 1];
        int[] edges = new int[2 * width];
        Arrays.fill(edges, end);
        int column = -1;
        for (int k = 0; 2 * k < cells.length; k++) {
            int from = cells[2 * k] - origin;
            int to = cells[2 * k + 1] - origin;
            do {
                column++;
            } while (column < width && extents.get(column).to() <= from);
            if (column == width) {
                return null;
            }
            Extent extent = extents.get(column);
            boolean aligned = k == timeCell
                    ? column == time && extent.from() < to
                    : from == extent.left() || to == extent.right();
            if (!aligned
                    || (column + 1 < width && extents.get(column + 1).from() < to)
                    || (column > 0 && extents.get(column - 1).to() > from)) {
                return null;
            }
            edges[2 * column] = cells[2 * k];
            edges[2 * column + 1] = cells[2 * k + 1];
        }
        boolean tabs = CharBuffer.wrap(words.text, origin, end - origin).chars().anyMatch(c -> c == '\t');
        boolean leavesRoom = cells.length == edges.length || 2 * (column + 1) > cells.length || isPadded(origin, end);
        return !tabs && (leavesRoom || standsUnderHeader()) ? edges : null;
    }

    private boolean isPadded(int origin, int end) {
        int at = end;
        while (at < words.text.length && words.text[at] == ' ') {
            at++;
        }
        return at - origin >= extents.get(width - 1).to();
    }

    /** A row that merely stops early could have lost any cell, unless the whole table is laid out under its names. */
    private boolean standsUnderHeader() {
        return !headings.isEmpty()
                && IntStream.range(0, width)
                        .allMatch(k -> headings.get(k).text().isEmpty()
                                || headings.get(k)
                                        .overlaps(
                                                extents.get(k).from(),
                                                extents.get(k).to()))
                && IntStream.range(1, width)
                        .anyMatch(
                                k -> extents.get(k).from() > extents.get(k - 1).to() + 1);
    }
}
