package dragpass.table;

import dragpass.files.InputException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The cells beneath a header, addressed by row and by position in the header. */
final class Grid {
    final Path file;
    final Cells cells;
    final Header header;
    final int headerLine;
    /** What was assumed in finding the table. */
    final List<String> notices;

    private final int width;
    private final int neededWidth;

    Grid(Path file, Cells cells, Header header, int headerLine, List<String> notices) {
        this.file = file;
        this.cells = cells;
        this.header = header;
        this.headerLine = headerLine;
        this.notices = List.copyOf(notices);
        this.width = header.names().size();
        this.neededWidth = header.neededWidth();
    }

    /** Every row but those that repeat the header, as they do in files that were joined. */
    int[] dataRows() {
        int[] rows = new int[cells.rows()];
        int count = 0;
        for (int row = 0; row < cells.rows(); row++) {
            int start = cells.start(cells.cell(row, 0));
            boolean word = start < cells.text.length && Character.isLetter(cells.text[start]);
            if (!(word && cells.strings(row).equals(header.names()))) {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** Whether the row's cells line up with the header. */
    boolean fits(int row) {
        int found = cells.width(row);
        if (found <= width || !cells.isPlaced(row)) {
            return found >= neededWidth && cells.isPlaced(row);
        }
        for (int i = width; i < found; i++) {
            if (cells.end(cells.cell(row, i)) > cells.start(cells.cell(row, i))) {
                return false;
            }
        }
        return true;
    }

    int cell(int row, int position) {
        if (!fits(row)) {
            throw error(row, misfit(cells.width(row)));
        }
        return cells.cell(row, position);
    }

    private String misfit(int found) {
        boolean blanks = cells.separator() == Cells.BLANKS;
        return "the row has " + found + (found == 1 ? " cell" : " cells")
                + (blanks && found >= width ? " that do not line up with the table's " : ", but the table has ") + width
                + " columns"
                + (blanks
                        ? "; write NaN in an empty cell, or separate the cells by commas"
                        : found > width && cells.separator() == ','
                                ? "; with decimal commas, separate the cells by semicolons or tabs"
                                : "");
    }

    String string(int row, int position) {
        return cells.string(cell(row, position));
    }

    Preview preview() {
        List<List<String>> top = IntStream.range(0, Math.min(cells.rows(), 6))
                .mapToObj(row -> fits(row) && cells.width(row) >= width
                        ? IntStream.range(0, width)
                                .mapToObj(position -> string(row, position))
                                .toList()
                        : cells.strings(row))
                .toList();
        return new Preview(file, header.names(), header.meanings(), top, header.wanted());
    }

    InputException error(int row, String cause) {
        return new InputException(file, cells.line(row), cause);
    }

    /** A message such as: mass_kg "abc" is not a number. */
    InputException error(int row, int position, String fault) {
        return error(row, header.names().get(position) + " " + Names.quote(string(row, position)) + " " + fault);
    }
}
