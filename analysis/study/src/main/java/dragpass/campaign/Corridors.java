package dragpass.campaign;

import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.telemetry.Phase;
import dragpass.time.Epoch;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The corridor in force at each time: the analyst's if one is chosen, and otherwise the campaign's. None is guessed. */
record Corridors(@Nullable Corridor chosen, List<Phase> phases) {
    Optional<Corridor> at(Epoch epoch) {
        return Optional.ofNullable(chosen).or(() -> phaseAt(epoch).flatMap(Corridors::of));
    }

    /** The sentence that gives the limits at a time that has them, and says whose they are. */
    String describe(Epoch epoch, DensityUnit unit) {
        Optional<Phase> phase = phaseAt(epoch).filter(each -> of(each).isPresent());
        String whose = phase.map(each -> chosen == null
                        ? ", as the campaign declares" + named(each) + " from "
                                + each.from().utcDate()
                        : ", as chosen in place of the campaign's" + named(each) + " ("
                                + limits(of(each).orElseThrow(), unit) + ")")
                .orElse(", as chosen");
        return "The corridor is " + limits(at(epoch).orElseThrow(), unit) + whose + ".";
    }

    private Optional<Phase> phaseAt(Epoch epoch) {
        return phases.stream()
                .filter(phase -> phase.from().compareTo(epoch) <= 0)
                .reduce((earlier, later) -> later);
    }

    private static Optional<Corridor> of(Phase phase) {
        return Optional.ofNullable(phase.densityKgKm3())
                .map(limits -> new Corridor(Corridor.Measure.DENSITY, limits))
                .or(() -> Optional.ofNullable(phase.heatFluxWCm2())
                        .map(limits -> new Corridor(Corridor.Measure.HEAT_FLUX, limits)));
    }

    private static String named(Phase phase) {
        return phase.name().isEmpty() ? "" : " for “" + phase.name() + "”";
    }

    private static String limits(Corridor corridor, DensityUnit unit) {
        Levels levels = new Levels(corridor.measure(), unit);
        return levels.range(corridor.limits()) + " " + levels.unit() + " of " + levels.name();
    }
}
