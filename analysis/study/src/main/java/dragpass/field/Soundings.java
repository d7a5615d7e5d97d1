package dragpass.field;

import dragpass.density.Profile;
import dragpass.mars.Place;
import dragpass.numeric.Angles;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import dragpass.vortex.Ripples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns passes into soundings. */
final class Soundings {
    /** A stretch is short enough for ln density to be straight across it, and long enough to average the ripples. */
    private static final double LONGEST_S = 50;

    private static final double DEEPEST_KM = 10;
    private static final double LEAST_SIGNAL = 5;

    private static final double RIPPLE_STRETCH_S = 40;
    private static final double LEAST_RIPPLE = 0.005;

    /** In the logarithm of an RMS, from the few waves that one stretch holds. */
    private static final double RIPPLE_NOISE = 0.35;

    /** Along a track, altitude cannot be told from latitude, so the field of ripples has none. */
    static final double RIPPLE_ALTITUDE_KM = 100;

    private record Stretch(
            double timeS,
            Place place,
            double densityKgKm3,
            double noiseKgKm3,
            double biasKgKm3,
            double rippleVariance,
            double expectedKgKm3) {
        Stretch expecting(double otherKgKm3) {
            return new Stretch(timeS, place, densityKgKm3, noiseKgKm3, biasKgKm3, rippleVariance, otherKgKm3);
        }

        /** Errors are taken as shares of the expected density, or a stretch that noise has raised would weigh more. */
        double share(double errorKgKm3) {
            return errorKgKm3 / new Range(densityKgKm3 / 2, 2 * densityKgKm3).clamp(expectedKgKm3);
        }

        /** Noise lowers a logarithm by half its relative variance. */
        double lnDensity() {
            return Math.log(densityKgKm3) + Math.pow(share(Math.hypot(noiseKgKm3, biasKgKm3)), 2) / 2;
        }
    }

    private Soundings() {}

    /** The periapsis value of a pass, if it has a logarithm that means something. */
    static Optional<Sounding> of(DensityPoint point) {
        Estimate density = point.densityKgKm3();
        double noise = Double.isNaN(density.sigma()) ? 0 : density.sigma() / density.value();
        if (!(density.value() > 0 && noise < 1) || Double.isNaN(point.place().altitudeKm())) {
            return Optional.empty();
        }
        return Optional.of(new Sounding(
                point.pass(), site(point), point.place().longitudeDeg(), Math.log(density.value()), noise, 0, 0, 0));
    }

    static Site site(DensityPoint point) {
        Site site = Site.of(point.epoch(), point.place());
        return Double.isNaN(site.localTimeH())
                ? new Site(site.day(), site.altitudeKm(), site.latitudeDeg(), point.localTimeH())
                : site;
    }

    /** Both legs, from the lowest point out to where the density sinks into the noise. */
    static List<Sounding> of(PassResult result, Profile profile, Track track) {
        Estimate own = result.periapsisFit().scaleHeightKm();
        double scaleHeightKm = own.sigma() < 0.25 * own.value() && own.value() > 3
                ? own.value()
                : Baseline.usualScaleHeightKm(track.altitudeKm().min());
        List<Stretch> stretches = new ArrayList<>();
        for (Leg leg : Leg.values()) {
            int[] outward = leg.outward(track.altitudeKm());
            // The lowest sample belongs to one leg only.
            int[] usable = Samples.filter(
                    outward,
                    i -> profile.has(i)
                            && Double.isFinite(track.altitudeKm().get(i)
                                    + track.latitudeDeg().get(i))
                            && (leg == Leg.INBOUND || i != outward[0]));
            stretches.addAll(along(usable, profile, track, scaleHeightKm));
        }
        stretches.sort(Comparator.comparingDouble(Stretch::timeS));
        double lowestKm =
                Samples.from(stretches, each -> each.place().altitudeKm()).min();
        double ripple = ripple(stretches);
        return stretches.stream()
                .map(each -> new Sounding(
                        result.pass().number(),
                        Site.of(result.pass().periapsis().plusSeconds(each.timeS()), each.place()),
                        each.place().longitudeDeg(),
                        each.lnDensity(),
                        each.share(each.noiseKgKm3()),
                        each.share(each.biasKgKm3()),
                        ripple,
                        each.place().altitudeKm() - lowestKm))
                .toList();
    }

