package dragpass.mars;

import dragpass.numeric.Angles;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Osculating elements of an ellipse at its periapsis. */
public record Elements(
        double semiMajorAxisKm,
        double eccentricity,
        double inclinationDeg,
        double nodeDeg,
        double periapsisArgumentDeg) {

    public double periapsisRadiusKm() {
        return semiMajorAxisKm * (1 - eccentricity);
    }

    public double periodS() {
        return 2 * Math.PI * Math.sqrt(Math.pow(semiMajorAxisKm, 3) / Mars.GM_KM3_S2);
    }

    /** The state at periapsis, on the axes that the angles refer to. */
    public State periapsisState() {
        double speedKmS = Math.sqrt(Mars.GM_KM3_S2 * (1 + eccentricity) / periapsisRadiusKm());
        return new State(
                inPlane(periapsisRadiusKm(), periapsisArgumentDeg), inPlane(speedKmS, periapsisArgumentDeg + 90));
    }

    private Vector3D inPlane(double length, double fromNodeDeg) {
        Vector3D node = new Vector3D(Math.toRadians(nodeDeg), 0);
        Vector3D ahead = new Vector3D(Math.toRadians(nodeDeg + 90), 0)
                .scalarMultiply(Angles.cosDeg(inclinationDeg))
                .add(Angles.sinDeg(inclinationDeg), Vector3D.PLUS_K);
        return new Vector3D(length * Angles.cosDeg(fromNodeDeg), node, length * Angles.sinDeg(fromNodeDeg), ahead);
    }
}
