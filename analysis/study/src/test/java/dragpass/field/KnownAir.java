package dragpass.field;

import dragpass.files.Progress;
import dragpass.numeric.Angles;
import dragpass.session.FieldChoices;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Isothermal air, warmer towards the pole, with a drifting wave. Its density follows from hydrostatics in closed form. */
final class KnownAir {
    static final double START_DAY = 11_680;
    static final double MASS_DA = 43.49;
    static final double PASSES_A_DAY = 6;
    static final double DRIFT_DEG_DAY = 15;
    static final double WEATHER = 0.05;

    private static final double GM_M3_S2 = 4.282837e13;
    private static final double BOLTZMANN_J_K = 1.380649e-23;
    private static final double DALTON_KG = 1.66053907e-27;

    private KnownAir() {}

    static double kelvin(double latitudeDeg) {
        return 110 + Math.abs(latitudeDeg) - 60;
    }

    static double lnDensity(Site site, double longitudeDeg) {
        double radiusKm = 3396.19 - 20 * Math.pow(Angles.sinDeg(site.latitudeDeg()), 2);
        double potentialJKg = GM_M3_S2 / 1000 * (1 / (radiusKm + 100) - 1 / (radiusKm + site.altitudeKm()));
        return Math.log(60)
                - MASS_DA * DALTON_KG * potentialJKg / (BOLTZMANN_J_K * kelvin(site.latitudeDeg()))
                + 0.6
                        * Angles.cosDeg(site.latitudeDeg())
                        * Angles.cosDeg(longitudeDeg - DRIFT_DEG_DAY * (site.day() - START_DAY));
    }

    static Site site(double daysIn, double altitudeKm, double latitudeDeg) {
        return new Site(START_DAY + daysIn, altitudeKm, latitudeDeg, 3);
    }

    /** Periapsis moves from 80° to 66°, and each leg climbs as it crosses latitudes. */
    static List<Sounding> profiles(int passes, long seed) {
        Random random = new Random(seed);
        List<Sounding> soundings = new ArrayList<>();
        for (int pass = 0; pass < passes; pass++) {
            double weather = WEATHER * random.nextGaussian();
            double longitudeDeg = Angles.wrap(-58.5 * pass, 360);
            for (int step = -4; step <= 4; step++) {
                double heightKm = 2.2 * step * step;
                Site site = site(
                        pass / PASSES_A_DAY + 40 * step / Epoch.DAY_S,
                        100 + heightKm,
                        80 - 14.0 * pass / passes + 2 * step);
                soundings.add(new Sounding(
                        pass,
                        site,
                        longitudeDeg,
                        lnDensity(site, longitudeDeg) + weather + 0.02 * random.nextGaussian(),
                        0.02,
                        0,
                        0,
                        heightKm));
            }
        }
        return soundings;
    }

    static Field field(List<Sounding> soundings, FieldChoices choices) {
        return new Field(soundings, Baseline.of(soundings, 7), choices, MASS_DA, List.of(), Progress.NONE);
    }
}
