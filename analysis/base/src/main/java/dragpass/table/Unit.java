package dragpass.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A unit that a header or a label may give. Values are converted between units of one kind. */
public enum Unit {
    NONE(Kind.NUMBER, 1, "", "1 none unitless dimensionless na no number index id int integer text string flag"),
    COUNTS(Kind.COUNT, 1, "counts", "count cts dn"),
    S(Kind.TIME, 1, "s", "sec secs second seconds"),
    MS(Kind.TIME, 1e-3, "ms", "msec millisecond milliseconds"),
    MIN(Kind.TIME, 60, "min", "minute minutes"),
    H(Kind.TIME, 3600, "h", "hr hrs hour hours"),
    KM(Kind.LENGTH, 1e3, "km", "kilometre kilometres kilometer kilometers"),
    M(Kind.LENGTH, 1, "m", "metre metres meter meters"),
    KG(Kind.MASS, 1, "kg", "kilogram kilograms"),
    LB(Kind.MASS, 0.45359237, "lb", "lbm lbs"),
    DEG(
            Kind.ANGLE,
            1,
            "deg",
            "degree degrees dege degn degeast degnorth degreese degreesn degreeseast degreesnorth east north eastdeg edeg"),
    RAD(Kind.ANGLE, 180 / Math.PI, "rad", "radian radians"),
    M_S(Kind.SPEED, 1, "m_s", "ms1 msec mps"),
    MM_S(Kind.SPEED, 1e-3, "mm_s", "mms1 mmsec"),
    CM_S(Kind.SPEED, 1e-2, "cm_s", "cms1 cmsec"),
    KM_S(Kind.SPEED, 1e3, "km_s", "kms1 kmsec"),
    M_S2(Kind.ACCELERATION, 1, "m_s2", "mss msec2"),
    CM_S2(Kind.ACCELERATION, 1e-2, "cm_s2", "cmss cmsec2"),
    MM_S2(Kind.ACCELERATION, 1e-3, "mm_s2", "mmss mmsec2"),
    UM_S2(Kind.ACCELERATION, 1e-6, "um_s2", "umss umsec2"),
    KM_S2(Kind.ACCELERATION, 1e3, "km_s2", "kmss kmsec2"),
    RAD_S(Kind.RATE, 1, "rad_s", "rads1 radsec radianss radianssec radianssecond"),
    MRAD_S(Kind.RATE, 1e-3, "mrad_s", "mrads1 mradsec"),
    URAD_S(Kind.RATE, 1e-6, "urad_s", "urads1 uradsec"),
    DEG_S(Kind.RATE, Math.PI / 180, "deg_s", "degs1 degsec degreess degreessec degreessecond"),
    KG_KM3(Kind.DENSITY, 1, "kg_km3", "kgperkm3 ugm3 1e9kgm3 109kgm3 x109kgm3"),
    KG_M3(Kind.DENSITY, 1e9, "kg_m3", "kgperm3"),
    G_CM3(Kind.DENSITY, 1e12, "g_cm3", "gcc gpercm3"),
    K(Kind.TEMPERATURE, 1, "K", "kelvin"),
    /** A kind of its own, because no factor turns it into kelvin. */
    CELSIUS(Kind.CELSIUS, 1, "c", "degc celsius degreec degreesc degreescelsius"),
    /** Not a unit of numbers: what the header of a time may add. */
    UTC(Kind.INSTANT, 1, "", "utc ut gmt iso iso8601 z"),
    W_CM2(Kind.HEAT_FLUX, 1e4, "w_cm2", "wpercm2"),
    W_M2(Kind.HEAT_FLUX, 1, "w_m2", "wperm2"),
    KW_M2(Kind.HEAT_FLUX, 1e3, "kw_m2", "kwperm2"),
    /** Only a longitude takes it. */
    DEG_WEST(
            Kind.REVERSED,
            -1,
            "deg_w",
            "w west wdeg westdeg degwest degreew degreesw degreewest degreeswest westdegrees positivewest westpositive degpositivewest degwestpositive degreespositivewest"),
    /** Only a latitude takes it. */
    DEG_SOUTH(Kind.REVERSED, -1, "deg_s", "degsouth degreess degreessouth"),
    /** Only a sigma takes it, as a share of its value. */
    PERCENT(Kind.SHARE, 0.01, "percent", "pct perc pc"),
    FRACTION(Kind.SHARE, 1, "fraction", "frac fractional relative rel"),
    MJD(Kind.INSTANT, 1, "mjd", "mjdutc utcmjd mjdd mjdday mjddays modifiedjuliandate modifiedjulianday"),
    JD(Kind.INSTANT, 1, "jd", "jdutc utcjd jdd jdday jddays juliandate julianday"),
    M2(Kind.AREA, 1, "m2", "sqm");

    private enum Kind {
        NUMBER,
        COUNT,
        TIME,
        LENGTH,
        MASS,
        ANGLE,
        SPEED,
        ACCELERATION,
        RATE,
        DENSITY,
        TEMPERATURE,
        CELSIUS,
        HEAT_FLUX,
        REVERSED,
        SHARE,
        INSTANT,
        AREA
    }

    private final Kind kind;
    private final double size;
    private final String suffix;
    private final String spellings;

    Unit(Kind kind, double size, String suffix, String otherKeys) {
        this.kind = kind;
        this.size = size;
        this.suffix = suffix;
        this.spellings = " " + Names.key(suffix) + " " + otherKeys + " ";
    }

    /** As it ends a column's name, such as kg_km3. */
    String suffix() {
        return suffix;
    }

    /** As a message shows it, such as kg/km³. */
    String symbol() {
        return switch (this) {
            case DEG_WEST -> "deg W";
            case DEG_SOUTH -> "deg S";
            case PERCENT -> "%";
            case MJD, JD -> name();
            default -> suffix.replace('_', '/').replace('2', '²').replace('3', '³');
        };
    }

    double in(Unit other) {
        return size / other.size;
    }

    boolean isShare() {
        return kind == Kind.SHARE;
    }

    boolean countsDays() {
        return this == MJD || this == JD;
    }

    /** This unit, and then the others of its kind. */
    List<Unit> kin() {
        return Stream.concat(Stream.of(this), Arrays.stream(values()).filter(unit -> unit.kind == kind && unit != this))
                .toList();
    }

    static boolean isKnown(String key) {
        return Arrays.stream(values()).anyMatch(unit -> unit.isSpelt(key));
    }

    boolean isSpelt(String key) {
        return !key.isEmpty() && spellings.contains(" " + key + " ");
    }
}
