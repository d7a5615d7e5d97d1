package dragpass.input;

import dragpass.archive.PassOrbit;
import dragpass.archive.UnansweredException;
import dragpass.files.InputException;
import dragpass.mars.Elements;
import dragpass.mars.Frame;
import dragpass.mars.Mars;
import dragpass.table.Column;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Orbit;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A campaign's orbits.csv. Each row is judged on its own. */
final class OrbitsFile {
    private static final Column PASS = Column.text("pass");
    private static final Column PERIAPSIS = Column.time("periapsis_utc");
    private static final Column MASS = Column.number("mass", Unit.KG).within(1, 100_000);
    private static final Column AXIS = axis("semi_major_axis");
    private static final Column ECCENTRICITY =
            Column.number("eccentricity", Unit.NONE).within(0, 1);
    private static final Column INCLINATION =
            Column.number("inclination", Unit.DEG).within(0, 180);
    private static final Column NODE = Column.number("node", Unit.DEG).within(-720, 720);
    private static final Column ARGUMENT =
            Column.number("periapsis_argument", Unit.DEG).within(-720, 720);
    private static final Column FRAME = Column.text("frame");
    private static final Column DELTA_V = Column.number("nav_delta_v", Unit.M_S).within(-90, 500);
    private static final Column BEFORE = axis("a_before");
    private static final Column AFTER = axis("a_after");

    private final Table table;
    private final @Nullable Double givenMassKg;
    private final Map<Integer, List<Integer>> rowsByPass = new HashMap<>();
    private final Map<String, InputException> unnumbered = new LinkedHashMap<>();

    record Row(int number, Epoch periapsis, double massKg, Orbit orbit) {}

    OrbitsFile(Path file, HeaderMap meanings, @Nullable Double givenMassKg) {
        this.givenMassKg = givenMassKg;
        table = Table.read(
                file,
                List.of(
                        PASS,
                        PERIAPSIS,
                        MASS,
                        AXIS,
                        ECCENTRICITY,
                        INCLINATION,
                        NODE,
                        ARGUMENT,
                        FRAME,
                        DELTA_V,
                        BEFORE,
                        AFTER),
                meanings);
        table.require(PASS, PERIAPSIS, AXIS, ECCENTRICITY, INCLINATION, NODE, ARGUMENT);
        for (int row = 0; row < table.size(); row++) {
            try {
                rowsByPass
                        .computeIfAbsent(passNumber(table, row, PASS), number -> new ArrayList<>())
                        .add(row);
            } catch (InputException failure) {
                unnumbered.put(file.getFileName() + " line " + table.line(row), failure);
            }
        }
    }

    private static Column axis(String name) {
        return Column.number(name, Unit.KM).within(Mars.EQUATORIAL_RADIUS_KM, 1e6);
    }

    static int passNumber(Table table, int row, Column pass) {
        String text = table.text(row, pass);
        if (text.matches("[Pp][0-9]{1,9}")) {
            return Integer.parseInt(text.substring(1));
        }
        double number = table.number(row, pass);
        if (number < 0 || number >= 1e9 || number != Math.rint(number)) {
            throw table.error(row, "pass " + Names.quote(text) + " is not a whole number from 0 up");
        }
        return (int) number;
    }

    void requireMass() {
        if (givenMassKg == null && !table.has(MASS) && table.unknownHeaders().isEmpty()) {
            throw new UnansweredException(table.file(), UnansweredException.Topic.MASS, "there is no column " + MASS);
        }
        if (givenMassKg == null) {
            table.require(MASS);
        }
    }

    Set<Integer> numbers() {
        return rowsByPass.keySet();
    }

    /** The rows whose pass could not be told, by their place in the file. */
    Map<String, InputException> unnumbered() {
        return unnumbered;
    }

    Row row(int number) {
        List<Integer> rows = rowsByPass.get(number);
        if (rows == null) {
            throw new InputException(
                    table.file(), "has no usable row for pass " + number + ", whose file is in the folder");
        }
        int row = rows.get(0);
        for (int other : rows.subList(1, rows.size())) {
            if (!table.sameRows(row, other)) {
                throw table.error(
                        other,
                        "pass " + number + " is also on line " + table.line(row)
                                + ", with other values; remove one row");
            }
        }
        Orbit orbit = new Orbit(
                elements(row),
                frame(row),
                table.optionalNumber(row, DELTA_V),
                table.optionalNumber(row, BEFORE),
                table.optionalNumber(row, AFTER));
        return new Row(
                number,
                table.time(row, PERIAPSIS),
                givenMassKg != null ? givenMassKg : table.has(MASS) ? table.number(row, MASS) : Double.NaN,
                orbit);
    }

    private Elements elements(int row) {
        Elements elements = new Elements(
                table.number(row, AXIS),
                table.number(row, ECCENTRICITY),
                table.number(row, INCLINATION),
                table.number(row, NODE),
                table.number(row, ARGUMENT));
        PassOrbit.objection(elements).ifPresent(objection -> {
            throw table.error(row, objection);
        });
        return elements;
    }

    private Frame frame(int row) {
        String text = table.text(row, FRAME);
        return switch (Names.key(text)) {
            case "", "marsequator" -> Frame.MARS_EQUATOR;
            case "eme2000", "j2000" -> Frame.EME2000;
            default -> throw table.error(row, "frame " + Names.quote(text) + " is neither mars-equator nor EME2000");
        };
    }

    void reportTo(Batch batch) {
        batch.dependOn(table.file());
        batch.note(table.file(), TableNotices.of(table));
    }
}
