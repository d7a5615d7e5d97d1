package dragpass.forces;

import dragpass.ephemeris.Aem;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.RotationConvention;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** How the body lies: the rotation whose {@code applyTo} turns body vectors onto J2000 axes. */
public interface Attitude {
    Rotation at(TimedState state);

    /** With +z to the centre of Mars and +x ahead, and then pitched about +y. */
    static Attitude nadir(double pitchDeg) {
        Rotation pitch = new Rotation(Vector3D.PLUS_J, Math.toRadians(pitchDeg), RotationConvention.VECTOR_OPERATOR);
        return state ->
                new Rotation(Vector3D.MINUS_K, Vector3D.PLUS_I, state.positionM(), state.velocityMS()).applyTo(pitch);
    }

    /** A table of quaternions or a CCSDS AEM, which must cover a span of TDB. The body turns steadily between its rows. */
    static Attitude read(Path file, Range spanS, Consumer<String> warnings) {
        NavigableMap<Double, Rotation> given = Aem.isOne(file) ? Aem.read(file) : table(file);
        double[] timesS = given.keySet().stream().mapToDouble(tdbS -> tdbS).toArray();
        if (timesS.length < 2 || timesS[0] > spanS.from() + 1 || timesS[timesS.length - 1] < spanS.to() - 1) {
            throw new InputException(
                    file,
                    "must cover the arc, from " + Tdb.epoch(spanS.from()).toSeconds() + " to "
                            + Tdb.epoch(spanS.to()).toSeconds() + " UTC");
        }
        List<Rotation> rows = List.copyOf(given.values());
        double widestDeg = 0;
        for (int row = 1; row < timesS.length; row++) {
            if (timesS[row] > spanS.from() && timesS[row - 1] < spanS.to()) {
                widestDeg = Math.max(widestDeg, Math.toDegrees(Rotation.distance(rows.get(row - 1), rows.get(row))));
            }
        }
        if (widestDeg > 45) {
            warnings.accept("The attitude turns by up to " + Digits.fixed(widestDeg, 0) + "° between rows of "
                    + file.getFileName() + ", and is a guess there.");
        }
        return state -> {
            int found = Arrays.binarySearch(timesS, state.tdbS());
            int before = Math.max(0, Math.min(timesS.length - 2, found < 0 ? -found - 2 : found));
            double fraction =
                    new Range(0, 1).clamp((state.tdbS() - timesS[before]) / (timesS[before + 1] - timesS[before]));
            Rotation step = rows.get(before).applyInverseTo(rows.get(before + 1));
            return rows.get(before)
                    .applyTo(new Rotation(
                            step.getAxis(RotationConvention.VECTOR_OPERATOR),
                            fraction * step.getAngle(),
                            RotationConvention.VECTOR_OPERATOR));
        };
    }

    private static NavigableMap<Double, Rotation> table(Path file) {
        Column utc = Column.time("utc");
        List<Column> parts = Stream.of("qw", "qx", "qy", "qz")
                .map(name -> Column.number(name, Unit.NONE).within(-1.01, 1.01))
                .toList();
        Table table = Table.read(
                        file, Stream.concat(Stream.of(utc), parts.stream()).toList())
                .sortedBy(utc);
        NavigableMap<Double, Rotation> rows = new TreeMap<>();
        for (int k = 0; k < table.size(); k++) {
            int row = k;
            double[] q =
                    parts.stream().mapToDouble(part -> table.number(row, part)).toArray();
            if (Math.abs(Arrays.stream(q).map(part -> part * part).sum() - 1) > 0.02) {
                throw table.error(row, "the quaternion is not of unit length");
            }
            // Commons Math's Rotation applies q* v q, which is the inverse of ours.
            rows.put(Tdb.of(table.time(row, utc)), new Rotation(q[0], q[1], q[2], q[3], true).revert());
        }
        return rows;
    }
}
