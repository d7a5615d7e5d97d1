package dragpass.arcfile;

import dragpass.api.Internal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The spacecraft as the air and the light meet it.
 *
 * @param areaM2 the cross-section of a sphere; NaN if there are plates
 * @param pitchDeg of a nadir-pointing body (+z down, +x ahead), about its y axis
 * @param attitudeFile quaternions, in place of nadir pointing
 */
public record Craft(
        double massKg,
        double dragCoefficient,
        double areaM2,
        List<Plate> plates,
        double pitchDeg,
        @Nullable Path attitudeFile) {
    /** Mars Global Surveyor: Lemoine's Table 3, with his adjusted reflectivities and the two arrays as one. */
    public static final List<Plate> MGS = List.of(
            new Plate(3.30, Mount.BODY, Vector3D.PLUS_I, 0.13, 0.3165),
                    new Plate(3.30, Mount.BODY, Vector3D.MINUS_I, 0.13, 0.4008),
            new Plate(3.56, Mount.BODY, Vector3D.PLUS_J, 0.13, 0.52),
                    new Plate(3.56, Mount.BODY, Vector3D.MINUS_J, 0.13, 0.52),
            new Plate(2.31, Mount.BODY, Vector3D.PLUS_K, 0.13, 0.52),
                    new Plate(2.31, Mount.BODY, Vector3D.MINUS_K, 0.13, 0.52),
            new Plate(15.70, Mount.SUN, Vector3D.ZERO, 0.0653, 0.1976),
                    new Plate(15.70, Mount.AWAY_FROM_SUN, Vector3D.ZERO, 0.0790, 0.4494),
            new Plate(1.94, Mount.EARTH, Vector3D.ZERO, 0.10, 0.40),
                    new Plate(1.94, Mount.AWAY_FROM_EARTH, Vector3D.ZERO, 0.13, 0.52));

    public Craft {
        plates = List.copyOf(plates);
    }

    /** What a plate faces. */
    public enum Mount {
        BODY,
        SUN,
        AWAY_FROM_SUN,
        EARTH,
        AWAY_FROM_EARTH
    }

    /** One face. Its unit normal, in body axes, counts only if it is fixed to the body. */
    public record Plate(double areaM2, Mount mount, Vector3D normal, double specular, double diffuse) {}

    static Craft read(Keys keys) {
        keys.allow("name", "mass_kg", "area_m2", "drag_coefficient", "plates", "pitch_deg", "attitude");
        boolean sphere = keys.either("area_m2", "plates");
        if ((sphere && (keys.has("attitude") || keys.has("pitch_deg")))
                || (keys.has("attitude") && keys.has("pitch_deg"))) {
            throw keys.error("may have attitude or pitch_deg, but not both, and only with plates");
        }
        return new Craft(
                keys.get("mass_kg").number(0.1, 1e6),
                keys.get("drag_coefficient").number(0.1, 10),
                sphere ? keys.get("area_m2").number(1e-3, 1e4) : Double.NaN,
                sphere ? List.of() : plates(keys.get("plates")),
                keys.number("pitch_deg", 0, -180, 180),
                keys.optionalFile("attitude"));
    }

    private static List<Plate> plates(Keys keys) {
        if (keys.isText()) {
            keys.choice("mgs");
            return MGS;
        }
        if (keys.items().isEmpty()) {
            throw keys.error("is empty");
        }
        return keys.items().stream().map(Craft::plate).toList();
    }

    private static Plate plate(Keys keys) {
        keys.allow("name", "area_m2", "normal", "specular", "diffuse");
        Keys normal = keys.get("normal");
        Mount mount = normal.isText()
                ? Mount.valueOf(normal.choice("sun", "away_from_sun", "earth", "away_from_earth")
                        .toUpperCase(Locale.ROOT))
                : Mount.BODY;
        if (mount == Mount.BODY && normal.vector(1e6).getNorm() == 0) {
            throw normal.error("has no direction");
        }
        Plate plate = new Plate(
                keys.get("area_m2").number(1e-4, 1e4),
                mount,
                mount == Mount.BODY ? normal.vector(1e6).normalize() : Vector3D.ZERO,
                keys.get("specular").number(0, 1),
                keys.get("diffuse").number(0, 1));
        if (plate.specular() + plate.diffuse() > 1) {
            throw keys.error("reflects more than all the light: specular and diffuse add up to over 1");
        }
        return plate;
    }

    /** The same craft with other plates. */
    @Internal
    public Craft withPlates(List<Plate> others) {
        return new Craft(massKg, dragCoefficient, areaM2, others, pitchDeg, attitudeFile);
    }
}
