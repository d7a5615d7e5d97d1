package dragpass.ephemeris;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.table.Names;
import dragpass.table.TextFile;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.orekit.files.ccsds.ndm.adm.aem.AemMetadata;
import org.orekit.files.ccsds.ndm.adm.aem.AemSegment;
import org.orekit.utils.TimeStampedAngularCoordinates;

/** A CCSDS attitude ephemeris message. */
@Internal
public final class Aem {
    private Aem() {}

    public static boolean isOne(Path file) {
        return TextFile.read(file, 256).contains("CCSDS_AEM_VERS");
    }

    /** By TDB, the rotations whose {@code applyTo} turns body vectors onto J2000 axes. */
    public static NavigableMap<Double, Rotation> read(Path file) {
        NavigableMap<Double, Rotation> attitudes = new TreeMap<>();
        List<AemSegment> segments = OrekitData.message(
                        file,
                        "CCSDS AEM",
                        (parsers, source) -> parsers.buildAemParser().parseMessage(source))
                .getSegments();
        for (AemSegment segment : segments) {
            AemMetadata about = segment.getMetadata();
            String first = segments.get(0).getMetadata().getObjectName();
            if (!first.equalsIgnoreCase(about.getObjectName())) {
                throw new InputException(
                        file,
                        "has segments of two objects, " + Names.quote(first) + " and "
                                + Names.quote(about.getObjectName()) + "; keep those of one spacecraft");
            }
            if ((about.getEndpoints().getFrameA().asSpacecraftBodyFrame() == null)
                    == (about.getEndpoints().getFrameB().asSpacecraftBodyFrame() == null)) {
                throw new InputException(
                        file, "one of REF_FRAME_A and REF_FRAME_B must be SC_BODY, and the other EME2000 or ICRF");
            }
            for (TimeStampedAngularCoordinates row : segment.getAngularCoordinates()) {
                if (row.getDate().isBetweenOrEqualTo(segment.getStart(), segment.getStop())) {
                    var turn = row.getRotation();
                    if (!Double.isFinite(turn.getQ0())) {
                        throw new InputException(file, "has a quaternion that is zero or not a number");
                    }
                    Rotation given = new Rotation(turn.getQ0(), turn.getQ1(), turn.getQ2(), turn.getQ3(), true);
                    // Whichever way the file goes, Orekit hands on the turn from J2000 axes into the body's.
                    attitudes.put(OrekitData.tdbS(row.getDate(), about.getTimeSystem()), given.revert());
                }
            }
        }
        return attitudes;
    }
}
