package dragpass.forces;

import dragpass.arcfile.Craft;
import dragpass.arcfile.Unknown;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.TimedState;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The spacecraft's outside at one instant, on J2000 axes. Plates do not shade each other. */
final class Surface {
    private final Craft craft;
    private final List<Vector3D> normals;

    /** 1, or 0 to leave out the push that the light would give if it were all absorbed. */
    private final double incident;

    private Surface(Craft craft, List<Vector3D> normals) {
        this.craft = craft;
        this.normals = normals;
        incident = 0;
    }

    Surface(Craft craft, Attitude attitude, Planets planets, TimedState state, Vector3D toSun) {
        this.craft = craft;
        incident = 1;
        Rotation body = craft.plates().isEmpty() ? Rotation.IDENTITY : attitude.at(state);
        Vector3D toEarth = craft.plates().isEmpty()
                ? toSun
                : planets.fromMarsM(Planets.Body.EARTH, state.tdbS()).normalize();
        normals = craft.plates().stream()
                .map(plate -> switch (plate.mount()) {
                    case BODY -> body.applyTo(plate.normal());
                    case SUN -> toSun;
                    case AWAY_FROM_SUN -> toSun.negate();
                    case EARTH -> toEarth;
                    case AWAY_FROM_EARTH -> toEarth.negate();
                })
                .toList();
    }

    /** A surface whose push is this one's derivative by a reflectivity. */
    Surface by(Sensitivity reflectivity) {
        Craft.Plate plate = craft.plates().get(reflectivity.plate());
        double specular = reflectivity.kind() == Unknown.SPECULAR ? 1 : 0;
        return new Surface(
                craft.withPlates(List.of(
                        new Craft.Plate(plate.areaM2(), plate.mount(), plate.normal(), specular, 1 - specular))),
                List.of(normals.get(reflectivity.plate())));
    }

    /** The sum in Lemoine's eq. 3. */
    double areaM2(Vector3D ahead) {
        double areaM2 = normals.isEmpty() ? craft.areaM2() : 0;
        for (int k = 0; k < normals.size(); k++) {
            areaM2 += craft.plates().get(k).areaM2() * Math.max(0, cosine(normals.get(k), ahead));
        }
        return areaM2;
    }

    /** Lemoine's eq. 2 with a radiation scale of 1. A sphere then absorbs all the light. */
    Vector3D pushMS2(double fluxWM2, Vector3D toSource) {
        double alongM2 = normals.isEmpty() ? craft.areaM2() : 0;
        Vector3D reflectedM2 = Vector3D.ZERO;
        for (int k = 0; k < normals.size(); k++) {
            Craft.Plate plate = craft.plates().get(k);
            double cos = cosine(normals.get(k), toSource);
            if (cos > 0) {
                alongM2 += plate.areaM2() * cos * (incident - plate.specular());
                reflectedM2 = reflectedM2.add(normals.get(k)
                        .scalarMultiply(plate.areaM2() * cos * 2 * (plate.diffuse() / 3 + plate.specular() * cos)));
            }
        }
        return reflectedM2
                .add(toSource.scalarMultiply(alongM2))
                .scalarMultiply(-fluxWM2 / (Planets.LIGHT_M_S * craft.massKg()));
    }

    /** The library's compensated dot product is several times slower, and this is the innermost loop. */
    static double cosine(Vector3D a, Vector3D b) {
        return a.getX() * b.getX() + a.getY() * b.getY() + a.getZ() * b.getZ();
    }
}
