package dragpass.label;

import dragpass.api.Internal;
import dragpass.table.Times;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A label's time, which may have been cut short.
 *
 * @param spanS how much later than the earliest the true time may be; 0 if it has its seconds
 */
@Internal
public record RoughTime(Epoch earliest, double spanS) {

    private static final Pattern CUT_SHORT =
            Pattern.compile("(\\d{4}-(?:\\d{3}|\\d\\d-\\d\\d))(?:[T ](\\d\\d)(:\\d\\d)?)?Z?");

    static RoughTime parse(Path file, Part part) {
        Matcher cut = CUT_SHORT.matcher(part.text());
        if (!cut.matches()) {
            return new RoughTime(Times.parse(file, part.line(), part.name(), part.text()), 0);
        }
        String hour = cut.group(2);
        String minute = cut.group(3);
        String whole = cut.group(1) + "T" + (hour == null ? "00" : hour) + (minute == null ? ":00" : minute) + ":00";
        return new RoughTime(
                Times.parse(file, part.line(), part.name(), whole),
                hour == null ? Epoch.DAY_S : minute == null ? 3600 : 60);
    }

    public Epoch middle() {
        return earliest.plusSeconds(spanS / 2);
    }

    public RoughTime plusSeconds(double seconds) {
        return new RoughTime(earliest.plusSeconds(seconds), spanS);
    }

    /** Whether it could be this time, had it been cut short or rounded. */
    public boolean admits(Epoch time) {
        return Math.abs(time.secondsAfter(earliest)) <= spanS;
    }
}
