package dragpass.field;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reducer;
import dragpass.session.FieldChoices;
import dragpass.study.Outcome;
import dragpass.study.Slow;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The field of a session, fitted to the passes that are kept and remembered while they stay the same. */
@Internal
public final class Fields {
    /** Fewer rows of a series cannot tell the field from their own weather. */
    private static final int FEWEST_ROWS = 3;

    private Fields() {}

    /**
     * That of ln density.
     *
     * @throws InputException if the passes cannot give one, with the reason
     */
    public static Slow<Field> density(Subject subject) {
        if (!(subject.progress() instanceof Slow.Runner) && subject.workbook().stale(subject.session()) > 1) {
            // Reduced once, for the study and the soundings together.
            subject.workbook()
                    .study(
                            subject.session(),
                            subject.progress(),
                            each -> soundings(
                                    subject,
                                    each.result(),
                                    () -> Soundings.of(each.result(), each.density(), each.track())));
        }
        List<Outcome> kept = subject.study().kept();
        FieldChoices choices = subject.session().campaign().field();
        double molecularMassDa = subject.session().settings().molecularMassDa();
        return Slow.get(subject, "field", List.of(kept, choices, molecularMassDa), patient -> {
            if (kept.isEmpty()) {
                throw new InputException(
                        patient.workbook().numbers().isEmpty()
                                ? "This input has no passes to make a field from."
                                : "Every pass is rejected or could not be reduced, so there is no field.");
            }
            List<String> notes = new ArrayList<>();
            List<Sounding> soundings =
                    kept.get(0).result() == null ? rows(kept, notes) : profiles(patient, kept, notes);
            return new Field(
                    soundings,
                    Baseline.of(soundings, scaleHeightKm(kept)),
                    choices,
                    molecularMassDa,
                    notes,
                    patient.progress());
        });
    }

    /**
     * That of the logarithm of the ripples' strength, as a fraction, at whatever altitude the tracks had.
     *
     * @throws InputException if no track shows any
     */
    public static Slow<Field> ripples(Subject subject) {
        List<Outcome> kept = subject.study().kept();
        return Slow.get(subject, "ripple field", kept, patient -> {
            List<Sounding> soundings = inOrder(kept.stream()
                    .flatMap(outcome -> Stream.ofNullable(outcome.result()))
                    .flatMap(result -> Soundings.ofRipples(result).stream()));
            if (soundings.size() < FEWEST_ROWS) {
                throw new InputException("No track shows ripples clear of the noise.");
            }
            return new Field(
                    soundings,
                    Baseline.flat(soundings),
                    FieldChoices.LEARNED,
                    Double.NaN,
                    List.of(),
                    patient.progress());
        });
    }

    /** The field as a predictor of the next pass. */
    public static Slow<FieldForecaster> forecaster(Subject subject) {
        List<Outcome> kept = subject.study().kept();
        FieldChoices choices = subject.session().campaign().field();
        return Slow.get(
                subject,
                "field forecasts",
                List.of(kept, choices),
                patient -> new FieldForecaster(kept, choices, patient.progress()));
    }

    /** The median of those that are well measured; NaN if none is. */
    static double scaleHeightKm(List<Outcome> outcomes) {
        return Samples.from(outcomes, outcome -> {
                    Estimate own = outcome.point().scaleHeightKm();
                    return own.value() > 0 && !(own.sigma() > 0.25 * own.value()) ? own.value() : Double.NaN;
                })
                .median();
    }

    private static List<Sounding> rows(List<Outcome> kept, List<String> notes) {
        List<Sounding> measured = inOrder(kept.stream().flatMap(outcome -> Soundings.of(outcome.point()).stream()));
        note(notes, kept.size() - measured.size(), "without an altitude and a density clear of zero");
        List<Sounding> placed = placed(measured);
        note(notes, measured.size() - placed.size(), "without the latitude that the others have");
        List<Sounding> sound = new Rows(placed, false).withoutStrays();
        note(notes, placed.size() - sound.size(), "with a density over 20 times above or below its neighbours'");
        if (sound.size() < FEWEST_ROWS) {
            throw new InputException("A field needs at least " + FEWEST_ROWS
                    + " rows with an altitude and a positive density, and this series has " + sound.size() + ".");
        }
        return new Rows(sound, false).withRoughness();
    }

    /** Those with a latitude, unless none has one. */
    static List<Sounding> placed(List<Sounding> soundings) {
        List<Sounding> placed = soundings.stream()
                .filter(each -> !Double.isNaN(each.site().latitudeDeg()))
                .toList();
        return placed.isEmpty() ? soundings : placed;
    }

    private static List<Sounding> profiles(Subject subject, List<Outcome> kept, List<String> notes) {
        AtomicInteger done = new AtomicInteger();
        List<List<Sounding>> byPass = kept.parallelStream()
                .map(outcome -> {
                    subject.progress().step("Gathering profiles for the field", done.getAndIncrement(), kept.size());
                    PassResult result = Objects.requireNonNull(outcome.result());
                    return soundings(subject, result, () -> afresh(subject, result));
                })
                .toList();
        note(
                notes,
                byPass.stream().filter(List::isEmpty).count(),
                "with no density clear of the noise at a known place");
        List<Sounding> all = inOrder(byPass.stream().flatMap(List::stream));
        if (all.isEmpty()) {
            throw new InputException(
                    "No pass has a density clear of the noise at a known place, so there is no field.");
        }
        return all;
    }

    /** A result keeps only the clear part of its profile, and none of its bias's error. */
    private static List<Sounding> afresh(Subject subject, PassResult result) {
        Reducer reducer = subject.workbook().reducerAside(subject.session(), result.number());
        return Soundings.of(
                result,
                reducer.profile(subject.session().entry(result.number()).choices()),
                reducer.geometry().track());
    }

    private static List<Sounding> soundings(Subject subject, PassResult result, Supplier<List<Sounding>> work) {
        int pass = result.number();
        Object key = List.of(
                result.periapsisFit(),
                subject.calibration(),
                subject.session().settingsOf(pass),
                subject.session().entry(pass).choices());
        return subject.memo().get("field soundings " + pass, key, work);
    }

    static List<Sounding> inOrder(Stream<Sounding> soundings) {
        return soundings
                .sorted(Comparator.comparingDouble(each -> each.site().day()))
                .toList();
    }

    private static void note(List<String> notes, long count, String why) {
        if (count > 0) {
            notes.add("The field leaves out " + Words.count(count, "pass", "passes") + " " + why + ".");
        }
    }
}
