package dragpass.fit;

import dragpass.density.Profile;
import dragpass.geometry.Geometry;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Track;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The bounded fit behind {@link Mapping}, in ln density so that every altitude counts. */
final class MappingFit {
    /** The Odyssey paper's bound. */
    private static final double STEEPEST_SCALE_HEIGHT_KM_DEG = 0.5;

    private static final double STEEPEST_DENSITY_PER_DEG = 0.15;
    /** Neither line may fall by more than this fraction over the track, or the mapping would blow up at one end. */
    private static final double GREATEST_FALL = 0.75;

    private static final Range SCALE_HEIGHTS_KM = new Range(2, 40);
    /** Waves scatter a profile by about this much, so no sample deserves more weight. */
    private static final double NATURAL_SCATTER = 0.1;

    private static final int FEWEST_SAMPLES = 30;
    private static final double LEAST_HEIGHT_KM = 3;
    /** Without any signal, this much of the track still shows where the pass went. */
    private static final double BARE_TRACK_S = 60;

    private final double periapsisKm;
    private final Samples heightKm;
    private final Samples angleDeg;
    private final Samples weights;
    private final double[] observed;

    private MappingFit(Profile profile, Geometry geometry, int[] clear) {
        periapsisKm = geometry.periapsis().altitudeKm();
        heightKm = geometry.track().altitudeKm().select(clear).map(altitude -> altitude - periapsisKm);
        angleDeg = geometry.downTrackDeg().select(clear);
        Samples density = profile.densityKgKm3().select(clear);
        weights = Samples.generate(
                clear.length,
                k -> 1
                        / Math.sqrt(NATURAL_SCATTER * NATURAL_SCATTER
                                + Math.pow(profile.sigmaAt(clear[k]) / density.get(k), 2)));
        observed = Samples.generate(clear.length, k -> weights.get(k) * Math.log(density.get(k)))
                .toArray();
    }

    static Mapping fit(Profile unsmoothed, Profile sevenSecond, Geometry geometry, Mapping.Gradients gradients) {
        Samples timeS = sevenSecond.timeS();
        Range spanS = sevenSecond.clearSpanS(geometry.track().altitudeKm());
        int[] clear = timeS.indices(i -> spanS.contains(timeS.get(i))
                && sevenSecond.isClear(i)
                && Double.isFinite(geometry.downTrackDeg().get(i)));
        Mapping.Model model = null;
        String note = "too little of the profile stands above the noise";
        Samples altitudeKm = geometry.track().altitudeKm().select(clear);
        if (clear.length >= FEWEST_SAMPLES && altitudeKm.max() - altitudeKm.min() >= LEAST_HEIGHT_KM) {
            // Neighbouring 7-s means share most of their samples, so every third says as much as all.
            model = new MappingFit(
                            sevenSecond,
                            geometry,
                            Samples.filter(clear, i -> clear.length < 3 * FEWEST_SAMPLES || i % 3 == 0))
                    .bounded(gradients)
                    .orElse(null);
            note = model == null ? "no likely scale height fits the profile" : model.bounded() ? boundNote(model) : "";
        }
        int[] kept = timeS.indices(i -> spanS.contains(timeS.get(i)) || Math.abs(timeS.get(i)) <= BARE_TRACK_S);
        Track track = geometry.track().select(kept);
        return new Mapping(
                new Track(
                        track.timeS(),
                        track.altitudeKm().compact(),
                        track.latitudeDeg().compact(),
                        track.longitudeDeg().compact(),
                        track.localTimeH().compact(),
                        track.zenithAngleDeg().compact()),
                geometry.downTrackDeg().select(kept).compact(),
                unsmoothed.densityKgKm3().select(kept).compact(),
                unsmoothed.noiseKgKm3().select(kept).compact(),
                sevenSecond
                        .densityKgKm3()
                        .where(i -> spanS.contains(timeS.get(i)) && sevenSecond.isClear(i))
                        .select(kept)
                        .compact(),
                model,
                note);
    }

