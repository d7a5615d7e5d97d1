package dragpass.comparison;

import dragpass.api.Internal;
import dragpass.session.PassEntry;
import dragpass.study.Quantity;
import dragpass.study.Shift;
import java.util.List;

/**
 * A pass on which two sessions differ.
 *
 * @param myChoices the windows and settings that are not as the other has them, in words
 * @param shifts from my results to theirs, the largest first
 */
@Internal
public record PassDifference(
        int pass,
        PassEntry mine,
        PassEntry theirs,
        List<String> myChoices,
        List<String> theirChoices,
        List<Shift> shifts) {
    public boolean inVerdict() {
        return mine.review() != theirs.review();
    }

    public Shift shift(Quantity quantity) {
        return shifts.stream()
                .filter(shift -> shift.quantity() == quantity)
                .findFirst()
                .orElseThrow();
    }

    /** Such as "Bias +1.3σ". */
    public String largest() {
        return shifts.stream()
                .filter(Shift::shows)
                .findFirst()
                .map(shift -> shift.inSigmas().isEmpty()
                        ? shift.describe()
                        : shift.quantity().label() + " " + shift.inSigmas())
                .orElse("");
    }
}
