package dragpass.study;

import dragpass.api.Internal;
import java.util.List;
import java.util.stream.Collectors;

/**
 * How the numbers of an accepted pass have changed since, so that it needs another look.
 *
 * @param cause a clause, such as "its data has changed"
 * @param shifts the largest first; empty if the old numbers were not kept
 */
@Internal
public record Revision(String cause, List<Shift> shifts) {
    public Revision {
        shifts = List.copyOf(shifts);
    }

    public String headline() {
        return "Since it was accepted, " + cause + ".";
    }

    /** The headline, with the old and new values that moved most. */
    public String describe(int most) {
        return headline()
                + shifts.stream()
                        .limit(most)
                        .map(shift -> " " + shift.describe() + ".")
                        .collect(Collectors.joining());
    }
}
