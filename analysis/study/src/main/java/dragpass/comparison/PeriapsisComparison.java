package dragpass.comparison;

import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.numeric.Samples;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Extras;
import dragpass.telemetry.NavigationEvent;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import dragpass.time.Epoch;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One periapsis against navigation and against the archive's profile. Each difference is ours minus theirs, and NaN where
 * there is nothing to compare with.
 */
public record PeriapsisComparison(
        int pass,
        double altitudeKm,
        double navigationAltitudeKm,
        double navigationTimeS,
        double profileAltitudeKm,
        double profileTimeS) {

    /** For every pass that has a counterpart. */
    public static List<PeriapsisComparison> of(Dataset data) {
        return Stream.concat(
                        data.passes().stream()
                                .map(pass -> of(data.extras(), pass.number(), pass.periapsis(), altitudeKm(pass))),
                        data.series().stream()
                                .map(point -> of(
                                        data.extras(),
                                        point.pass(),
                                        point.epoch(),
                                        point.place().altitudeKm())))
                .filter(row -> !Double.isNaN(row.navigationTimeS()) || !Double.isNaN(row.profileTimeS()))
                .toList();
    }

    private static PeriapsisComparison of(Extras extras, int pass, Epoch periapsis, double altitudeKm) {
        Optional<NavigationEvent> event = NavigationEvent.near(extras.navigation(), periapsis);
        Optional<ProfilePass> profile = Optional.ofNullable(extras.profiles().get(pass));
        return new PeriapsisComparison(
                pass,
                altitudeKm,
                event.map(found -> altitudeKm - found.place().altitudeKm()).orElse(Double.NaN),
                event.map(found -> periapsis.secondsAfter(found.periapsis())).orElse(Double.NaN),
                profile.map(found -> altitudeKm
                                - found.timeS()
                                        .interpolate(
                                                found.track().altitudeKm(), periapsis.secondsAfter(found.periapsis())))
                        .orElse(Double.NaN),
                profile.map(found -> periapsis.secondsAfter(found.periapsis())).orElse(Double.NaN));
    }

    private static double altitudeKm(Pass pass) {
        if (pass instanceof RawPass raw) {
            State state = raw.orbit()
                    .elements()
                    .periapsisState()
                    .rotated(raw.orbit().frame().toMarsEquator(raw.periapsis()));
            return Place.of(state.positionKm(), raw.periapsis().ttDays()).altitudeKm();
        }
        return pass.timeS().interpolate(((ProfilePass) pass).track().altitudeKm(), 0);
    }

    /** What would have to be added to the profiles' altitudes to match the raw passes, or else navigation; NaN if neither is open. */
    public static double profileShortfallKm(Dataset data) {
        List<PeriapsisComparison> rows = of(data);
        Set<Integer> archived = data.passes().stream()
                .filter(ProfilePass.class::isInstance)
                .map(Pass::number)
                .collect(Collectors.toSet());
        return Samples.from(
                        rows,
                        row -> archived.contains(row.pass()) ? -row.navigationAltitudeKm() : row.profileAltitudeKm())
                .median();
    }
}
