package dragpass.mars;

import dragpass.time.Epoch;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The inertial axes that orbital elements and quaternions refer to. */
public enum Frame {
    /** z along the IAU pole of Mars, and x at the ascending node of its equator on the Earth's J2000 equator. */
    MARS_EQUATOR,
    /** The Earth's mean equator and equinox of J2000. */
    EME2000;

    /** The rotation whose {@code applyTo} turns this frame's components into {@link #MARS_EQUATOR} ones. */
    public Rotation toMarsEquator(Epoch epoch) {
        if (this == MARS_EQUATOR) {
            return Rotation.IDENTITY;
        }
        // The IAU 2009 pole, which goes with the prime meridian in Mars.
        double centuries = epoch.ttDays() / 36_525;
        Vector3D pole = new Vector3D(
                Math.toRadians(317.68143 - 0.1061 * centuries), Math.toRadians(52.88650 - 0.0609 * centuries));
        return new Rotation(pole, Vector3D.PLUS_K.crossProduct(pole), Vector3D.PLUS_K, Vector3D.PLUS_I);
    }
}
