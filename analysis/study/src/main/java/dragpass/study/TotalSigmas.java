package dragpass.study;

import dragpass.budget.Systematics;
import dragpass.numeric.Estimate;
import dragpass.reduction.PassResult;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Which quantities have a total sigma, and by which rule. */
final class TotalSigmas {

    private TotalSigmas() {}

    static Optional<Function<PassResult, Estimate>> of(Quantity quantity) {
        return switch (quantity) {
            case DENSITY -> rule(PassResult::periapsisFit, Systematics::densityKgKm3);
            case SCALE_HEIGHT -> rule(PassResult::periapsisFit, Systematics::scaleHeightKm);
            case TEMPERATURE -> rule(PassResult::periapsisFit, Systematics::temperatureK);
            case GRADIENT_FIT_DENSITY -> rule(PassResult::gradientFit, Systematics::densityKgKm3);
            case GRADIENT_FIT_SCALE_HEIGHT -> rule(PassResult::gradientFit, Systematics::scaleHeightKm);
            case INBOUND_DENSITY -> rule(result -> result.inbound().fit(), Systematics::densityKgKm3);
            case INBOUND_SCALE_HEIGHT -> rule(result -> result.inbound().fit(), Systematics::scaleHeightKm);
            case INBOUND_TEMPERATURE -> rule(result -> result.inbound().fit(), Systematics::temperatureK);
            case OUTBOUND_DENSITY -> rule(result -> result.outbound().fit(), Systematics::densityKgKm3);
            case OUTBOUND_SCALE_HEIGHT -> rule(result -> result.outbound().fit(), Systematics::scaleHeightKm);
            case OUTBOUND_TEMPERATURE -> rule(result -> result.outbound().fit(), Systematics::temperatureK);
            case MAX_DENSITY -> rule(PassResult::loads, Systematics::maxDensityKgKm3);
            case DYNAMIC_PRESSURE -> rule(PassResult::loads, Systematics::dynamicPressurePa);
            case HEAT_FLUX -> rule(PassResult::loads, Systematics::heatFluxWCm2);
            case DELTA_V -> rule(PassResult::loads, Systematics::deltaVMS);
            default -> Optional.empty();
        };
    }

    private static <T> Optional<Function<PassResult, Estimate>> rule(
            Function<PassResult, T> part, BiFunction<Systematics, T, Estimate> total) {
        return Optional.of(result -> total.apply(result.systematics(), part.apply(result)));
    }
}
