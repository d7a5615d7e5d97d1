package dragpass.fit;

import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.geometry.Geometry;
import dragpass.geometry.Periapsis;
import dragpass.mars.Place;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import dragpass.time.Epoch;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;

/** A simulated profile along a meridian, through an exponential atmosphere with whatever a test lays on it. */
public final class SyntheticAir {
    public static final double DEG_S = 0.074;
    public static final double SCALE_HEIGHT_KM = 7;
    public static final double PERIAPSIS_KM = 100;
    public static final Samples TIME_S = Samples.generate(601, i -> i - 300);

    public final Random random;
    public double densityKgKm3 = 50;
    public double noiseKgKm3 = 0.15;
    public double latitudeDeg = 60;
    public double longitudeDeg;
    /** 1 flies north, and -1 south. */
    public int heading = 1;
    /** Added to ln density. */
    public DoubleUnaryOperator departure = timeS -> 0;

    private SyntheticAir(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    public static SyntheticAir with(long seed, Consumer<SyntheticAir> changes) {
        SyntheticAir air = new SyntheticAir(seed);
        changes.accept(air);
        return air;
    }

    /** Twenty waves with an RMS of 1 together, each with an amplitude that grows as this power of its period. */
    public DoubleUnaryOperator waves(double shortestS, double longestS, double power) {
        Samples periodsS = Samples.generate(20, k -> shortestS * Math.pow(longestS / shortestS, random.nextDouble()));
        Samples phases = Samples.generate(20, k -> 2 * Math.PI * random.nextDouble());
        Samples sizes = periodsS.map(periodS -> Math.pow(periodS, power));
        double rms = Math.sqrt(10 * sizes.times(sizes).mean());
        return timeS -> {
            double sum = 0;
            for (int k = 0; k < sizes.size(); k++) {
                sum += sizes.get(k) * Math.sin(2 * Math.PI * timeS / periodsS.get(k) + phases.get(k));
            }
            return sum / rms;
        };
    }

    public static double altitudeKm(double timeS) {
        return PERIAPSIS_KM + 0.0011 * timeS * timeS;
    }

    /** It falls again once the track has crossed the pole. */
    public double latitudeAt(double timeS) {
        return Math.toDegrees(Math.asin(Math.sin(Math.toRadians(latitudeDeg + heading * DEG_S * timeS))));
    }

    public double longitudeAt(double timeS) {
        return Math.abs(latitudeDeg + heading * DEG_S * timeS) > 90 ? (longitudeDeg + 180) % 360 : longitudeDeg;
    }

    public double calmKgKm3(double altitudeKm) {
        return densityKgKm3 * Math.exp((PERIAPSIS_KM - altitudeKm) / SCALE_HEIGHT_KM);
    }

    public Geometry geometry() {
        Samples zero = TIME_S.map(timeS -> 0);
        return new Geometry(
                new Track(
                        TIME_S,
                        TIME_S.map(SyntheticAir::altitudeKm),
                        TIME_S.map(this::latitudeAt),
                        TIME_S.map(this::longitudeAt),
                        zero,
                        zero),
                new Periapsis(Epoch.ofTtSeconds(0), new Place(PERIAPSIS_KM, latitudeDeg, longitudeDeg), 0, 0, 0),
                TIME_S.map(timeS -> 4.5),
                null,
                TIME_S.map(timeS -> DEG_S * timeS));
    }

    /** With fresh noise each time. */
    public Profile profile() {
        Samples density = TIME_S.map(timeS -> calmKgKm3(altitudeKm(timeS)) * Math.exp(departure.applyAsDouble(timeS))
                + noiseKgKm3 * random.nextGaussian());
        return new Profile(TIME_S, 1, density, TIME_S.map(timeS -> noiseKgKm3), 1, List.of());
    }

    public Fitter fitter() {
        return new Fitter(profile(), geometry(), 43.49);
    }

    public Mapping mapping() {
        Profile profile = profile();
        return Mapping.fit(
                profile, Smoothing.MEAN_7_S.applyTo(profile), geometry(), Mapping.Gradients.DENSITY_AND_SCALE_HEIGHT);
    }
}
