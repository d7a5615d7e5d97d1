package dragpass.archive;

import dragpass.aero.BuiltIn;
import dragpass.label.LabelledTable;
import dragpass.numeric.Words;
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
            case ODYSSEY -> axial(BuiltIn.ODYSSEY, 11, new Vector3D(0.164, -0.544, 1.137), 7.58e-5);
            case MGS -> axial(BuiltIn.MGS, Double.NaN, new Vector3D(-0.44, -0.38, 0.72), 3.32e-4);
            case MRO -> axial(BuiltIn.MRO, Double.NaN, Vector3D.ZERO, Double.NaN);
            case MAVEN -> axial(BuiltIn.MAVEN, Double.NaN, Vector3D.ZERO, Double.NaN);
        };
    }

    private Spacecraft axial(BuiltIn shape, double areaM2, Vector3D sensorM, double countMS) {
        return new Spacecraft(
                label,
                Spacecraft.Method.AXIAL,
                shape.ramAxis(),
                areaM2,
                sensorM,
                countMS,
                null,
                shape.table(Spacecraft.Method.AXIAL, shape.ramAxis()));
    }

    String approximations(boolean archivedTable) {
        return (archivedTable
                        ? "The coefficients are the volume's own, from AERODYN.TAB, with its directions taken as those of the spacecraft's velocity through the air."
                        : Words.sentence(BuiltIn.named(label).orElseThrow().caveat()))
                + switch (this) {
                    case ODYSSEY -> "";
                    case MGS -> " The sensor's place is rough.";
                    case MRO, MAVEN -> " The sensor's place is unknown, so rotation is not corrected for.";
                }
                + " Thruster firings are marked but not subtracted. An aerodynamic table in the settings replaces "
                + (archivedTable ? "this" : "the built-in") + " one.";
    }
}
