package dragpass.forces;

import dragpass.ephemeris.Planets;
import dragpass.ephemeris.TimedState;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Sunlight, direct and from a round Mars. */
final class Radiation {
    private static final double SOLAR_CONSTANT_W_M2 = 1361;
    private static final double MARS_RADIUS_M = 3.3895e6;
    private static final double SUN_RADIUS_M = 6.957e8;

    /** A low orbiter crosses the true penumbra in seconds, between the integrator's samples. Widening it evenly keeps the impulse. */
    private static final double LEAST_HALF_PENUMBRA_M = 30e3;

    /** Gauss's two points, as fractions of the solid angle of the disc. */
    private static final double[] RINGS = {0.2113248654, 0.7886751346};

    private static final List<Vector3D> SPOKES = IntStream.range(0, 8)
            .mapToObj(k -> new Vector3D(Math.PI * (k + 0.5) / 4, 0))
            .toList();

    private Radiation() {}

    static double fluxWM2(Vector3D sunM) {
        return SOLAR_CONSTANT_W_M2 * Planets.AU_M * Planets.AU_M / sunM.getNormSq();
    }

    static double sunlitFraction(Vector3D positionM, Vector3D sunM) {
        double behindM = -positionM.dotProduct(sunM) / sunM.getNorm();
        if (behindM <= 0) {
            return 1;
        }
        double outsideM = Math.sqrt(Math.max(0, positionM.getNormSq() - behindM * behindM)) - MARS_RADIUS_M;
        double x = Math.max(
                -1, Math.min(1, outsideM / Math.max(LEAST_HALF_PENUMBRA_M, behindM * SUN_RADIUS_M / sunM.getNorm())));
        return 0.5 + x * (3 - x * x) / 4;
    }

    /** What leaves a place on Mars, as a share of the sunlight overhead. */
    interface Ground {
        /** The Sun's height is a sine, and 0 at night. */
        double share(Vector3D up, double sunHeight);

        static Ground uniform(double reflected, double emitted) {
            return (up, sunHeight) -> reflected * sunHeight + emitted;
        }
    }

    /** Sums over the disc of Mars, which shines by Lambert's law. */
    static Vector3D fromMarsMS2(Surface surface, TimedState state, Vector3D sunM, Ground ground) {
        List<Vector3D> axes = state.directions();
        Vector3D toSun = sunM.normalize();
        double distanceM = state.positionM().getNorm();
        double disc = 1 - Math.sqrt(Math.max(0, 1 - Math.pow(MARS_RADIUS_M / distanceM, 2)));
        double shareWM2 = fluxWM2(sunM) * 2 * disc / (RINGS.length * SPOKES.size());
        Vector3D sum = Vector3D.ZERO;
        for (double ring : RINGS) {
            double cos = 1 - ring * disc;
            double sin = Math.sqrt(1 - cos * cos);
            double slantM = distanceM * cos - Math.sqrt(MARS_RADIUS_M * MARS_RADIUS_M - Math.pow(distanceM * sin, 2));
            for (Vector3D spoke : SPOKES) {
                Vector3D toGround = axes.get(0)
                        .scalarMultiply(-cos)
                        .add(axes.get(1).scalarMultiply(sin * spoke.getX()))
                        .add(axes.get(2).scalarMultiply(sin * spoke.getY()));
                Vector3D up =
                        state.positionM().add(toGround.scalarMultiply(slantM)).scalarMultiply(1 / MARS_RADIUS_M);
                sum = sum.add(surface.pushMS2(
                        shareWM2 * ground.share(up, Math.max(0, Surface.cosine(up, toSun))), toGround));
            }
        }
        return sum;
    }
}
