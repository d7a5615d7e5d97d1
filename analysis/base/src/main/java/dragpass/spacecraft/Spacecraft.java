package dragpass.spacecraft;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * What the reduction needs to know of the vehicle. Vectors are in body axes.
 *
 * @param sensorOffsetM the accelerometer's place relative to the centre of mass
 * @param countMS the velocity change of one count, or NaN if the instrument has none
 * @param thrusterAccelMS2 the nominal acceleration while firing, or null if it is unknown
 */
public record Spacecraft(
        String name,
        Method method,
        RamAxis ramAxis,
        double referenceAreaM2,
        Vector3D sensorOffsetM,
        double countMS,
        @Nullable Vector3D thrusterAccelMS2,
        Aerodynamics aerodynamics,
        Uncertainties uncertainties) {

    /** With the usual uncertainties. */
    public Spacecraft(
            String name,
            Method method,
            RamAxis ramAxis,
            double referenceAreaM2,
            Vector3D sensorOffsetM,
            double countMS,
            @Nullable Vector3D thrusterAccelMS2,
            Aerodynamics aerodynamics) {
        this(
                name,
                method,
                ramAxis,
                referenceAreaM2,
                sensorOffsetM,
                countMS,
                thrusterAccelMS2,
                aerodynamics,
                Uncertainties.UNSTATED);
    }

    /** How acceleration becomes density. */
    public enum Method {
        /** The ram axis alone, with its force coefficient (Odyssey paper, eq. 1). */
        AXIAL,
        /** All three axes projected on the wind, with the drag coefficient (MAVEN paper, eqs. 4-6). */
        DRAG
    }
}
