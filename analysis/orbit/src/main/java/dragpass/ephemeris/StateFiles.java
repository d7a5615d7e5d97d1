package dragpass.ephemeris;

import dragpass.files.InputException;
import dragpass.table.Column;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.TextFile;
import dragpass.table.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orekit.files.ccsds.ndm.odm.oem.OemMetadata;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.utils.TimeStampedPVCoordinates;

/** States as text: a CCSDS OEM, or a table. */
final class StateFiles {
    private static final int LIMIT_MEGABYTES = 256;
    private static final Column TDB =
            Column.number("et_tdb", Unit.S).or("et", "tdb").within(-2e9, 4e9);
    private static final Column UTC = Column.time("utc");
    private static final List<Column> STATE = Stream.concat(
                    Stream.of("x", "y", "z").map(name -> Column.number(name, Unit.KM)),
                    Stream.of("vx", "vy", "vz").map(name -> Column.number(name, Unit.KM_S)))
            .toList();

    /** A header that is written as a comment, perhaps with a remark in brackets after it. */
    private static final Pattern COMMENTED_HEADER =
            Pattern.compile("(?im)^#[ \\t]*+((?:\\w++[ \\t]++){6}vz\\w*+)[ \\t]*+(?:\\(.*)?$");

    private StateFiles() {}

    static List<TimedState> read(Path file, Consumer<String> notices) {
        String text = TextFile.read(file, LIMIT_MEGABYTES);
        return text.contains("CCSDS_OEM_VERS") ? oem(file, notices) : table(file, text, notices);
    }

    private static List<TimedState> table(Path file, String text, Consumer<String> notices) {
        List<Column> columns =
                Stream.concat(Stream.of(TDB, UTC), STATE.stream()).toList();
        Matcher header = COMMENTED_HEADER.matcher(text);
        Table unsorted = header.find()
                ? Table.readUnder(List.of(header.group(1).split("\\s+", -1)), file, columns)
                : Table.read(file, columns);
        boolean inUtc = unsorted.has(UTC) && !unsorted.has(TDB);
        Table table = unsorted.sortedBy(inUtc ? UTC : TDB);
        List<TimedState> states = IntStream.range(0, table.size())
                .mapToObj(row -> {
                    TimedState state = TimedState.of(
                            inUtc ? Tdb.of(table.time(row, UTC)) : table.number(row, TDB),
                            STATE.stream()
                                    .mapToDouble(column -> 1000 * table.number(row, column))
                                    .toArray());
                    state.fault().ifPresent(fault -> {
                        throw table.error(row, "the state " + fault);
                    });
                    return state;
                })
                .toList();
        table.notices().forEach(notice -> notices.accept(file.getFileName() + ": " + notice + "."));
        return states;
    }

    private static List<TimedState> oem(Path file, Consumer<String> notices) {
        NavigableMap<Double, TimedState> states = new TreeMap<>();
        OemMetadata first = null;
        for (OemSegment segment : OrekitData.message(
                        file,
                        "CCSDS OEM",
                        (parsers, source) -> parsers.buildOemParser().parseMessage(source))
                .getSegments()) {
            OemMetadata about = segment.getMetadata();
            first = first == null ? about : first;
            if (!objectOf(about).equalsIgnoreCase(objectOf(first))) {
                throw new InputException(
                        file,
                        "has segments of two objects, " + Names.quote(objectOf(first)) + " and "
                                + Names.quote(objectOf(about)) + "; keep those of one spacecraft");
            }
            NavigableMap<Double, TimedState> own = new TreeMap<>();
            List<TimeStampedPVCoordinates> rows = segment.getCoordinates();
            if (!rows.isEmpty()
                    && about.getStopTime()
                                    .durationFrom(rows.get(rows.size() - 1).getDate())
                            > 1) {
                notices.accept(file.getFileName()
                        + ": a segment ends before its STOP_TIME, as if cut short, so its last state was left out.");
                rows = rows.subList(0, rows.size() - 1);
            }
            for (TimeStampedPVCoordinates row : rows) {
                if (row.getDate().isBetweenOrEqualTo(segment.getStart(), segment.getStop())) {
                    double tdbS = OrekitData.tdbS(row.getDate(), about.getTimeSystem());
                    TimedState state = new TimedState(
                            tdbS,
                            new Vector3D(row.getPosition().toArray()),
                            new Vector3D(row.getVelocity().toArray()));
                    state.fault().ifPresent(fault -> {
                        throw new InputException(file, "the state at " + Tdb.calendar(tdbS) + " TDB " + fault);
                    });
                    own.put(tdbS, state);
                }
            }
            // Where segments overlap, the later one holds, so that two solutions are never interleaved.
            if (!own.isEmpty()) {
                states.subMap(own.firstKey(), true, own.lastKey(), true).clear();
                states.putAll(own);
            }
        }
        if (states.isEmpty()) {
            throw new InputException(file, "holds no states within its usable span");
        }
        return List.copyOf(states.values());
    }

    private static String objectOf(OemMetadata about) {
        return about.getObjectName() + " (" + about.getObjectID() + ")";
    }
}
