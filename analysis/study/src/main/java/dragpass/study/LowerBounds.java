package dragpass.study;

import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The results that saturation, or a gap at the peak, can leave with only a lower bound. */
final class LowerBounds {
    private LowerBounds() {}

    static Optional<ToDoubleFunction<PassResult>> of(Quantity quantity) {
        return switch (quantity) {
            // Saturation that hides the periapsis fit is saturation at periapsis.
            case DENSITY ->
                Optional.of(result -> result.flags().contains(Flag.SATURATED)
                        ? result.loads().atLeast().maxDensityKgKm3()
                        : Double.NaN);
            case MAX_DENSITY -> Optional.of(result -> result.loads().atLeast().maxDensityKgKm3());
            case DELTA_V -> Optional.of(result -> result.loads().atLeast().deltaVMS());
            case DYNAMIC_PRESSURE ->
                Optional.of(result -> result.loads().atLeast().dynamicPressurePa());
            case HEAT_FLUX -> Optional.of(result -> result.loads().atLeast().heatFluxWCm2());
            default -> Optional.empty();
        };
    }
}