    private static String boundNote(Mapping.Model model) {
        return "a gradient is held at its bound (density " + Digits.signed(100 * model.densityGradientPerDeg(), 1)
                + "%/°, scale height " + Digits.signed(model.scaleHeightGradientKmDeg(), 2) + " km/°)";
    }

    /** Each gradient is either free or held at one of its bounds; the best of those that keep the bounds wins. */
    private Optional<Mapping.Model> bounded(Mapping.Gradients gradients) {
        Optional<double[]> level = solve(
                        new double[] {observed[observed.length / 2] / weights.get(observed.length / 2), 0, 8, 0},
                        false,
                        false)
                .filter(p -> SCALE_HEIGHTS_KM.contains(p[2]));
        if (level.isEmpty()) {
            return Optional.empty();
        }
        double[] start = level.get();
        double reachDeg = angleDeg.map(Math::abs).max();
        double densityBound = Math.min(STEEPEST_DENSITY_PER_DEG, GREATEST_FALL / reachDeg);
        double heightBound = gradients == Mapping.Gradients.DENSITY
                ? 0
                : Math.min(STEEPEST_SCALE_HEIGHT_KM_DEG, GREATEST_FALL * start[2] / reachDeg);
        Predicate<double[]> allowed = p -> Math.abs(p[1]) <= densityBound
                && Math.abs(p[3]) <= heightBound
                && SCALE_HEIGHTS_KM.contains(p[2])
                && p[2] > Math.abs(p[3]) * reachDeg;
        Optional<double[]> free = solve(start, true, heightBound > 0).filter(allowed);
        if (free.isPresent()) {
            return free.map(p -> model(p, false));
        }
        List<double[]> candidates = new ArrayList<>();
        for (int densitySide = -1; densitySide <= 1; densitySide++) {
            for (int heightSide = heightBound > 0 ? -1 : 1; heightSide <= 1; heightSide++) {
                if (densitySide != 0 || heightSide != 0) {
                    solve(
                                    new double[] {
                                        start[0], densitySide * densityBound, start[2], heightSide * heightBound
                                    },
                                    densitySide == 0,
                                    heightSide == 0)
                            .filter(allowed)
                            .ifPresent(candidates::add);
                }
            }
        }
        return candidates.stream().min(Comparator.comparingDouble(this::cost)).map(p -> model(p, true));
    }

    private Mapping.Model model(double[] p, boolean bounded) {
        return new Mapping.Model(periapsisKm, Math.exp(p[0]), p[1], p[2], p[3], bounded);
    }

    /** Parameters are ln ρ₀, g, H₀ and s. One with no derivative stays where it starts. */
    private Optional<double[]> solve(double[] start, boolean freeDensityGradient, boolean freeHeightGradient) {
        return Solver.solve(
                (p, k, gradient) -> {
                    double value = value(p, k, gradient);
                    gradient[1] = freeDensityGradient ? gradient[1] : 0;
                    gradient[3] = freeHeightGradient ? gradient[3] : 0;
                    return value;
                },
                observed,
                start);
    }

    private double value(double[] p, int k, double[] gradient) {
        // The floors keep a trial step that overshoots the bounds finite.
        double level = Math.max(1e-3, 1 + p[1] * angleDeg.get(k));
        double scaleHeightKm = Math.max(1e-2, p[2] + p[3] * angleDeg.get(k));
        double weight = weights.get(k);
        gradient[0] = weight;
        gradient[1] = weight * angleDeg.get(k) / level;
        gradient[2] = weight * heightKm.get(k) / (scaleHeightKm * scaleHeightKm);
        gradient[3] = gradient[2] * angleDeg.get(k);
        return weight * (p[0] + Math.log(level) - heightKm.get(k) / scaleHeightKm);
    }

    private double cost(double[] p) {
        double[] unused = new double[p.length];
        return IntStream.range(0, observed.length)
                .mapToDouble(k -> Math.pow(observed[k] - value(p, k, unused), 2))
                .sum();
    }
}
