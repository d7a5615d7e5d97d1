package dragpass.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers of one table, having settled from all of them what a comma and a point mean in each column. */
final class NumberCells {
    private static final int POINT = 1;
    private static final int COMMA = 2;
    /** Set where a cell such as 1,234.5 shows that thousands are marked. */
    private static final int GROUPED = 4;

    private static final Pattern POINT_GROUPS = groups("[, '’\u00A0\u202F\u2009]", "\\.");
    private static final Pattern COMMA_GROUPS = groups("[. '’\u00A0\u202F\u2009]", ",");

    private static final Pattern CLOCK =
            Pattern.compile("([0-9]{1,2}):([0-5][0-9])(?::([0-5][0-9](?:\\.[0-9]{1,9})?))?");

    private final Grid grid;
    private final int[] evidence;
    private int anyEvidence;

    NumberCells(Grid grid, int[] rows) {
        this.grid = grid;
        this.evidence = new int[grid.header.names().size()];
        if (grid.cells.mayHoldCommas()) {
            for (int position : grid.header.numberPositions()) {
                for (int row : rows) {
                    evidence[position] |= grid.fits(row) ? evidence(grid.cell(row, position)) : 0;
                }
                anyEvidence |= evidence[position];
            }
        }
    }

    private static Pattern groups(String separator, String mark) {
        return Pattern.compile("[-+−]?[1-9][0-9]{0,2}(" + separator + "[0-9]{3}){1,6}(" + mark + "[0-9]*)?");
    }

    private int evidence(int cell) {
        boolean point = !Double.isNaN(parse(cell, '.'));
        boolean comma = !Double.isNaN(parse(cell, ','));
        if (point != comma) {
            return couldBeThousands(cell) ? 0 : point ? POINT : COMMA;
        }
        if (point) {
            return 0;
        }
        String text = grid.cells.string(cell);
        boolean pointGroups = POINT_GROUPS.matcher(text).matches();
        return pointGroups == COMMA_GROUPS.matcher(text).matches() ? 0 : GROUPED | (pointGroups ? POINT : COMMA);
    }

    /** Such as 1,234 or -12.500, whose one mark could be either kind. */
    private boolean couldBeThousands(int cell) {
        char[] text = grid.cells.text;
        int mark = grid.cells.end(cell) - 4;
        int first = grid.cells.start(cell);
        if (mark <= first || (text[mark] != '.' && text[mark] != ',')) {
            return false;
        }
        first += Character.isDigit(text[first]) ? 0 : 1;
        return mark > first && mark - first <= 3 && text[first] != '0' && Character.isDigit(text[mark + 2]);
    }

    private double parse(int cell, char mark) {
        return NumberText.parse(grid.cells.text, grid.cells.start(cell), grid.cells.end(cell), mark);
    }

    /** Whether the cell ends in a per cent sign, as a spreadsheet writes a share. */
    boolean isPercent(int row, int position) {
        int cell = grid.cell(row, position);
        return grid.cells.end(cell) > grid.cells.start(cell) && grid.cells.text[grid.cells.end(cell) - 1] == '%';
    }

    /** The number before a per cent sign. */
    double percent(int row, int position) {
        double value = Field.number(grid.string(row, position).replaceFirst("\\h*%$", ""));
        if (Double.isNaN(value)) {
            throw grid.error(row, position, "is not a number");
        }
        return value;
    }

    /** The number as it is written, or NaN for a gap. Hours may also be written as on a clock. */
    double read(int row, int position, boolean hours) {
        int cell = grid.cell(row, position);
        double value = parse(cell, mark(position));
        if (!Double.isNaN(value)) {
            return value;
        }
        Matcher clock = CLOCK.matcher(hours ? grid.cells.string(cell) : "");
        return clock.matches()
                ? Integer.parseInt(clock.group(1))
                        + Integer.parseInt(clock.group(2)) / 60.0
                        + (clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3)) / 3600)
                : unusual(row, position, mark(position) == ',');
    }

    /** A column's plain numbers, with NaN for each cell that needs {@link #read} to say what it holds. */
    double[] plain(int[] rows, int position) {
        Cells cells = grid.cells;
        char mark = mark(position);
        double[] values = new double[rows.length];
        for (int k = 0; k < values.length; k++) {
            int cell = cells.cell(rows[k], position);
            values[k] = grid.fits(rows[k])
                    ? NumberText.parse(cells.text, cells.start(cell), cells.end(cell), mark)
                    : Double.NaN;
        }
        return values;
    }

    private char mark(int position) {
        return ((evidence[position] == 0 ? anyEvidence : evidence[position]) & (POINT | COMMA)) == COMMA ? ',' : '.';
    }

    private double unusual(int row, int position, boolean decimalComma) {
        int cell = grid.cell(row, position);
        String text = grid.cells.string(cell);
        if (NumberText.isGap(text)) {
            return Double.NaN;
        }
        double otherMark = parse(cell, decimalComma ? '.' : ',');
        if (!Double.isNaN(otherMark)) {
            if (!couldBeThousands(cell)) {
                return otherMark;
            }
            if ((anyEvidence & GROUPED) == 0) {
                throw grid.error(
                        row,
                        position,
                        "is ambiguous: its mark could be a decimal or a thousands mark; write every number with a decimal point and no other mark");
            }
        }
        if (!(decimalComma ? COMMA_GROUPS : POINT_GROUPS).matcher(text).matches()) {
            throw grid.error(row, position, "is not a number");
        }
        char[] bare =
                text.replaceAll(decimalComma ? "[^-−0-9,]" : "[^-−0-9.]", "").toCharArray();
        return NumberText.parse(bare, 0, bare.length, decimalComma ? ',' : '.');
    }
}
