package dragpass.table;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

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
        double offset,
        Coding coding) {
    public Field {
        missing = List.copyOf(missing);
    }

    public Field(
            String name,
            String unit,
            int start,
            int width,
            boolean numeric,
            List<String> missing,
            double scale,
            double offset) {
        this(name, unit, start, width, numeric, missing, scale, offset, Coding.PLAIN);
    }

    public static Field plain(String name, int start, int width) {
        return new Field(name, "", start, width, false, List.of(), 1, 0);
    }

    public String header() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    public Field renamed(String other) {
        return new Field(other, unit, start, width, numeric, missing, scale, offset, coding);
    }

    public Field at(int otherStart, int otherWidth) {
        return new Field(name, unit, otherStart, otherWidth, numeric, missing, scale, offset, coding);
    }

    int end() {
        return start + width;
    }

    /** The cell's value as text; nothing if it is missing, saturated or not valid. */
    String decode(String cell) {
        if (missing.isEmpty() && !isScaled() && coding.equals(Coding.PLAIN)) {
            return cell;
        }
        if (isAmong(missing, cell) || isSaturated(cell) || isOutOfRange(cell)) {
            return "";
        }
        double written = written(cell);
        return Double.isNaN(written) || (!isScaled() && coding.radix() == 10)
                ? cell
                : Double.toString(written * scale + offset);
    }

    boolean isSaturated(String cell) {
        return isAmong(coding.saturated(), cell);
    }

    boolean isOutOfRange(String cell) {
        return coding.excludes(written(cell)) && !isAmong(missing, cell) && !isSaturated(cell);
    }

    /** Labels differ on whether a valid range is of the written or the scaled values. It is the second if only that admits any. */
    Field fittedTo(Supplier<Stream<String>> cells) {
        if (!isScaled() || cells.get().noneMatch(this::isOutOfRange) || admitsAny(cells.get())) {
            return this;
        }
        return new Field(
                name,
                unit,
                start,
                width,
                numeric,
                missing,
                scale,
                offset,
                coding.within((coding.least() - offset) / scale, (coding.greatest() - offset) / scale));
    }

    private boolean admitsAny(Stream<String> cells) {
        return cells.anyMatch(
                cell -> !Double.isNaN(written(cell)) && !decode(cell).isEmpty());
    }

    private boolean isScaled() {
        return scale != 1 || offset != 0;
    }

    private boolean isAmong(List<String> constants, String cell) {
        return constants.stream()
                .anyMatch(constant -> constant.equalsIgnoreCase(cell) || written(constant) == written(cell));
    }

    private double written(String cell) {
        try {
            return coding.radix() == 10 ? number(cell) : (double) Long.parseLong(cell, coding.radix());
        } catch (NumberFormatException notInThatBase) {
            return Double.NaN;
        }
    }

    /** A number as labels write it, or NaN. */
    public static double number(String text) {
        return NumberText.parse(text.replace(',', '.').toCharArray(), 0, text.length(), '.');
    }
}
