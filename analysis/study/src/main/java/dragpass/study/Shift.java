package dragpass.study;

import dragpass.api.Internal;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.session.DensityUnit;
import java.util.List;
import java.util.stream.DoubleStream;

/** One result of a pass, as it was in one reduction and as it is in another. */
@Internal
public record Shift(Quantity quantity, Estimate from, Estimate to) {
    /** The results that a verdict on a pass rests on. */
    public static final List<Quantity> JUDGED = List.of(
            Quantity.DENSITY,
            Quantity.SCALE_HEIGHT,
            Quantity.TEMPERATURE,
            Quantity.DELTA_V,
            Quantity.HEAT_FLUX,
            Quantity.BIAS,
            Quantity.INBOUND_DENSITY,
            Quantity.INBOUND_SCALE_HEIGHT,
            Quantity.OUTBOUND_DENSITY,
            Quantity.OUTBOUND_SCALE_HEIGHT);

    /** A change below this does not reach the digits that are shown. */
    private static final double UNSEEN_SIGMAS = 0.005;

    /** The two come from the same samples, so their errors do not add: the change is in the smaller sigma. */
    public double sigmas() {
        return (to.value() - from.value()) / sigma();
    }

    private double sigma() {
        return DoubleStream.of(from.sigma(), to.sigma())
                .filter(sigma -> sigma > 0)
                .min()
                .orElse(Double.NaN);
    }

    /** How far the value or its sigma has moved, in sigmas; infinite where either has come or gone. */
    public double size() {
        if (Double.isNaN(from.value()) != Double.isNaN(to.value())
                || Double.isNaN(from.sigma()) != Double.isNaN(to.sigma())) {
            return Double.POSITIVE_INFINITY;
        }
        if (Double.isNaN(from.value())) {
            return 0;
        }
        return Double.isNaN(sigma())
                // A number without a sigma is taken as good to 1%.
                ? (to.value() == from.value() ? 0 : 100 * Math.abs(to.value() / from.value() - 1))
                : Math.max(Math.abs(sigmas()), Math.abs(to.sigma() - from.sigma()) / sigma());
    }

    public boolean shows() {
        return size() >= UNSEEN_SIGMAS;
    }

    /** Such as "+1.3σ"; empty where there is no sigma to measure by. */
    public String inSigmas() {
        return Double.isNaN(sigmas()) ? "" : Digits.signed(sigmas(), Math.abs(sigmas()) < 1 ? 2 : 1) + "σ";
    }

    /** Such as "Density from 61.2 ± 1.1 kg/km³ to 62.6 ± 1.1 kg/km³ (+1.3σ)". */
    public String describe() {
        return describe(DensityUnit.KG_KM3);
    }

    public String describe(DensityUnit unit) {
        return quantity.label() + " from " + words(from, unit) + " to " + words(to, unit)
                + (inSigmas().isEmpty() ? "" : " (" + inSigmas() + ")");
    }

    private String words(Estimate estimate, DensityUnit unit) {
        return Double.isNaN(estimate.value()) ? "none" : quantity.unit().describe(estimate, unit);
    }
}
