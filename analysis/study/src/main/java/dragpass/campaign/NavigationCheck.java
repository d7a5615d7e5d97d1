package dragpass.campaign;

import dragpass.numeric.Samples;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import java.util.List;

/** Accelerometer ΔV against navigation's, over the passes that have both (Odyssey paper, Fig. 15; MAVEN paper, Fig. 9). */
public record NavigationCheck(int passes, double meanPercent, double rmsPercent, double meanRatio) {
    public static NavigationCheck of(List<Outcome> outcomes) {
        Samples percent = Samples.from(
                outcomes, outcome -> Quantity.NAV_DIFFERENCE.of(outcome).value());
        return new NavigationCheck(
                (int) percent.finite().count(),
                percent.finite().average().orElse(Double.NaN),
                Math.sqrt(percent.finite().map(each -> each * each).average().orElse(Double.NaN)),
                Samples.from(outcomes, outcome -> Quantity.NAV_RATIO.of(outcome).value())
                        .finite()
                        .average()
                        .orElse(Double.NaN));
    }
}
