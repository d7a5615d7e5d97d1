package dragpass.ephemeris;

import dragpass.files.InputException;
import dragpass.numeric.Range;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A SPICE ephemeris kernel, binary in either byte order, or in transfer format. */
final class Spk {
    private static final int RECORD_BYTES = 1024;
    private static final int J2000_FRAME = 1;
    private static final String TRANSFER_MARK = "DAFETF";

    /** By NAIF's code, from MARSIAU and from ECLIPJ2000 onto J2000 axes. */
    private static final Map<Integer, Rotation> OTHER_FRAMES = Map.of(
            16, MeanOrbit.turn(Vector3D.PLUS_K, 90 + 317.681).applyTo(MeanOrbit.turn(Vector3D.PLUS_I, 90 - 52.886)),
            17, MeanOrbit.turn(Vector3D.PLUS_I, 84_381.448 / 3600));

    private final Path file;

    /** The last in the file comes first, since it takes precedence. */
    private final List<SpkSegment> segments = new ArrayList<>();

    Spk(Path file) {
        this.file = file;
        if (!isOne(file)) {
            throw new InputException(file, "is not an SPK kernel, which starts with DAF/SPK or DAFETF");
        }
        if (mark(file).contains(TRANSFER_MARK)) {
            segments.addAll(SpkTransfer.read(file));
        } else {
            readBinary();
        }
        Collections.reverse(segments);
    }

    private void readBinary() {
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new InputException(file, "is larger than 2 GB; cut out the dates that are needed");
            }

            readSummaries(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        } catch (IndexOutOfBoundsException | IllegalArgumentException | ArithmeticException broken) {
            throw damaged();
        }
    }

    static boolean isOne(Path file) {
        String mark = mark(file);
        return mark.startsWith("DAF/SPK") || mark.startsWith("NAIF/DAF") || mark.contains(TRANSFER_MARK);
    }

    /** With room for a byte-order mark before a transfer file's. */
    private static String mark(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(16), StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
    }

    private void readSummaries(ByteBuffer bytes) {
        // Every SPK has two doubles in a summary, which tells the byte order even of the oldest kernels.
        bytes.order(bytes.getInt(8) == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        Set<Integer> seen = new HashSet<>();
        int record = bytes.getInt(76);
        while (record != 0) {
            if (!seen.add(record) || bytes.getInt(8) != 2 || bytes.getInt(12) != 6) {
                throw damaged();
            }
            int start = Math.multiplyExact(record - 1, RECORD_BYTES);
            for (int k = 0; k < bytes.getDouble(start + 16); k++) {
                int at = start + 24 + 40 * k;
                int first = bytes.getInt(at + 32) - 1;
                segments.add(new SpkSegment(
                        new Range(bytes.getDouble(at), bytes.getDouble(at + 8)),
                        bytes.getInt(at + 16),
                        bytes.getInt(at + 20),
                        bytes.getInt(at + 24),
                        bytes.getInt(at + 28),
                        bytes.asDoubleBuffer().slice(first, bytes.getInt(at + 36) - first)));
            }
            record = (int) bytes.getDouble(start);
        }
    }

    private InputException damaged() {
        return new InputException(file, "is damaged or cut short; fetch it again, in binary mode");
    }

    List<SpkSegment> segments() {
        return segments;
    }

    SpkSegment segment(int body, double tdbS) {
        for (SpkSegment segment : segments) {
            if (segment.body() == body && segment.spanS().contains(tdbS)) {
                return segment;
            }
        }
        throw new InputException(file, "does not cover body " + body + " at " + Tdb.calendar(tdbS) + " TDB");
    }

    /** In m and m/s, about the segment's centre. */
    double[] state(SpkSegment segment, double originS, double afterS) {
        if (!SpkSegment.TYPES.contains(segment.type())) {
            throw new InputException(
                    file,
                    "body " + segment.body() + " is of SPK type " + segment.type() + "; the types that can be read are "
                            + SpkSegment.TYPES);
        }
        Rotation toJ2000 = OTHER_FRAMES.get(segment.frame());
        if (segment.frame() != J2000_FRAME && toJ2000 == null) {
            throw new InputException(
                    file,
                    "body " + segment.body() + " is in frame " + segment.frame()
                            + ", not in J2000, ECLIPJ2000 or MARSIAU");
        }
        double[] state;
        try {
            state = segment.state(originS, afterS);
        } catch (IndexOutOfBoundsException | IllegalArgumentException | ArithmeticException broken) {
            throw damaged();
        }
        for (int k = 0; k < state.length; k++) {
            state[k] *= 1000;
            if (!Double.isFinite(state[k])) {
                throw damaged();
            }
        }
        if (toJ2000 == null) {
            return state;
        }
        TimedState given = TimedState.of(0, state);
        return new TimedState(0, toJ2000.applyTo(given.positionM()), toJ2000.applyTo(given.velocityMS())).toArray();
    }

    Vector3D barycentricM(int body, double originS, double afterS) {
        Vector3D sum = Vector3D.ZERO;
        int next = body;
        for (int links = 0; next != 0; links++) {
            if (links > segments.size()) {
                throw damaged();
            }
            SpkSegment segment = segment(next, originS + afterS);
            double[] state = state(segment, originS, afterS);
            sum = sum.add(new Vector3D(state[0], state[1], state[2]));
            next = segment.centre();
        }
        return sum;
    }
}
