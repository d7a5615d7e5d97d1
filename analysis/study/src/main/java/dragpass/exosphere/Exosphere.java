package dragpass.exosphere;

import dragpass.api.Internal;
import dragpass.atmosphere.SolarFlux;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.ExosphereChoices;
import dragpass.study.Subject;
import dragpass.telemetry.DensityPoint;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A density series at one altitude, beside Stewart's model and the solar flux (Mazarico, exosphere paper, section 4).
 *
 * @param soundings in order of time
 * @param trialsKm the least and greatest scale height of the crossing profiles
 * @param ofArcs whether the rows are orbit fits rather than passes
 * @param remarks which rows were left out, and what else the reader should know
 */
public record Exosphere(
        double referenceKm,
        List<Sounding> soundings,
        Range trialsKm,
        boolean ofArcs,
        int leftOut,
        List<String> remarks) {
    private static final double ROUNDING_KM = 5;
    private static final double EXOBASE_KM = 200;
    private static final Range EXOSPHERE_TRIALS_KM = new Range(30, 90);
    private static final Range AEROBRAKING_TRIALS_KM = new Range(4, 15);

    public Exosphere {
        soundings = List.copyOf(soundings);
        remarks = List.copyOf(remarks);
    }

    /**
     * Of the session's orbit fits if it has any, and otherwise of its kept passes or rows.
     *
     * @throws InputException if the solar file cannot be read
     */
    public static Exosphere of(Subject subject) {
        Series series = Series.of(subject);
        ExosphereChoices choices = subject.session().exosphere();
        return subject.memo().get("exosphere", List.of(series, choices), () -> {
            ExosphereChoices.Flux source = choices.flux();
            Path file = source.file();
            SolarFlux flux = file == null
                    ? SolarFlux.constant(source.constantSfu())
                    : subject.memo().get("solar flux", file, () -> SolarFlux.read(file));
            return of(series, choices, flux);
        });
    }

    static Exosphere of(Series series, ExosphereChoices choices, SolarFlux asRead) {
        List<DensityPoint> inSpan = series.points().stream()
                .filter(point -> choices.rhythm().includes(point.epoch().utcDate()))
                .sorted(Comparator.comparing(DensityPoint::epoch))
                .toList();
        List<DensityPoint> known = inSpan.stream()
                .filter(point -> Double.isFinite(
                        point.densityKgKm3().value() + point.place().altitudeKm()))
                .toList();
        double referenceKm = Objects.requireNonNullElseGet(choices.level().altitudeKm(), () -> usualAltitudeKm(known));
        SolarFlux calm = asRead.withoutBursts();
        Sounder sounder = new Sounder(choices, choices.flux().rejectBursts() ? calm : asRead, referenceKm);
        Samples folds =
                Samples.from(known, point -> Math.abs(sounder.folds(point).value()));
        double reach = choices.level().reachScaleHeights();
        List<DensityPoint> near = Arrays.stream(folds.indices(i -> folds.get(i) <= reach))
                .mapToObj(known::get)
                .toList();
        Range trialsKm = Objects.requireNonNullElse(
                choices.heights().trialsKm(), referenceKm >= EXOBASE_KM ? EXOSPHERE_TRIALS_KM : AEROBRAKING_TRIALS_KM);
        List<Estimate> gradientsKm =
                Gradient.scaleHeightsKm(near, choices.rhythm().runningMeanDays());
        boolean measured = series.measuresScaleHeights();
        List<Sounding> soundings = IntStream.range(0, near.size())
                .mapToObj(i -> {
                    DensityPoint point = near.get(i);
                    return sounder.sound(
                            point,
                            new Sounding.Heights(
                                    measured ? point.scaleHeightKm() : Estimate.UNKNOWN,
                                    gradientsKm.get(i),
                                    Crossing.scaleHeightKm(series.paths().get(point.pass()), trialsKm)));
                })
                .toList();

        List<String> remarks = new ArrayList<>();
        remark(remarks, inSpan.size() - known.size(), "row", "left out: no density");
        remark(
                remarks,
                folds.indices(i -> folds.get(i) > reach).length,
                "row",
                "left out: over " + Digits.significant(reach, 2) + " scale heights from " + Digits.fixed(referenceKm, 0)
                        + " km");
        remark(
                remarks,
                known.stream().filter(point -> !asRead.covers(point.epoch())).count(),
                "row",
                "outside the solar file's observations");
        remark(
                remarks,
                near.stream()
                        .filter(point -> Sounder.isBelowModel(point, referenceKm))
                        .count(),
                "row",
                "not compared with Stewart's model, which starts above " + Digits.fixed(referenceKm, 0) + " km");
        remark(
                remarks,
                bursts(near, asRead, calm),
                "day",
                choices.flux().rejectBursts()
                        ? "with a radio burst replaced in F10.7"
                        : "with a radio burst kept in F10.7");
        return new Exosphere(referenceKm, soundings, trialsKm, series.ofArcs(), inSpan.size() - near.size(), remarks);
    }

    /** If so, a scale height gives the temperature where it was measured, which is less than the exospheric one. */
    public boolean isBelowExobase() {
        return referenceKm < EXOBASE_KM;
    }

    /** Whether Stewart's model starts above the reference altitude on the day of every row. */
    @Internal
    public boolean isBelowModel() {
        return soundings.stream().allMatch(row -> Sounder.isBelowModel(row.point(), referenceKm));
    }

    public Samples each(ToDoubleFunction<Sounding> value) {
        return Samples.from(soundings, value);
    }

    /** A series at one altitude stays there. */
    private static double usualAltitudeKm(List<DensityPoint> points) {
        Samples altitudesKm = Samples.from(points, point -> point.place().altitudeKm());
        return altitudesKm.min() == altitudesKm.max()
                ? altitudesKm.first()
                : ROUNDING_KM * Math.rint(altitudesKm.median() / ROUNDING_KM);
    }

    private static long bursts(List<DensityPoint> points, SolarFlux asRead, SolarFlux calm) {
        if (points.isEmpty()) {
            return 0;
        }
        LocalDate first = dayAtEarth(points.get(0).epoch());
        LocalDate last = dayAtEarth(points.get(points.size() - 1).epoch());
        return last.isBefore(first)
                ? 0
                : first.datesUntil(last.plusDays(1))
                        .filter(day -> asRead.dailySfu(day) > calm.dailySfu(day))
                        .count();
    }

    private static LocalDate dayAtEarth(Epoch epoch) {
        return epoch.plusSeconds(-SolarFlux.lagDays(epoch) * Epoch.DAY_S).utcDate();
    }

    private static void remark(List<String> remarks, long count, String thing, String what) {
        if (count > 0) {
            remarks.add(Words.count(count, thing, thing + "s") + " " + what);
        }
    }
}
