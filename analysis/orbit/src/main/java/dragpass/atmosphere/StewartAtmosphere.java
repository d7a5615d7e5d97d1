package dragpass.atmosphere;

import dragpass.api.Internal;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.time.Epoch;

/** The nominal case of Stewart's (1987) thermosphere: nine gases in diffusive equilibrium above a base near 125 km. */
public final class StewartAtmosphere implements Atmosphere {
    private static final double MEAN_DISTANCE_AU = 1.523691;
    private static final double BASE_PRESSURE_BAR = 1.24e-9;
    private static final double GAS_CONSTANT_J_KMOL_K = 8314.462618;
    private static final double PA_PER_BAR = 1e5;
    /** CO2, N2, Ar, O2, CO, O, He, H2 and H. */
    private static final double[] MOLECULAR_MASSES = {44.01, 28.013, 39.948, 31.999, 28.01, 15.999, 4.0026, 2.016, 1.008
    };

    private final SolarFlux flux;

    public StewartAtmosphere(SolarFlux flux) {
        this.flux = flux;
    }

    /** @throws InputException if the solar flux does not cover the epoch */
    @Override
    public double densityKgKm3(Epoch epoch, Place place) {
        return air(epoch, place).densityKgKm3();
    }

    /** The temperature that the air tends to, far above the base. */
    public double exosphericTemperatureK(Epoch epoch) {
        return exosphericTemperatureK(epoch, Sun.at(epoch));
    }

    /** The molecular mass that sets the scale height of density: each gas counts by its share of the mass. */
    public double molecularMass(Epoch epoch, Place place) {
        return air(epoch, place).molecularMass();
    }

    /** Where the model starts: 114 km at aphelion, and 137 km at perihelion. Below that it is only continued at one temperature. */
    @Internal
    public static double baseKm(Sun sun) {
        return 124.4 * MEAN_DISTANCE_AU / sun.distanceAu();
    }

    private record Air(double densityKgKm3, double molecularMass) {}

    private double exosphericTemperatureK(Epoch epoch, Sun sun) {
        return 4.11 * (11 + flux.meanSfu(epoch) / (sun.distanceAu() * sun.distanceAu()));
    }

    private Air air(Epoch epoch, Place place) {
        Sun sun = Sun.at(epoch);
        double baseKm = baseKm(sun);
        double baseK = 170 * MEAN_DISTANCE_AU / sun.distanceAu();
        double topK = exosphericTemperatureK(epoch, sun);
        double shapeKm = baseK / 9.20;
        double baseRadiusKm =
                new Place(baseKm, place.latitudeDeg(), 0).positionKm(0).getNorm();
        double gravityMS2 = 1000 * Mars.GM_KM3_S2 / (baseRadiusKm * baseRadiusKm);
        double aboveKm = place.altitudeKm() - baseKm;
        double geopotentialKm = aboveKm * baseRadiusKm / (baseRadiusKm + aboveKm);
        // Below the base the formula would soon pass absolute zero, so the air there keeps the base's temperature.
        double temperatureK = aboveKm < 0 ? baseK : topK - (topK - baseK) * Math.exp(-geopotentialKm / shapeKm);
        double depthKm =
                aboveKm < 0 ? geopotentialKm * topK / baseK : geopotentialKm + shapeKm * Math.log(temperatureK / baseK);
        double foldsPerMass = 1000 * depthKm * gravityMS2 / (GAS_CONSTANT_J_KMOL_K * topK);
        double[] pressuresBar = basePressuresBar(topK, sun.localTimeH(place.longitudeDeg()), place.latitudeDeg());
        double sum = 0;
        double massSum = 0;
        for (int gas = 0; gas < pressuresBar.length; gas++) {
            double part = MOLECULAR_MASSES[gas] * pressuresBar[gas] * Math.exp(-MOLECULAR_MASSES[gas] * foldsPerMass);
            sum += part;
            massSum += part * MOLECULAR_MASSES[gas];
        }
        return new Air(1e9 * PA_PER_BAR * sum / (GAS_CONSTANT_J_KMOL_K * temperatureK), massSum / sum);
    }

    private static double[] basePressuresBar(double topK, double localTimeH, double latitudeDeg) {
        double oxygen = 0.01 * (1 - 0.18 * Angles.sinDeg(15 * localTimeH) * Angles.cosDeg(latitudeDeg));
        double escape = 1440 / topK;
        double hydrogenBar = topK <= 330
                ? 5.2e-16 * topK * Math.exp(-topK / 70)
                : 5.8e-18 * Math.sqrt(topK) * Math.exp(escape) / (1 + escape);
        return new double[] {
            0.932 * BASE_PRESSURE_BAR,
            0.027 * BASE_PRESSURE_BAR,
            0.016 * BASE_PRESSURE_BAR,
            0.002 * BASE_PRESSURE_BAR,
            0.013 * BASE_PRESSURE_BAR,
            oxygen * BASE_PRESSURE_BAR,
            3.3e-16 * topK,
            2.4e-15,
            hydrogenBar
        };
    }
}
