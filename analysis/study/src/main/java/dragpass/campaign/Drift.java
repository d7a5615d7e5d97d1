package dragpass.campaign;

import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.Optional;

/**
 * How the crest of one wave moves through a run of fits.
 *
 * @param rateDegDay eastward; unknown unless the crest keeps to a straight line
 * @param crestDeg on that line at {@code days.from()}
 * @param fits those in which the wave is significant
 */
public record Drift(int wave, Motion motion, Estimate rateDegDay, double crestDeg, Range days, int fits) {
    private static final int FEWEST_FITS = 4;
    private static final double NOISE_POWER = 2.5;

    /** Of phase, in degrees of the wave's own cycle. */
    private static final double MOST_SCATTER_DEG = 45;

    /** The verdict. */
    public enum Motion {
        STATIONARY,
        DRIFTING,
        UNSTEADY,
        UNDETECTED
    }

    /** Takes fits in order of time. */
    public static Drift of(List<WaveFit> all, int wave) {
        List<WaveFit> fits = all.stream()
                .filter(fit -> fit.wave(wave).filter(WaveFit.Wave::significant).isPresent())
                .toList();
        Samples day = Samples.from(fits, WaveFit::day);
        double fitDays = fits.stream()
                .mapToDouble(fit -> fit.points().spanDays())
                .average()
                .orElse(0);
        if (fits.size() < FEWEST_FITS || day.last() - day.first() < fitDays || !standsOut(all, wave, fitDays)) {
            return new Drift(wave, Motion.UNDETECTED, Estimate.UNKNOWN, Double.NaN, new Range(0, 0), fits.size());
        }
        Range days = new Range(day.min(), day.max());
        Samples elapsed = day.map(each -> each - days.from());
        double shared = Math.max(1, fitDays * (fits.size() - 1) / days.length());
        Optional<Regression> line = Regression.of(
                elapsed,
                unwrapped(
                        day,
                        Samples.from(
                                fits,
                                fit -> fit.waves().get(wave - 1).phaseDeg().value()),
                        360.0 / wave),
                shared);
        if (line.isEmpty() || wave * line.get().residualRms() > MOST_SCATTER_DEG) {
            return new Drift(wave, Motion.UNSTEADY, Estimate.UNKNOWN, Double.NaN, days, fits.size());
        }
        // A few overlapping fits can lie on a line more closely than their own errors warrant.
        double phaseSigmaDeg = Samples.from(
                        fits, fit -> fit.waves().get(wave - 1).phaseDeg().sigma())
                .median();
        double leastSigma = phaseSigmaDeg * Math.sqrt(12 * shared / fits.size()) / days.length();
        Estimate rate = new Estimate(
                line.get().slope().value(),
                Math.max(leastSigma, line.get().slope().sigma()));
        return new Drift(
                wave,
                Math.abs(rate.value()) > 2 * rate.sigma() ? Motion.DRIFTING : Motion.STATIONARY,
                rate,
                line.get().intercept(),
                days,
                fits.size());
    }

    /**
     * Noise alone makes one fit in seven significant, and its phase can then seem to drift. It gives (amplitude / sigma)² a mean
     * and a standard deviation of a little over 2, and fits that overlap count as one.
     */
    private static boolean standsOut(List<WaveFit> all, int wave, double fitDays) {
        Samples power = Samples.from(
                all,
                fit -> fit.wave(wave)
                        .map(each -> Math.min(
                                1e6,
                                Math.pow(
                                        each.amplitude().value()
                                                / each.amplitude().sigma(),
                                        2)))
                        .orElse(Double.NaN));
        double independent = Math.max(1, (double) power.finite().count() / Math.max(1, fitDays));
        return power.finite().average().orElse(0) > NOISE_POWER * (1 + 3 / Math.sqrt(independent));
    }

    /** Each step is taken the way round that is nearest to the median rate. */
    private static Samples unwrapped(Samples day, Samples crestDeg, double periodDeg) {
        double median = Samples.generate(
                        day.size() - 1,
                        i -> Angles.turn(crestDeg.get(i), crestDeg.get(i + 1), periodDeg)
                                / (day.get(i + 1) - day.get(i)))
                .median();
        double[] unwrapped = crestDeg.toArray();
        for (int i = 1; i < unwrapped.length; i++) {
            double expected = unwrapped[i - 1] + median * (day.get(i) - day.get(i - 1));
            unwrapped[i] = expected + Angles.turn(expected, crestDeg.get(i), periodDeg);
        }
        return Samples.of(unwrapped);
    }

    double steadyRateDegDay() {
        return motion == Motion.DRIFTING ? rateDegDay.value() : 0;
    }

    public String describe() {
        return "Wave " + wave
                + switch (motion) {
                    case DRIFTING ->
                        " drifts " + (rateDegDay.value() > 0 ? "east" : "west") + " at "
                                + Digits.withSigma(rateDegDay.times(Math.signum(rateDegDay.value()))) + "° a day";
                    case STATIONARY -> " is stationary within its error (" + Digits.withSigma(rateDegDay) + "° a day)";
                    case UNSTEADY -> " keeps to no steady drift over this range";
                    case UNDETECTED -> " is too weak, or in too few fits, to give a drift";
                };
    }
}
