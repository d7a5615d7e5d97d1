package dragpass.ephemeris;

import java.nio.file.Path;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Where the Sun, the Earth and Mars are, from the barycentre of the solar system and on J2000 axes. */
public interface Planets {
    double LIGHT_M_S = 299_792_458;
    double AU_M = 149_597_870_700.0;
    double SUN_GM_M3_S2 = 1.32712440041e20;

    /** Keplerian orbits, good to some 50,000 km: enough for the forces, and not for real tracking. */
    Planets MEAN = MeanOrbit::positionM;

    /** The bodies that matter here. */
    enum Body {
        SUN(10),
        EARTH(399),
        MARS(4);

        private final int naifCode;

        Body(int naifCode) {
            this.naifCode = naifCode;
        }
    }

    /** At a TDB given in two parts, for precision. */
    Vector3D positionM(Body body, double originS, double afterS);

    default Vector3D fromMarsM(Body body, double tdbS) {
        return positionM(body, tdbS, 0).subtract(positionM(Body.MARS, tdbS, 0));
    }

    static Planets read(Path spkFile) {
        Spk spk = new Spk(spkFile);
        return (body, originS, afterS) -> spk.barycentricM(body.naifCode, originS, afterS);
    }
}
