package dragpass.campaign;

import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.numeric.Samples;
import dragpass.study.Outcome;
import dragpass.telemetry.RawPass;
import dragpass.time.Epoch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The size of the orbit at one pass. NaN where it is unknown.
 *
 * @param source where the period comes from, in words
 */
record Ellipse(double periapsisRadiusKm, double periodS, String source) {
    private static final int SPACINGS = 5;
    private static final double MOST_SPREAD = 0.1;

    /** From the pass's elements; without any, from the given period or the regular spacing of the passes up to it. */
    static Ellipse at(List<Sounding> soundings, int index, @Nullable Double givenPeriodH) {
        Outcome outcome = soundings.get(index).outcome();
        if (outcome.result() != null && outcome.result().pass() instanceof RawPass raw) {
            Elements elements = raw.orbit().elements();
            return new Ellipse(elements.periapsisRadiusKm(), elements.periodS(), "from the elements of " + raw.name());
        }
        Place place = outcome.point().place();
        double radiusKm = new Place(place.altitudeKm(), Double.isNaN(place.latitudeDeg()) ? 0 : place.latitudeDeg(), 0)
                .positionKm(0)
                .getNorm();
        if (givenPeriodH != null) {
            return new Ellipse(radiusKm, 3600 * givenPeriodH, "as given");
        }
        Samples spacingS = Samples.generate(Math.min(SPACINGS, index), k -> {
            Sounding later = soundings.get(index - k);
            Sounding earlier = soundings.get(index - k - 1);
            return Epoch.DAY_S * (later.day() - earlier.day()) / (later.pass() - earlier.pass());
        });
        boolean regular = spacingS.max() - spacingS.min() < MOST_SPREAD * spacingS.min();
        return new Ellipse(radiusKm, regular ? spacingS.first() : Double.NaN, "taking each pass number as one orbit");
    }

    private double apoapsisRadiusKm() {
        double radiusKm = 2 * Math.cbrt(Mars.GM_KM3_S2 * Math.pow(periodS / (2 * Math.PI), 2)) - periapsisRadiusKm;
        return radiusKm >= 0.98 * periapsisRadiusKm ? radiusKm : Double.NaN;
    }

    double periapsisSpeedKmS() {
        return speedKmS(periapsisRadiusKm, apoapsisRadiusKm());
    }

    /** The burn at apoapsis that raises periapsis by this much; negative against the motion. */
    double burnMS(double riseKm) {
        return 1000
                * (speedKmS(apoapsisRadiusKm(), periapsisRadiusKm + riseKm)
                        - speedKmS(apoapsisRadiusKm(), periapsisRadiusKm));
    }

    private static double speedKmS(double atApsisKm, double otherApsisKm) {
        return Math.sqrt(2 * Mars.GM_KM3_S2 * otherApsisKm / (atApsisKm * (atApsisKm + otherApsisKm)));
    }
}
