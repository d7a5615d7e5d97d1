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
    final int datePosition;
    private final int firstRow;
    private final int width;
    private final int neededWidth;
    /** Between blanks, the cells that a row has over are the parts of its time. */
    private final int elasticPosition;

    Grid(Path file, Cells cells, Header header, int headerLine, int firstRow) {
        this.file = file;
        this.cells = cells;
        this.header = header;
        this.headerLine = headerLine;
        this.firstRow = firstRow;
        this.width = header.names().size();
        this.datePosition = header.datePosition();
        this.neededWidth = cells.separator() == Cells.BLANKS ? width : Math.max(header.neededWidth(), datePosition + 1);
        this.elasticPosition = cells.separator() == Cells.BLANKS ? header.timePosition() : -1;
    }

    /** Every row but those that repeat the header, as they do in files that were joined. */
    int[] dataRows() {
        int[] rows = new int[Math.max(0, cells.rows() - firstRow)];
        int count = 0;
        for (int row = firstRow; row < cells.rows(); row++) {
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
        if (found <= width) {
            return found >= neededWidth;
        }
        for (int i = width; i < found && elasticPosition < 0; i++) {
            if (cells.end(cells.cell(row, i)) > cells.start(cells.cell(row, i))) {
                return false;
            }
        }
        return true;
    }

    /** The first cell at this position. Only a time can have more than one. */
    int cell(int row, int position) {
        int found = cells.width(row);
        if (found == width) {
            return cells.cell(row, position);
        }
        if (!fits(row)) {
            String hint = found > width && cells.separator() == ','
                    ? "; with decimal commas, separate the cells by semicolons or tabs"
                    : "";
            throw error(
                    row,
                    "the row has " + found + (found == 1 ? " cell" : " cells") + ", but the table has " + width
                            + " columns" + hint);
        }
        return cells.cell(
                row, elasticPosition >= 0 && position > elasticPosition ? position + found - width : position);
    }

    int lastCell(int row, int position) {
        return cell(row, position) + (position == elasticPosition ? cells.width(row) - width : 0);
    }

    String string(int row, int position) {
        return cells.string(cell(row, position), lastCell(row, position));
    }

    Preview preview() {
        List<List<String>> top = IntStream.range(firstRow, Math.min(cells.rows(), firstRow + 6))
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
