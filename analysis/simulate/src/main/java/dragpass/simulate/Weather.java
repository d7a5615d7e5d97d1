package dragpass.simulate;

import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.time.Epoch;
import java.util.List;
import java.util.stream.IntStream;

/** The air that one pass meets: the climate, with that orbit's own level and along-track waves. */
final class Weather {
    private static final int RIPPLES = 6;
    private static final double QUIET_RMS = 0.015;
    private static final double ROUGH_RMS = 0.1;
    private static final double EXTRA_RMS_AT_EDGE = 0.14;
    /** The rise in ln density just outside the edge: the bump of the Odyssey paper's orbit 155. */
    private static final double COLLAR = 0.3;

    private static final double EDGE_WIDTH_DEG = 0.3;
    private static final double QUIET_LEVEL_SIGMA = 0.04;
    private static final double ROUGH_LEVEL_SIGMA = 0.17;

    private final double periapsisTtDays;
    private final double level;
    private final List<Ripple> ripples;

    private record Ripple(double frequencyRadS, double phaseRad) {}

    Weather(Epoch periapsis, Dice dice) {
        periapsisTtDays = periapsis.ttDays();
        level = dice.normal(1);
        // Periods of 16 to 64 s are wavelengths of about 70 to 280 km. One in each band keeps them from beating slowly.
        ripples = IntStream.range(0, RIPPLES)
                .mapToObj(band -> new Ripple(
                        2 * Math.PI / (16 * Math.pow(4, (band + dice.between(0.1, 0.9)) / RIPPLES)), dice.phaseRad()))
                .toList();
    }

    Place place(double timeS, State state) {
        return Place.of(state.positionKm(), ttDays(timeS));
    }

    /** Degrees of latitude south of the vortex edge; negative inside the vortex. */
    double outsideDeg(double timeS, Place place) {
        return Climate.edgeLatitudeDeg(place.longitudeDeg(), ttDays(timeS)) - place.latitudeDeg();
    }

    double densityKgKm3(double timeS, Place place) {
        double outsideDeg = outsideDeg(timeS, place);
        double outside = step(outsideDeg / EDGE_WIDTH_DEG);
        double collar = COLLAR * outside * Math.exp(-outsideDeg * outsideDeg / (2 * 6 * 6));
        double nearEdge = Math.exp(-outsideDeg * outsideDeg / (2 * 12 * 12));
        double rms = QUIET_RMS + outside * (ROUGH_RMS + EXTRA_RMS_AT_EDGE * nearEdge - QUIET_RMS);
        double sigma = QUIET_LEVEL_SIGMA + step(outsideDeg / 3) * (ROUGH_LEVEL_SIGMA - QUIET_LEVEL_SIGMA);
        double ripple = 0;
        for (Ripple each : ripples) {
            ripple += Math.sin(each.frequencyRadS() * timeS + each.phaseRad());
        }
        // Taking off half the variance keeps the mean of a log-normal factor at 1.
        double lnFactor = rms * ripple * Math.sqrt(2.0 / RIPPLES) + sigma * level - (rms * rms + sigma * sigma) / 2;
        return Climate.zonalMeanKgKm3(place) * Climate.waveFactor(place, ttDays(timeS)) * Math.exp(collar + lnFactor);
    }

    private double ttDays(double timeS) {
        return periapsisTtDays + timeS / Epoch.DAY_S;
    }

    private static double step(double x) {
        return 1 / (1 + Math.exp(-x));
    }
}
