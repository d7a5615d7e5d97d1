package dragpass.inspector;

import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.reduction.Reduction;
import dragpass.session.DensityUnit;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import java.util.EnumSet;
import java.util.Optional;

/**
 * All that the inspector shows of one pass.
 *
 * @param automatic the outcome with automatic windows, if the analyst has chosen otherwise
 * @param failure why there is no outcome
 */
record Inspection(
        int pass,
        DensityUnit unit,
        Optional<Outcome> outcome,
        Optional<Reduction> reduction,
        Optional<Outcome> automatic,
        String failure) {

    static Inspection of(Subject subject) {
        int pass = subject.pass();
        DensityUnit unit = subject.session().views().densityUnit();
        if (!subject.workbook().hasSamples(pass)) {
            return new Inspection(pass, unit, subject.study().outcome(pass), Optional.empty(), Optional.empty(), "");
        }
        try {
            Reduction reduction = subject.reduction();
            return new Inspection(
                    pass,
                    unit,
                    Optional.of(Outcome.of(reduction.result())),
                    Optional.of(reduction),
                    subject.automatic().map(automatic -> Outcome.of(automatic.result())),
                    "");
        } catch (InputException failure) {
            return new Inspection(
                    pass,
                    unit,
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    String.valueOf(failure.getMessage()));
        }
    }

    Estimate of(Quantity quantity) {
        return outcome.map(quantity::of).orElse(Estimate.UNKNOWN);
    }

    /** How far a result lies from the automatic one: in per cent, or in sigmas where it is near zero by nature. */
    String shift(Quantity quantity) {
        if (automatic.isEmpty()) {
            return "";
        }
        Estimate before = quantity.of(automatic.get());
        double now = of(quantity).value();
        if (Double.isNaN(now) || Double.isNaN(before.value())) {
            return Double.isNaN(now) == Double.isNaN(before.value()) ? "" : Double.isNaN(now) ? "lost" : "new";
        }
        if (EnumSet.of(
                        Quantity.BIAS,
                        Quantity.BIAS_RATE,
                        Quantity.RESIDUAL_BIAS,
                        Quantity.GRADIENT_FIT_C2,
                        Quantity.GRADIENT_FIT_C4)
                .contains(quantity)) {
            return Digits.signed((now - before.value()) / before.sigma(), 1) + "σ";
        }
        double percent = 100 * (now - before.value()) / Math.abs(before.value());
        return Digits.signed(percent, Math.abs(percent) < 1 ? 2 : Math.abs(percent) < 100 ? 1 : 0) + "%";
    }

    /** Whether a result has moved by more than its sigma. */
    boolean shiftMatters(Quantity quantity) {
        return automatic
                .map(quantity::of)
                .filter(before -> Math.abs(of(quantity).value() - before.value()) > before.sigma())
                .isPresent();
    }
}
