package dragpass.study;

import dragpass.reduction.PassResult;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The results that saturation, or a gap at the peak, can leave with only a lower bound. */
final class LowerBounds {
    private LowerBounds() {}

    static Optional<ToDoubleFunction<PassResult>> of(Quantity quantity) {
        return switch (quantity) {
            case DENSITY -> Optional.of(result -> result.loads().atLeast().periapsisDensityKgKm3());
            case MAX_DENSITY -> Optional.of(result -> result.loads().atLeast().maxDensityKgKm3());
            case DELTA_V -> Optional.of(result -> result.loads().atLeast().deltaVMS());
            case DYNAMIC_PRESSURE ->
                Optional.of(result -> result.loads().atLeast().dynamicPressurePa());
            case HEAT_FLUX -> Optional.of(result -> result.loads().atLeast().heatFluxWCm2());
            default -> Optional.empty();
        };
    }
}
