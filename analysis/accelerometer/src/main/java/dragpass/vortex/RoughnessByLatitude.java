package dragpass.vortex;

import dragpass.api.Internal;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a {@link CommonEdge} rests on: the typical ripple in each degree of latitude, with its growth with altitude taken out.
 *
 * @param altitudeKm to which the ripple is referred
 * @param rms as a fraction, with the sigma that the scatter between passes gives
 */
@Internal
public record RoughnessByLatitude(double altitudeKm, Samples latitudeDeg, List<Estimate> rms) {
    private static final int FEWEST_PASSES = 3;

    public RoughnessByLatitude {
        rms = List.copyOf(rms);
    }

    public static RoughnessByLatitude of(List<Transect> all) {
        Tracks tracks = Tracks.of(all);
        SortedMap<Double, List<Double>> byDegree = new TreeMap<>();
        for (Transect transect : tracks.transects()) {
            Samples levelled = tracks.levelled(transect);
            Map<Double, Double> means = IntStream.range(0, transect.size())
                    .boxed()
                    .collect(Collectors.groupingBy(
                            k -> Math.floor(transect.latitudeDeg().get(k)) + 0.5,
                            Collectors.averagingDouble(levelled::get)));
            means.forEach((degree, mean) ->
                    byDegree.computeIfAbsent(degree, key -> new ArrayList<>()).add(mean));
        }
        byDegree.values().removeIf(means -> means.size() < FEWEST_PASSES);
        return new RoughnessByLatitude(
                tracks.middleKm(),
                Samples.from(List.copyOf(byDegree.keySet()), Double::doubleValue),
                byDegree.values().stream()
                        .map(means -> rms(Samples.from(means, Double::doubleValue)))
                        .toList());
    }

    private static Estimate rms(Samples logPowers) {
        Samples scatter = StepSums.centred(logPowers);
        double sigma = Math.sqrt(scatter.times(scatter).mean() / (logPowers.size() - 1));
        double mean = logPowers.mean();
        return new Estimate(Transect.rms(mean), (Transect.rms(mean + sigma) - Transect.rms(mean - sigma)) / 2);
    }
}
