package dragpass.archive;

import dragpass.label.LabelledTable;
import dragpass.spacecraft.Aerodynamics;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft;
import dragpass.time.Epoch;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The spacecraft whose archives can be read, with the numbers that their sources give. An area that no source gives is NaN. */
enum Mission {
    MGS("MGS", "MGS|GLOBAL SURVEYOR", 1997, 1999),
    ODYSSEY("Odyssey", "ODY", 2001, 2002),
    MRO("MRO", "MRO|RECONNAISSANCE", 2006, 2006),
    MAVEN("MAVEN", "MAVEN|MVN", 2014, 2200);

    private final String label;
    private final String names;
    private final int firstYear;
    private final int lastYear;

    Mission(String label, String names, int firstYear, int lastYear) {
        this.label = label;
        this.names = names;
        this.firstYear = firstYear;
        this.lastYear = lastYear;
    }

    String label() {
        return label;
    }

    static Optional<Mission> namedBy(LabelledTable table) {
        String text = table.text(
                        "DATA_SET_ID",
                        "INSTRUMENT_HOST_NAME",
                        "INSTRUMENT_HOST_ID",
                        "SPACECRAFT_NAME",
                        "MISSION_NAME",
                        "logical_identifier")
                .toUpperCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(mission -> Pattern.compile("(?<![A-Z])(" + mission.names + ")")
                        .matcher(text)
                        .find())
                .findFirst();
    }

    /** No two of them flew through the atmosphere in the same year. */
    static Optional<Mission> flying(Epoch epoch) {
        int year = epoch.utcDate().getYear();
        return Arrays.stream(values())
                .filter(mission -> year >= mission.firstYear && year <= mission.lastYear)
                .findFirst();
    }

    /** The built-in description. The sign of its ram axis is for the data to settle. */
    Spacecraft spacecraft() {
        return switch (this) {
            case ODYSSEY -> axial(RamAxis.PLUS_Y, 11, new Vector3D(0.164, -0.544, 1.137), 7.58e-5, 2.1);
            case MGS -> axial(RamAxis.PLUS_Z, Double.NaN, new Vector3D(-0.44, -0.38, 0.72), 3.32e-4, 2.13);
            case MRO, MAVEN -> axial(RamAxis.PLUS_Y, Double.NaN, Vector3D.ZERO, Double.NaN, 2.1);
        };
    }

    private Spacecraft axial(RamAxis ram, double areaM2, Vector3D sensorM, double countMS, double coefficient) {
        return new Spacecraft(
                label,
                Spacecraft.Method.AXIAL,
                ram,
                areaM2,
                sensorM,
                countMS,
                null,
                new Aerodynamics.Constant(coefficient));
    }

    String approximations() {
        return "The built-in " + label + " is an approximation: "
                + switch (this) {
                    case ODYSSEY ->
                        "its coefficient is a constant 2.1, the free-molecular value, so densities near periapsis come out some 10% low";
                    case MGS ->
                        "its coefficient is a constant 2.13 for every density and attitude, and the sensor's place is rough";
                    case MRO, MAVEN ->
                        "its coefficient is Odyssey's constant 2.1, for want of its own, and the sensor's place is unknown, so rotation is not corrected for";
                }
                + ". Thruster firings are marked but not subtracted. An aerodynamic table in the settings replaces the constant.";
    }
}
