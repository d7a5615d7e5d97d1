package dragpass.table;

import dragpass.files.InputException;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;

/** Reads a time that stands outside a table, in any spelling that a table may use. */
public final class Times {
    private Times() {}

    /**
     * Reads one UTC time.
     *
     * @param what names the value in a message
     */
    public static Epoch parse(Path file, int line, String what, String text) {
        try {
            TimeText.Stamp stamp =
                    TimeText.parse(text.length() > 80 ? "" : text.strip(), true, () -> TimeText.Order.UNKNOWN);
            return Epoch.ofUtc(LocalDate.ofEpochDay(stamp.epochDay()), stamp.nanosOfDay());
        } catch (DateTimeException fault) {
            throw new InputException(file, line, what + " " + Names.quote(text) + " " + fault.getMessage());
        }
    }
}
