package dragpass.study;

import dragpass.api.Internal;
import dragpass.mars.Elements;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.reduction.Choices;
import dragpass.reduction.Settings;
import dragpass.session.Acceptance;
import dragpass.session.ChoiceWords;
import dragpass.session.PassEntry;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Keeps the numbers of a pass as it is accepted, and tells when they no longer hold. */
@Internal
public final class Acceptances {
    /** Every new pass moves the calibration a little. Less than this would not change a verdict. */
    private static final double CALIBRATION_SIGMAS = 0.25;

    private record Judged(Outcome outcome, PassEntry entry, Optional<Revision> revision) {}

    private final Workbook workbook;
    private final Session session;
    private final Map<Integer, Judged> judged;

    public Acceptances(Subject subject) {
        workbook = subject.workbook();
        session = subject.session();
        judged = subject.memo().get("revisions", "", ConcurrentHashMap::new);
    }

    /** The session with these passes accepted as they now are. */
    public Session accept(Collection<Integer> passes) {
        return session.withEntries(passes.stream()
                .collect(Collectors.toMap(
                        pass -> pass, pass -> session.entry(pass).acceptedAs(now(pass)))));
    }

    /**
     * A session of format 1 kept no numbers. Its accepted passes take the present ones, unless their files have changed.
     * The change can be made to any session, and touches only a pass that still lacks them.
     */
    public UnaryOperator<Session> completion(Set<Integer> altered) {
        Map<Integer, Acceptance> found = new HashMap<>();
        session.passes().forEach((pass, entry) -> {
            if (lacksNumbers(entry)) {
                Optional.ofNullable(altered.contains(pass) ? Acceptance.OUTDATED : now(pass))
                        .ifPresent(numbers -> found.put(pass, numbers));
            }
        });
        return other -> found.isEmpty()
                ? other
                : other.withEntries(found.keySet().stream()
                        .filter(pass -> lacksNumbers(other.entry(pass)))
                        .collect(Collectors.toMap(
                                pass -> pass, pass -> other.entry(pass).acceptedAs(found.get(pass)))));
    }

    private static boolean lacksNumbers(PassEntry entry) {
        return entry.review() == Review.ACCEPTED && entry.accepted() == null;
    }

    /** Null for a pass that gives no result. */
    private @Nullable Acceptance now(int pass) {
        return workbook.outcome(session, pass)
                .map(outcome -> {
                    SortedMap<String, Acceptance.Value> numbers = new TreeMap<>();
                    for (Quantity quantity : Shift.JUDGED) {
                        Estimate number = quantity.of(outcome);
                        if (Double.isFinite(number.value())) {
                            numbers.put(
                                    quantity.column(),
                                    new Acceptance.Value(
                                            rounded(number.value()),
                                            Double.isFinite(number.sigma()) ? rounded(number.sigma()) : null));
                        }
                    }
                    return new Acceptance(data(outcome), choices(pass), numbers);
                })
                .orElse(null);
    }

    /** Present if the pass is accepted, and its numbers are no longer those that were accepted. */
    @SuppressWarnings("ReferenceEquality") // An outcome stays one object while its pass and choices do.
    public Optional<Revision> revision(Outcome outcome) {
        PassEntry entry = session.entry(outcome.pass());
        Acceptance then = entry.accepted();
        if (then == null) {
            return Optional.empty();
        }
        Judged last = judged.get(outcome.pass());
        if (last == null || last.outcome() != outcome || !last.entry().equals(entry)) {
            last = new Judged(outcome, entry, since(then, outcome));
            judged.put(outcome.pass(), last);
        }
        return last.revision();
    }

    private Optional<Revision> since(Acceptance then, Outcome outcome) {
        if (then.equals(Acceptance.OUTDATED)) {
            return Optional.of(
                    new Revision("its file has changed; the session did not keep the old numbers", List.of()));
        }
        List<Shift> shifts = Shift.JUDGED.stream()
                .map(quantity -> new Shift(quantity, then.number(quantity.column()), quantity.of(outcome)))
                .filter(Shift::shows)
                .sorted(Comparator.comparingDouble(Shift::size).reversed())
                .toList();
        if (shifts.isEmpty()) {
            return Optional.empty();
        }
        List<String> causes = new ArrayList<>();
        if (!then.data().equals(data(outcome))) {
            causes.add("its data has changed");
        }
        if (!then.choices().equals(choices(outcome.pass()))) {
            causes.add("its windows or settings have changed");
        }
        if (causes.isEmpty() && shifts.get(0).size() >= CALIBRATION_SIGMAS) {
            causes.add("the calibration, the spacecraft's description or DragPass has changed");
        }
        return causes.isEmpty() ? Optional.empty() : Optional.of(new Revision(String.join(" and ", causes), shifts));
    }

    private String choices(int pass) {
        return String.join(
                "; ",
                ChoiceWords.against(
                        session.entry(pass).choices(), session.settingsOf(pass), Choices.AUTOMATIC, Settings.DEFAULT));
    }

    /** Of the numbers as they were read, so that saving the file in another form changes nothing. */
    private static String data(Outcome outcome) {
        List<Samples> series = new ArrayList<>();
        Pass pass = outcome.result() == null ? null : outcome.result().pass();
        if (pass instanceof RawPass raw) {
            Elements orbit = raw.orbit().elements();
            series.add(Samples.of(raw.massKg(), raw.periapsis().ttDays(), orbit.periodS(), orbit.eccentricity()));
            IntStream.range(0, 3)
                    .mapToObj(raw.telemetry().accelerationMS2()::axis)
                    .forEach(series::add);
        } else if (pass instanceof ProfilePass profile) {
            series.addAll(
                    List.of(profile.density().densityKgKm3(), profile.track().altitudeKm()));
        } else {
            series.add(Samples.of(
                    outcome.point().densityKgKm3().value(),
                    outcome.point().scaleHeightKm().value()));
        }
        return Integer.toHexString(series.stream()
                .map(values -> Arrays.hashCode(values.toArray()))
                .toList()
                .hashCode());
    }

    private static double rounded(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(9)).doubleValue();
    }
}
