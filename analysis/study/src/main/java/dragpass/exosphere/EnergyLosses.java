package dragpass.exosphere;

import dragpass.energy.EnergyBalance;
import dragpass.reduction.PassResult;
import dragpass.session.ExosphereChoices;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The energy method across a study, under the session's assumptions. */
public final class EnergyLosses {
    private EnergyLosses() {}

    /** Of every kept pass whose loss of energy navigation has measured. */
    public static List<EnergyBalance> of(Subject subject) {
        ExosphereChoices.Energy choices = subject.session().exosphere().energy();
        List<Outcome> kept = subject.study().kept();
        return subject.memo().get("energy losses", List.of(kept, choices), () -> {
            Map<Integer, Known> known = subject.memo().get("energy balances", choices, ConcurrentHashMap::new);
            return kept.stream()
                    .map(Outcome::result)
                    .filter(Objects::nonNull)
                    .flatMap(result -> known
                            .compute(
                                    result.number(),
                                    (pass, before) ->
                                            before != null && before.result().equals(result)
                                                    ? before
                                                    : new Known(result, of(result, choices)))
                            .balance()
                            .stream())
                    .toList();
        });
    }

    public static Optional<EnergyBalance> of(PassResult result, ExosphereChoices.Energy choices) {
        return Optional.ofNullable(result.tracked())
                .map(tracked -> EnergyBalance.of(
                        result.number(),
                        tracked,
                        result.periapsisFit(),
                        choices.assumedScaleHeightKm(),
                        choices.lossSigmaPercent()));
    }

    /** Kept for each pass, so that moving one pass's window solves that pass alone. */
    private record Known(PassResult result, Optional<EnergyBalance> balance) {}
}
