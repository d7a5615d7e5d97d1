package dragpass.table;

import dragpass.time.Epoch;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** A workbook's cells as text. A cell's format says what kind of value it holds, but never rounds it. */
final class SheetCells {
    /** What a format shows as it stands, and its colours and conditions. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|e[-+]");

    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
    private static final double LAST_DAY = 200_000;

    private final LocalDateTime dayZero;
    private final Map<String, Kind> kinds = new HashMap<>();

    private enum Kind {
        NUMBER,
        PERCENT,
        TIME
    }

    SheetCells(boolean from1904) {
        dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    String text(Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return switch (kinds.computeIfAbsent(
                    cell.getDataFormatId() + " " + cell.getDataFormatString(), any -> kind(cell))) {
                case NUMBER -> number.toString();
                case PERCENT -> number.scaleByPowerOfTen(2) + "%";
                case TIME -> time(number.doubleValue());
            };
        }
        String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
        if (cell.getFormula() != null && cell.getValue() == null && text.isEmpty()) {
            return "a formula with no saved value";
        }
        return text.replaceAll("\\p{Cntrl}", " ").replace('"', '\'');
    }

    /** The numbers are those of the built-in formats (ECMA-376, part 1, 18.8.30). */
    private static Kind kind(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(
                        Objects.toString(cell.getDataFormatString(), "").toLowerCase(Locale.ROOT))
                .replaceAll("");
        if ((id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || format.matches(".*[ydhs].*")) {
            return Kind.TIME;
        }
        return id == 9 || id == 10 || format.contains("%") ? Kind.PERCENT : Kind.NUMBER;
    }

    /** To the millisecond, as a spreadsheet keeps it. Less than a day is a time of day. */
    private String time(double days) {
        if (!(days >= 0 && days < LAST_DAY)) {
            return Double.toString(days);
        }
        LocalDateTime time = dayZero.plus(Duration.ofMillis(Math.round(1000 * Epoch.DAY_S * days)));
        return (days < 1 ? "" : time.toLocalDate() + "T") + CLOCK.format(time);
    }
}
