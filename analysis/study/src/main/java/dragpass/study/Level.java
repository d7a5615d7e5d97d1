package dragpass.study;

import dragpass.api.Internal;
import dragpass.fit.Fit;
import dragpass.mars.Place;
import dragpass.numeric.Angles;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.reduction.PassResult;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import dragpass.time.Epoch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/**
 * One leg's fit at a fixed altitude, with where and when the leg crossed it. Below the track's lowest point, that point
 * stands for the crossing.
 *
 * @param timeS from periapsis; NaN if the track does not reach so high, as then are the place and the local time
 */
@Internal
public record Level(PassResult result, Leg leg, Fit fit, double timeS, Place place, double localTimeH) {
    /** Each fit takes the samples within this of its altitude. */
    private static final double REACH_KM = 5;

    /** At 100, 110 ... 200 km, as far as the pass comes near them. */
    public static List<Level> of(PassResult result, Leg leg) {
        int[] outward = outward(result, leg);
        return result.levelsReached(leg).stream()
                .map(fit -> crossing(result, leg, outward, fit, fit.altitudeKm()))
                .toList();
    }

    /** At any altitude, from the nearest fit. */
    public static Optional<Level> at(PassResult result, Leg leg, double altitudeKm) {
        return result.levelsReached(leg).stream()
                .filter(fit -> Math.abs(fit.altitudeKm() - altitudeKm) <= REACH_KM
                        && Double.isFinite(fit.densityKgKm3().value()))
                .min(Comparator.comparingDouble(fit -> Math.abs(fit.altitudeKm() - altitudeKm)))
                .map(fit -> crossing(result, leg, outward(result, leg), fit, altitudeKm));
    }

    private static int[] outward(PassResult result, Leg leg) {
        Track track = result.mapping().track();
        return track.size() == 0 ? new int[0] : leg.outward(track.altitudeKm());
    }

    private static Level crossing(PassResult result, Leg leg, int[] outward, Fit fit, double altitudeKm) {
        Track track = result.mapping().track();
        for (int k = 0; k < outward.length; k++) {
            int above = outward[k];
            if (track.altitudeKm().get(above) >= altitudeKm) {
                int below = outward[Math.max(0, k - 1)];
                double share = k == 0
                        ? 0
                        : (altitudeKm - track.altitudeKm().get(below))
                                / (track.altitudeKm().get(above)
                                        - track.altitudeKm().get(below));
                ToDoubleFunction<Samples> straight =
                        values -> values.get(below) + share * (values.get(above) - values.get(below));
                ToDoubleBiFunction<Samples, Double> round = (values, period) -> Angles.wrap(
                        values.get(below) + share * Math.IEEEremainder(values.get(above) - values.get(below), period),
                        period);
                return new Level(
                        result,
                        leg,
                        fit,
                        straight.applyAsDouble(track.timeS()),
                        new Place(
                                altitudeKm,
                                straight.applyAsDouble(track.latitudeDeg()),
                                round.applyAsDouble(track.longitudeDeg(), 360.0)),
                        round.applyAsDouble(track.localTimeH(), 24.0));
            }
        }
        return new Level(result, leg, fit, Double.NaN, new Place(altitudeKm, Double.NaN, Double.NaN), Double.NaN);
    }

    public Optional<Epoch> epoch() {
        return Double.isNaN(timeS)
                ? Optional.empty()
                : Optional.of(result.pass().periapsis().plusSeconds(timeS));
    }

    /** The fit's, carried to this altitude. */
    public Estimate densityKgKm3() {
        return carried(fit.densityKgKm3(), place.altitudeKm() - fit.altitudeKm(), fit.scaleHeightKm());
    }

    /** A density so much higher up, with the error that its scale height adds (Odyssey paper, eq. 4). */
    public static Estimate carried(Estimate density, double upKm, Estimate scaleHeightKm) {
        if (upKm == 0) {
            return density;
        }
        double heights = upKm / scaleHeightKm.value();
        Estimate plain = density.times(Math.exp(-heights));
        return new Estimate(
                plain.value(),
                Math.hypot(plain.sigma(), plain.value() * heights * scaleHeightKm.sigma() / scaleHeightKm.value()));
    }
}
