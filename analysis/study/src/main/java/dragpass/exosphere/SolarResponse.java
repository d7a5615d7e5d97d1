package dragpass.exosphere;

import dragpass.numeric.Samples;
import dragpass.session.ExosphereChoices;
import dragpass.study.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How a series follows the Sun (Mazarico, exosphere paper, sections 4.5 and 4.6). Each run has a value for each sounding.
 *
 * @param meanKgKm3 the running mean of density
 * @param residualPercent density about that mean
 * @param fluxResidualSfu the flux at Mars about its own running mean
 */
public record SolarResponse(
        Exosphere exosphere,
        ExosphereChoices.Rhythm rhythm,
        Samples days,
        Samples meanKgKm3,
        Samples residualPercent,
        Samples fluxResidualSfu) {
    /** None, one solar rotation as Mars sees it, and three. */
    public static final List<Integer> SMOOTHINGS_DAYS = List.of(0, 26, 78);

    /** Temperature against the flux at Mars, after both have been smoothed alike. */
    public record Heating(Samples fluxSfu, Samples temperatureK) {
        public Optional<Trend> trend() {
            return Trend.of(fluxSfu, temperatureK);
        }
    }

    public static SolarResponse of(Subject subject) {
        Exosphere exosphere = Exosphere.of(subject);
        ExosphereChoices.Rhythm rhythm = subject.session().exosphere().rhythm();
        return subject.memo().get("solar response", List.of(exosphere, rhythm), () -> of(exosphere, rhythm));
    }

    static SolarResponse of(Exosphere exosphere, ExosphereChoices.Rhythm rhythm) {
        Samples days = exosphere.each(Sounding::utcDays);
        Samples density = exosphere.each(sounding -> sounding.densityKgKm3().value());
        Samples flux = exosphere.each(Sounding::fluxSfu);
        Samples mean = RunningMean.of(days, density, rhythm.runningMeanDays());
        Samples meanFlux = RunningMean.of(days, flux, rhythm.runningMeanDays());
        return new SolarResponse(
                exosphere,
                rhythm,
                days,
                mean,
                Samples.generate(
                        days.size(), i -> mean.get(i) > 0 ? 100 * (density.get(i) / mean.get(i) - 1) : Double.NaN),
                Samples.generate(days.size(), i -> flux.get(i) - meanFlux.get(i)));
    }

    /** The density residual on the flux residual, in per cent for each solar flux unit. */
    public Optional<Trend> densityTrend() {
        return Trend.of(fluxResidualSfu, residualPercent);
    }

    public Heating heating(int smoothingDays) {
        Samples temperature = exosphere.each(sounding -> Double.isNaN(sounding.fluxSfu())
                ? Double.NaN
                : sounding.temperatureK().value());
        Samples flux = exosphere.each(Sounding::fluxSfu).where(i -> Double.isFinite(temperature.get(i)));
        return smoothingDays == 0
                ? new Heating(flux, temperature)
                : new Heating(
                        RunningMean.of(days, flux, smoothingDays), RunningMean.of(days, temperature, smoothingDays));
    }

    public Optional<Periodogram> densityPeriodogram() {
        return periodogram(residualPercent);
    }

    public Optional<Periodogram> fluxPeriodogram() {
        return periodogram(fluxResidualSfu);
    }

    /** Of daily means: the passes of one day are not independent trials of a period of weeks. */
    private Optional<Periodogram> periodogram(Samples values) {
        List<List<Integer>> byDay = List.copyOf(Arrays.stream(values.indices(i -> Double.isFinite(values.get(i))))
                .boxed()
                .collect(Collectors.groupingBy(i -> (long) Math.floor(days.get(i)), TreeMap::new, Collectors.toList()))
                .values());
        return Periodogram.of(
                Samples.from(byDay, rows -> mean(days, rows)),
                Samples.from(byDay, rows -> mean(values, rows)),
                rhythm.periodsDays());
    }

    private static double mean(Samples values, List<Integer> rows) {
        return rows.stream().mapToDouble(values::get).sum() / rows.size();
    }
}
