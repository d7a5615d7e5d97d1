package dragpass.vortex;

import dragpass.fit.Mapping;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Tracks through rippled air. */
final class WavyTracks {
    private WavyTracks() {}

    /** No vortex: the waves grow with altitude, and swell and fade along the track. */
    static Mapping packets(int seed) {
        double phase = new SplittableRandom(-seed).nextDouble(2 * Math.PI);
        return track(seed, timeS -> 75 + 0.07 * timeS, latitude -> {
            double timeS = (latitude - 75) / 0.07;
            return 0.04 * Math.exp(0.001 * timeS * timeS / 20 + 0.6 * Math.sin(timeS / 45 + phase));
        });
    }

    /** Five waves of random period from 15 to 60 s on a bell, with noise that swamps its ends. */
    static Mapping track(int seed, DoubleUnaryOperator latitudeAt, DoubleUnaryOperator rmsAt) {
        SplittableRandom random = new SplittableRandom(seed);
        Samples frequencies = Samples.generate(5, k -> 2 * Math.PI / random.nextDouble(15, 60));
        Samples phases = Samples.generate(5, k -> random.nextDouble(2 * Math.PI));
        Samples timeS = Samples.generate(381, i -> i - 190);
        Samples latitudeDeg = timeS.map(latitudeAt);
        Samples altitudeKm = timeS.map(t -> 100 + 0.001 * t * t);
        Samples zero = Samples.constant(timeS.size(), 0);
        Samples density = Samples.generate(timeS.size(), i -> {
            double waves = IntStream.range(0, 5)
                            .mapToDouble(k -> Math.sin(frequencies.get(k) * timeS.get(i) + phases.get(k)))
                            .sum()
                    * Math.sqrt(0.4);
            return 50
                            * Math.exp((100 - altitudeKm.get(i)) / 7
                                    + rmsAt.applyAsDouble(Math.abs(latitudeDeg.get(i))) * waves)
                    + 0.5 * random.nextGaussian();
        });
        return new Mapping(
                new Track(timeS, altitudeKm, latitudeDeg, zero, zero, zero),
                timeS.map(t -> 0.07 * t),
                density,
                Samples.constant(timeS.size(), 0.5),
                density,
                new Mapping.Model(100, 50, 0, 7, 0, false),
                "");
    }
}
