package dragpass.table;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** R and pandas put a name before each row, and none above those names. */
final class RowNames {
    private static final int PROBED_ROWS = 50;

    private final Cells cells;
    private final Header header;
    private final int rows;
    private final int width;

    RowNames(Cells cells, Header header) {
        this.cells = cells;
        this.header = header;
        this.rows = Math.min(cells.rows(), PROBED_ROWS);
        this.width = header.names().size();
    }

    /** Whether the rows start with a time that the header has no cell for. */
    boolean areTimes() {
        return inEveryRow(row -> timeWords(row, 0) > 0 && cells.width(row) == width + timeWords(row, 0));
    }

    /** Whether the rows start with a time, under an empty name. */
    boolean areTimesUnderNoName() {
        return header.names().get(0).isEmpty() && inEveryRow(row -> timeWords(row, 0) > 0);
    }

    /** @param indent where the header's first name starts */
    boolean arePresent(int indent) {
        if (!inEveryRow(row -> cells.width(row) > width)
                || inEveryRow(row ->
                        cells.string(cells.cell(row, cells.width(row) - 1)).isEmpty())
                || IntStream.range(0, rows).mapToObj(this::name).distinct().count() < rows) {
            return false;
        }
        boolean marked = inEveryRow(this::isQuoted)
                || (cells.separator() == Cells.BLANKS
                        && inEveryRow(row -> cells.end(cells.cell(row, 0)) - cells.lineStart(row) < indent));
        int time = header.timeTextPosition();
        if (time < 0 || header.timeParts().hasDate()) {
            return inEveryRow(row -> cells.width(row) == width + 1)
                    && (marked || (number(0) <= 1 && inEveryRow(row -> number(row) == number(0) + row)));
        }
        return inEveryRow(row -> timeWords(row, time) == 0)
                && !inEveryRow(row -> timeWords(row, time + 1) == 0)
                && (marked || time == 0 || inEveryRow(row -> number(row) > (row == 0 ? -1 : number(row - 1))));
    }

    private boolean inEveryRow(IntPredicate test) {
        return rows > 0 && IntStream.range(0, rows).allMatch(test);
    }

    private String name(int row) {
        return cells.string(cells.cell(row, 0));
    }

    private double number(int row) {
        return name(row).matches("[0-9]{1,9}:?") ? Integer.parseInt(name(row).replace(":", "")) : Double.NaN;
    }

    private boolean isQuoted(int row) {
        int start = cells.start(cells.cell(row, 0));
        return start > 0 && cells.text[start - 1] == '"' && !name(row).isEmpty() && !TimeText.isTime(name(row));
    }

    private int timeWords(int row, int from) {
        return BlankRows.timeWords(cells, row, from);
    }
}
