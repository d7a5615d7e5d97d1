package dragpass.table;

import java.util.List;

/**
 * One column as a label describes it.
 *
 * @param unit as a header would give it, or nothing
 * @param start the bytes before it in its row; negative where the table is delimited
 * @param missing the spellings of a missing value
 * @param scale with the offset, turns what is written into the value
 */
public record Field(
        String name,
        String unit,
        int start,
        int width,
        boolean numeric,
        List<String> missing,
        double scale,
        double offset) {
    public Field {
        missing = List.copyOf(missing);
    }

    public static Field plain(String name, int start, int width) {
        return new Field(name, "", start, width, false, List.of(), 1, 0);
    }

    public String header() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    public Field renamed(String other) {
        return new Field(other, unit, start, width, numeric, missing, scale, offset);
    }

    public Field at(int otherStart, int otherWidth) {
        return new Field(name, unit, otherStart, otherWidth, numeric, missing, scale, offset);
    }

    int end() {
        return start + width;
    }

    /** The cell's value as text; nothing if it is missing. */
    String decode(String cell) {
        if (missing.isEmpty() && scale == 1 && offset == 0) {
            return cell;
        }
        double written = number(cell);
        if (missing.stream().anyMatch(constant -> constant.equalsIgnoreCase(cell) || number(constant) == written)) {
            return "";
        }
        return Double.isNaN(written) || (scale == 1 && offset == 0) ? cell : Double.toString(written * scale + offset);
    }

    /** A number as labels write it, or NaN. */
    public static double number(String text) {
        return NumberText.parse(text.replace(',', '.').toCharArray(), 0, text.length(), '.');
    }
}
