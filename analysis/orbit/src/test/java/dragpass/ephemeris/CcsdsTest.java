package dragpass.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.forces.Attitude;
import dragpass.numeric.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CcsdsTest {
    private static final String HEAD = "_VERS = %s\nCREATION_DATE = 2001-12-02T00:00:00\nORIGINATOR = TEST\n";

    @TempDir
    Path folder;

    private static String segment(String object, String centre, String frame, int xKm) {
        return """
                META_START
                OBJECT_NAME = %s
                OBJECT_ID = 1
                CENTER_NAME = %s
                REF_FRAME = %s
                TIME_SYSTEM = TDB
                START_TIME = 2000-01-01T12:00:00
                STOP_TIME = 2000-01-01T12:01:00
                META_STOP
                2000-01-01T12:00:00 %d 0 0 0 0 3.4
                2000-01-01T12:01:00 3694 0 204 -0.19 0 3.39
                """.formatted(object, centre, frame, xKm);
    }

    private TimedState firstState(String segments) throws IOException {
        return Trajectory.read(
                        Files.writeString(folder.resolve("a.oem"), "CCSDS_OEM" + HEAD.formatted("2.0") + segments),
                        notice -> {})
                .near(0);
    }

    @ParameterizedTest
    @CsvSource({"MARS, EME2000", "Mars, ICRF", "MARS BARYCENTER, ICRF"})
    void anOemAboutMarsOnJ2000AxesIsRead(String centre, String frame) throws IOException {
        assertThat(firstState(segment("A", centre, frame, 3700)).toArray()).containsExactly(3.7e6, 0, 0, 0, 0, 3400);
    }

    @Test
    void theLaterOfTwoSegmentsHolds() throws IOException {
        assertThat(firstState(segment("A", "MARS", "ICRF", 3700) + segment("A", "MARS", "ICRF", 3701))
                        .positionM()
                        .getX())
                .isEqualTo(3.701e6);
    }

    @Test
    void anotherCentreFrameOrObjectIsRefused() {
        assertThatThrownBy(() -> firstState(segment("A", "EARTH", "ICRF", 3700)))
                .hasMessageContaining("CENTER_NAME must be Mars");
        assertThatThrownBy(() -> firstState(segment("A", "MARS", "MCI", 3700)))
                .hasMessageContaining("REF_FRAME must be");
        assertThatThrownBy(() -> firstState(segment("A", "MARS", "ICRF", 3700) + segment("B", "MARS", "ICRF", 3700)))
                .hasMessageContaining("two objects");
    }

    /** The body's axes are those of J2000 turned by 90° about z, so its x lies along y . */
    @ParameterizedTest
    @CsvSource({
        "EME2000, SC_BODY_1, A2B, QUATERNION, QUATERNION_TYPE = LAST, 0 0 0.70710678 0.70710678",
        "ICRF, SC_BODY, A2B, QUATERNION, QUATERNION_TYPE = FIRST, 0.70710678 0 0 0.70710678",
        "SC_BODY_1, EME2000, A2B, QUATERNION, QUATERNION_TYPE = LAST, 0 0 -0.70710678 0.70710678",
        "SC_BODY_1, EME2000, B2A, QUATERNION, QUATERNION_TYPE = LAST, 0 0 0.70710678 0.70710678",
        "EME2000, SC_BODY_1, B2A, QUATERNION, QUATERNION_TYPE = LAST, 0 0 -0.70710678 0.70710678",
        "EME2000, SC_BODY_1, A2B, EULER_ANGLE, EULER_ROT_SEQ = 321, 90 0 0",
        "SC_BODY_1, EME2000, A2B, EULER_ANGLE, EULER_ROT_SEQ = 321, -90 0 0"
    })
    void anAemTurnsBodyVectorsOntoJ2000Axes(
            String from, String to, String direction, String type, String order, String row) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.aem"),
                "CCSDS_AEM" + HEAD.formatted("1.0") + """
                META_START
                OBJECT_NAME = A
                OBJECT_ID = 1
                CENTER_NAME = MARS
                REF_FRAME_A = %s
                REF_FRAME_B = %s
                ATTITUDE_DIR = %s
                TIME_SYSTEM = TDB
                START_TIME = 2000-01-01T12:00:00
                STOP_TIME = 2000-01-01T12:01:00
                ATTITUDE_TYPE = %s
                %s
                META_STOP
                DATA_START
                2000-01-01T12:00:00 %s
                2000-01-01T12:01:00 %s
                DATA_STOP
                """.formatted(from, to, direction, type, order, row, row));

        Attitude attitude = Attitude.read(file, new Range(0, 60), warning -> {});

        assertThat(attitude.at(new TimedState(30, Vector3D.PLUS_I, Vector3D.PLUS_J))
                        .applyTo(Vector3D.PLUS_I)
                        .toArray())
                .containsExactly(new double[] {0, 1, 0}, within(1e-7));
    }
}
