package dragpass.comparison;

import dragpass.density.Profile;
import dragpass.numeric.Samples;
import dragpass.reduction.Reduction;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.ProfilePass;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A reduced raw pass against the archive's own profile, matched by UTC so that no altitude datum comes into it. Both are
 * averaged over the same time, and every series is on the raw pass's samples.
 *
 * @param archivedKgKm3 the archive's least smoothed density
 * @param ratio ours over theirs, where both stand clear of the noise
 * @param widthS the time that the ratio averages
 */
public record ProfileComparison(ProfilePass profile, Samples archivedKgKm3, Samples ratio, double widthS) {
    private static final double LEAST_WIDTH_S = 7;
    private static final double CLEAR_SIGMAS = 5;

    public static Optional<ProfileComparison> of(Dataset data, Reduction reduction) {
        return Optional.ofNullable(data.extras().profiles().get(reduction.pass().number()))
                .map(profile -> of(profile, reduction));
    }

    private static ProfileComparison of(ProfilePass profile, Reduction reduction) {
        Profile ours = reduction.density();
        Samples timeS = ours.timeS();
        double aheadS = reduction.pass().periapsis().secondsAfter(profile.periapsis());
        Samples theirs = timeS.map(t -> at(profile, t + aheadS));
        boolean presmoothed = profile.density().widthS() > 1.5 * ours.intervalS();
        double widthS = presmoothed ? profile.density().widthS() : LEAST_WIDTH_S;
        int reach = (int) Math.round((widthS / ours.intervalS() - 1) / 2);
        Samples ratio = Samples.generate(timeS.size(), i -> {
            if (i < reach
                    || i + reach >= timeS.size()
                    || timeS.get(i + reach) - timeS.get(i - reach) > (2 * reach + 0.5) * ours.intervalS()) {
                return Double.NaN;
            }
            double archived = presmoothed ? theirs.get(i) : mean(theirs, i, reach);
            return archived > CLEAR_SIGMAS * ours.sigmaAt(i) / Math.sqrt(2 * reach + 1.0)
                    ? mean(ours.densityKgKm3(), i, reach) / archived
                    : Double.NaN;
        });
        return new ProfileComparison(profile, theirs, ratio, widthS);
    }

    private static double mean(Samples values, int centre, int reach) {
        return IntStream.rangeClosed(centre - reach, centre + reach)
                .mapToDouble(values::get)
                .average()
                .orElseThrow();
    }

    private static double at(ProfilePass profile, double timeS) {
        Samples ownS = profile.timeS();
        int nearest = ownS.nearestIndex(timeS);
        double offS = Math.abs(ownS.get(nearest) - timeS);
        return offS < 1e-3
                ? profile.density().densityKgKm3().get(nearest)
                : offS > 0.75 * profile.intervalS() || timeS < ownS.first() || timeS > ownS.last()
                        ? Double.NaN
                        : ownS.interpolate(profile.density().densityKgKm3(), timeS);
    }
}
