package dragpass.mars;

import static dragpass.numeric.Angles.cosDeg;
import static dragpass.numeric.Angles.sinDeg;

import dragpass.numeric.Angles;
import dragpass.time.Epoch;

/**
 * The Sun as seen from Mars at one instant, after Allison and McEwen (2000).
 *
 * @param lsDeg the season, as areocentric solar longitude
 * @param primeMeridianTimeH local true solar time at longitude 0
 */
public record Sun(double lsDeg, double declinationDeg, double distanceAu, double primeMeridianTimeH) {
    private static final double SOL_DAYS = 1.0274912517;
    /** Planetary perturbations: amplitude in degrees, period in Julian years, phase in degrees. */
    private static final double[][] PERTURBERS = {
        {0.0071, 2.2353, 49.409},
        {0.0057, 2.7543, 168.173},
        {0.0039, 1.1177, 191.837},
        {0.0037, 15.7866, 21.736},
        {0.0021, 2.1354, 15.704},
        {0.0020, 2.4694, 95.528},
        {0.0018, 32.8493, 49.095}
    };

    public static Sun at(Epoch epoch) {
        double days = epoch.ttDays();
        double anomaly = 19.3871 + 0.52402073 * days;
        double centre = (10.691 + 3e-7 * days) * sinDeg(anomaly)
                + 0.623 * sinDeg(2 * anomaly)
                + 0.050 * sinDeg(3 * anomaly)
                + 0.005 * sinDeg(4 * anomaly)
                + 0.0005 * sinDeg(5 * anomaly);
        for (double[] term : PERTURBERS) {
            centre += term[0] * cosDeg(0.985626 * days / term[1] + term[2]);
        }
        double ls = Angles.wrap(270.3871 + 0.524038496 * days + centre, 360);
        double equationOfTimeDeg = 2.861 * sinDeg(2 * ls) - 0.071 * sinDeg(4 * ls) + 0.002 * sinDeg(6 * ls) - centre;
        double meanTimeH = 24 * ((days - 4.5) / SOL_DAYS + 44_796 - 0.0009626);
        return new Sun(
                ls,
                Math.toDegrees(Math.asin(0.42565 * sinDeg(ls))) + 0.25 * sinDeg(ls),
                1.52367934
                        * (1.00436
                                - 0.09309 * cosDeg(anomaly)
                                - 0.004336 * cosDeg(2 * anomaly)
                                - 0.00031 * cosDeg(3 * anomaly)
                                - 0.00003 * cosDeg(4 * anomaly)),
                Angles.wrap(meanTimeH + equationOfTimeDeg / 15, 24));
    }

    /** The Sun up to an hour or so earlier or later, in which only the planet's turn matters. */
    public Sun afterSeconds(double seconds) {
        return new Sun(
                lsDeg, declinationDeg, distanceAu, Angles.wrap(primeMeridianTimeH + seconds / (3600 * SOL_DAYS), 24));
    }

    /** Local true solar time at an east longitude. */
    public double localTimeH(double longitudeDeg) {
        return Angles.wrap(primeMeridianTimeH + longitudeDeg / 15, 24);
    }

    public double zenithAngleDeg(Place place) {
        double hourAngleDeg = 15 * (localTimeH(place.longitudeDeg()) - 12);
        double cos = sinDeg(declinationDeg) * sinDeg(place.latitudeDeg())
                + cosDeg(declinationDeg) * cosDeg(place.latitudeDeg()) * cosDeg(hourAngleDeg);
        return Angles.atan2Deg(cos * cos > 1 ? 0 : Math.sqrt(1 - cos * cos), cos);
    }
}
