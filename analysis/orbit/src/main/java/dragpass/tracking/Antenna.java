package dragpass.tracking;

import dragpass.ephemeris.Cubic;
import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.ChaoMappingFunction;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;

/** One station through an arc: where it is among the planets, and how its clock stands to TDB. */
final class Antenna {
    private static final double NODE_S = 60;
    private static final ChaoMappingFunction CHAO = new ChaoMappingFunction();
    private static final GeodeticPoint NOWHERE = new GeodeticPoint(0, 0, 0);
    private static final double EARTH_RADIUS_M = 6_378_137;
    private static final double EARTH_FLATTENING = 1 / 298.257;

    private final Vector3D placeM;
    private final EarthOrientation earth;
    private final Planets planets;
    private final double originS;
    private final DoubleFunction<Weather.Zenith> air;

    /** Each has the geocentric state, the Earth's velocity, TDB − TT at its centre, and the dry and wet delays at the zenith. */
    private final Map<Integer, double[]> nodes = new HashMap<>();

    /** At one reading of its clock. */
    record Moment(double aheadOfTtS, Vector3D barycentricM, Vector3D geocentricM, Weather.Zenith zenith) {
        /** With Chao's mapping. */
        double troposphereM(double sinElevation) {
            double[] mapping = CHAO.mappingFactors(
                    new TrackingCoordinates(0, Math.asin(Math.max(0, Math.min(0.999999, sinElevation))), 0),
                    NOWHERE,
                    AbsoluteDate.ARBITRARY_EPOCH);
            return zenith.dryM() * mapping[0] + zenith.wetM() * mapping[1];
        }

        double sinElevation(Vector3D direction) {
            return new Vector3D(
                            geocentricM.getX(),
                            geocentricM.getY(),
                            geocentricM.getZ() / Math.pow(1 - EARTH_FLATTENING, 2))
                    .normalize()
                    .dotProduct(direction);
        }
    }

    Antenna(String name, Vector3D placeM, Weather weather, EarthOrientation earth, Planets planets, double originS) {
        this.placeM = placeM;
        this.earth = earth;
        this.planets = planets;
        this.originS = originS;
        double heightM =
                placeM.getNorm() - EARTH_RADIUS_M * (1 - EARTH_FLATTENING * Math.pow(Math.sin(placeM.getDelta()), 2));
        Weather.Zenith standard = new Weather.Zenith(2.3 * Math.exp(-heightM / 8400), 0.08);
        air = ttS -> weather.zenith(name, ttS, standard);
    }

    /** At a TT after the origin. */
    Moment at(double afterS) {
        int index = (int) Math.floor(afterS / NODE_S);
        double u = afterS / NODE_S - index;
        double[] first = nodes.computeIfAbsent(index, this::node);
        double[] second = nodes.computeIfAbsent(index + 1, this::node);
        Vector3D geocentricM = Cubic.value(u, NODE_S).vector(first, second);
        IntToDoubleFunction linear = k -> first[k] + u * (second[k] - first[k]);
        // The station's own term is only 2 µs, but its daily change is 1 mm/s of Doppler.
        double aheadS = linear.applyAsDouble(9)
                + new Vector3D(linear.applyAsDouble(6), linear.applyAsDouble(7), linear.applyAsDouble(8))
                                .dotProduct(geocentricM)
                        / (Planets.LIGHT_M_S * Planets.LIGHT_M_S);
        return new Moment(
                aheadS,
                planets.positionM(Planets.Body.EARTH, originS, afterS + aheadS).add(geocentricM),
                geocentricM,
                new Weather.Zenith(linear.applyAsDouble(10), linear.applyAsDouble(11)));
    }

    private double[] node(int index) {
        double afterS = index * NODE_S;
        double[] node = Arrays.copyOf(earth.state(placeM, originS, afterS), 12);
        Vector3D movedM = planets.positionM(Planets.Body.EARTH, originS, afterS + 50)
                .subtract(planets.positionM(Planets.Body.EARTH, originS, afterS - 50));
        System.arraycopy(movedM.scalarMultiply(0.01).toArray(), 0, node, 6, 3);
        node[9] = Tdb.aheadOfTtS(originS + afterS);
        Weather.Zenith zenith = air.apply(originS + afterS);
        node[10] = zenith.dryM();
        node[11] = zenith.wetM();
        return node;
    }
}
