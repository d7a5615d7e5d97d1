package dragpass.campaign;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import java.util.List;

/**
 * What the next pass should give without a manoeuvre. It needs no corridor.
 *
 * @param afterPass the last pass that it rests on
 * @param expected the mean, in the measure's unit
 * @param likely where that pass falls 95 times in 100
 * @param warnings short sentences that must stand wherever it, or advice from it, is given
 * @param reasons whole sentences
 */
public record Expectation(
        int afterPass,
        Corridor.Measure measure,
        double expected,
        Range likely,
        List<String> warnings,
        List<String> reasons) {
    public Expectation {
        warnings = List.copyOf(warnings);
        reasons = List.copyOf(reasons);
    }

    /** Such as "62.1 kg/km³ (95%: 40.2 to 91.0)". */
    public String describe() {
        return describe(DensityUnit.KG_KM3);
    }

    @Internal
    public String describe(DensityUnit unit) {
        return new Levels(measure, unit).forecast(expected, likely);
    }
}
