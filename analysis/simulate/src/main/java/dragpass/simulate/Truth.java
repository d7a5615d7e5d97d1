package dragpass.simulate;

import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.numeric.Samples;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.jspecify.annotations.Nullable;

/**
 * What a faultless reduction of a pass would find.
 *
 * @param densityKgKm3 with the scale height, the fit of the Odyssey paper's eq. 3 to the true density up to 10 km above periapsis
 * @param localDensityKgKm3 the density at the very place of periapsis, waves and all
 * @param localScaleHeightKm that of the zonal mean at periapsis
 * @param edge where the track crosses the vortex edge; of two crossings the lower
 */
record Truth(
        Place periapsis,
        double localTimeH,
        double densityKgKm3,
        double scaleHeightKm,
        double localDensityKgKm3,
        double localScaleHeightKm,
        double deltaVMS,
        @Nullable Place edge) {
    private static final double FIT_DEPTH_KM = 10;

    static Truth of(Flown flown) {
        Encounter encounter = flown.encounter();
        Place periapsis = encounter.weather().place(0, encounter.elements().periapsisState());
        SimpleRegression fit = new SimpleRegression();
        for (int i = 0; i < flown.size(); i++) {
            double heightKm = flown.places().get(i).altitudeKm() - periapsis.altitudeKm();
            if (heightKm <= FIT_DEPTH_KM) {
                fit.addData(heightKm, Math.log(flown.densityKgKm3().get(i)));
            }
        }
        return new Truth(
                periapsis,
                Sun.at(encounter.periapsis()).localTimeH(periapsis.longitudeDeg()),
                Math.exp(fit.getIntercept()),
                -1 / fit.getSlope(),
                encounter.weather().densityKgKm3(0, periapsis),
                Climate.scaleHeightKm(periapsis),
                flown.deltaVMS(),
                edge(flown));
    }

    private static @Nullable Place edge(Flown flown) {
        Samples outsideDeg = Samples.generate(
                flown.size(),
                i -> flown.encounter()
                        .weather()
                        .outsideDeg(flown.timeS().get(i), flown.places().get(i)));
        return IntStream.range(Flown.WING_S, flown.size() - Flown.WING_S)
                .filter(i -> outsideDeg.get(i) > 0 != outsideDeg.get(i + 1) > 0)
                .mapToObj(i ->
                        flown.places().get(Math.abs(outsideDeg.get(i)) < Math.abs(outsideDeg.get(i + 1)) ? i : i + 1))
                .min(Comparator.comparingDouble(Place::altitudeKm))
                .orElse(null);
    }
}
