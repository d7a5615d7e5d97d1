package dragpass.simulate;

import dragpass.mars.Place;
import dragpass.numeric.Angles;
import java.util.List;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;

/** The part of the simulated atmosphere that outlasts a pass: its zonal mean, its planetary waves and its vortex. */
final class Climate {
    private static final double WAVE_1_DRIFT_DEG_DAY = 17;

    private static final double BASE_KM = 100;
    private static final double[] LATITUDES_DEG = {-90, -40, 0, 30, 50, 65, 75, 83, 90};
    private static final UnivariateFunction BASE_DENSITY_KG_KM3 = byLatitude(150, 160, 160, 150, 130, 95, 64, 52, 50);
    /** It rises again over the pole: the winter polar warming. */
    private static final UnivariateFunction BASE_SCALE_HEIGHT_KM =
            byLatitude(7, 6.9, 6.8, 6.6, 6.3, 6.2, 6.9, 7.9, 8.3);

    private static final UnivariateFunction SCALE_HEIGHT_GROWTH =
            byLatitude(0.04, 0.04, 0.04, 0.04, 0.04, 0.035, 0.025, 0.015, 0.012);
    private static final UnivariateFunction WAVE_1_AMPLITUDE =
            byLatitude(0, 0.15, 0.18, 0.18, 0.22, 0.38, 0.44, 0.14, 0);

    private static final double REFERENCE_LATITUDE_DEG = 65;

    private static final double MEAN_EDGE_DEG = 76.5;
    private static final List<Meander> MEANDERS = List.of(
            new Meander(2, 0.6, 9), new Meander(3, 0.6, -14), new Meander(5, 0.45, 23), new Meander(8, 0.3, 31));

    private record Meander(int waveNumber, double amplitudeDeg, double driftDegDay) {}

    private Climate() {}

    private static UnivariateFunction byLatitude(double... values) {
        return new SplineInterpolator().interpolate(LATITUDES_DEG, values);
    }

    /** The local density scale height of the zonal mean, which grows linearly with altitude. */
    static double scaleHeightKm(Place place) {
        return BASE_SCALE_HEIGHT_KM.value(place.latitudeDeg())
                + SCALE_HEIGHT_GROWTH.value(place.latitudeDeg()) * (place.altitudeKm() - BASE_KM);
    }

    static double zonalMeanKgKm3(Place place) {
        double growth = SCALE_HEIGHT_GROWTH.value(place.latitudeDeg());
        double rise = growth * (place.altitudeKm() - BASE_KM) / BASE_SCALE_HEIGHT_KM.value(place.latitudeDeg());
        return BASE_DENSITY_KG_KM3.value(place.latitudeDeg()) * Math.pow(1 + rise, -1 / growth);
    }

    /** What a model that knows nothing of the polar winter would give, as Mars-GRAM did for Odyssey. */
    static double referenceKgKm3(double altitudeKm) {
        return zonalMeanKgKm3(new Place(altitudeKm, REFERENCE_LATITUDE_DEG, 0));
    }

    /** The factor by which waves 1 and 2 multiply the zonal mean. */
    static double waveFactor(Place place, double ttDays) {
        double amplitude = WAVE_1_AMPLITUDE.value(place.latitudeDeg());
        return 1
                + amplitude * Angles.cosDeg(place.longitudeDeg() - WAVE_1_DRIFT_DEG_DAY * ttDays)
                + 0.25 * amplitude * Angles.cosDeg(2 * (place.longitudeDeg() - 6 * ttDays));
    }

    /** The crest of wave 1 pushes the edge towards the pole. */
    static double edgeLatitudeDeg(double longitudeDeg, double ttDays) {
        double latitudeDeg = MEAN_EDGE_DEG + 0.8 * Angles.cosDeg(longitudeDeg - WAVE_1_DRIFT_DEG_DAY * ttDays);
        for (Meander meander : MEANDERS) {
            latitudeDeg += meander.amplitudeDeg()
                    * Angles.cosDeg(meander.waveNumber() * (longitudeDeg - meander.driftDegDay() * ttDays));
        }
        return latitudeDeg;
    }
}