    /** The logarithm of the ripples' RMS over each stretch of a track, all at one altitude. */
    static List<Sounding> ofRipples(PassResult result) {
        if (result.flags().contains(Flag.PRESMOOTHED)) {
            return List.of();
        }
        Track track = result.mapping().track();
        Ripples ripples = Ripples.of(result.mapping());
        Samples variance = track.timeS().map(ripples::variabilityAt).map(rms -> rms * rms);
        Map<Double, List<Integer>> stretches = IntStream.of(variance.indices(i ->
                        Double.isFinite(variance.get(i) + track.latitudeDeg().get(i))))
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> Math.floor(track.timeS().get(i) / RIPPLE_STRETCH_S), TreeMap::new, Collectors.toList()));
        List<Sounding> soundings = new ArrayList<>();
        for (List<Integer> samples : stretches.values()) {
            int middle = samples.get(samples.size() / 2);
            double timeS = track.timeS().get(middle);
            if (samples.size() * result.pass().intervalS() >= RIPPLE_STRETCH_S / 3) {
                Site site = Site.of(result.pass().periapsis().plusSeconds(timeS), track.place(middle));
                double rms = Math.max(
                        LEAST_RIPPLE,
                        Math.sqrt(Samples.from(samples, variance::get).mean()));
                soundings.add(new Sounding(
                        result.number(),
                        site.atAltitude(RIPPLE_ALTITUDE_KM),
                        track.longitudeDeg().get(middle),
                        Math.log(rms),
                        RIPPLE_NOISE,
                        0,
                        0,
                        0));
            }
        }
        return soundings;
    }

    private static List<Stretch> along(int[] outward, Profile profile, Track track, double scaleHeightKm) {
        List<Stretch> stretches = new ArrayList<>();
        for (int from = 0, to = 0; from < outward.length; from = to) {
            int first = outward[from];
            while (to < outward.length
                    && Math.abs(track.timeS().get(outward[to]) - track.timeS().get(first)) < LONGEST_S
                    && track.altitudeKm().get(outward[to]) - track.altitudeKm().get(first) < DEEPEST_KM) {
                to++;
            }
            Stretch next = stretch(Arrays.copyOfRange(outward, from, to), profile, track, scaleHeightKm);
            double sigma = Math.hypot(next.noiseKgKm3(), next.biasKgKm3());
            // Judged by the stretch below it: to keep only those that came out high would bias the top of the field.
            double expected = next.densityKgKm3();
            if (!stretches.isEmpty()) {
                Stretch below = stretches.get(stretches.size() - 1);
                expected = below.densityKgKm3()
                        * Math.exp((below.place().altitudeKm() - next.place().altitudeKm()) / scaleHeightKm);
            }
            if (expected > LEAST_SIGNAL * sigma && next.densityKgKm3() > 2 * sigma) {
                stretches.add(next.expecting(expected));
            } else if (to - from > 5) {
                break;
            }
        }
        return stretches;
    }

    /** The mean of the samples, each carried to their mean altitude. Negative ones count. */
    private static Stretch stretch(int[] chosen, Profile profile, Track track, double scaleHeightKm) {
        Samples altitudeKm = track.altitudeKm().select(chosen);
        Samples timeS = track.timeS().select(chosen);
        double middleKm = altitudeKm.mean();
        Samples carry = altitudeKm.map(km -> Math.exp((km - middleKm) / scaleHeightKm));
        Samples carried = profile.densityKgKm3().select(chosen).times(carry);
        double mean = carried.mean();
        double noiseVariance =
                profile.noiseKgKm3().select(chosen).times(carry).map(x -> x * x).mean();
        noiseVariance = Double.isNaN(noiseVariance) ? 0 : noiseVariance;
        double biasVariance = profile.commonErrorsKgKm3().stream()
                .mapToDouble(error -> Math.pow(error.select(chosen).times(carry).mean(), 2))
                .filter(Double::isFinite)
                .sum();
        Samples longitudeDeg = track.longitudeDeg().select(chosen);
        return new Stretch(
                timeS.mean(),
                new Place(middleKm, track.latitudeDeg().select(chosen).mean(), circularMean(longitudeDeg, 360)),
                mean,
                Math.sqrt(noiseVariance * Math.min(1, profile.correlationSamples() / chosen.length)),
                Math.sqrt(biasVariance),
                (carried.map(x -> (x - mean) * (x - mean)).mean() - noiseVariance) / (mean * mean),
                mean);
    }

    private static double ripple(List<Stretch> stretches) {
        double sum = 0;
        double weights = 0;
        for (Stretch each : stretches) {
            double weight = 1 / (1 + Math.pow(each.noiseKgKm3() / (0.01 * each.densityKgKm3()), 4));
            sum += weight * each.rippleVariance();
            weights += weight;
        }
        return Math.sqrt(Math.max(0, sum / weights));
    }

    /** NaN if no value is known. */
    static double circularMean(Samples values, double period) {
        Samples degrees = values.map(value -> value * 360 / period);
        double radians = Math.atan2(
                degrees.map(Angles::sinDeg).mean(), degrees.map(Angles::cosDeg).mean());
        return Angles.wrap(radians * period / (2 * Math.PI), period);
    }
}
