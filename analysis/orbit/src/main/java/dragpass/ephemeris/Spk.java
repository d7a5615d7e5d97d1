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
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A SPICE ephemeris kernel, in either byte order. */
final class Spk {
    private static final int RECORD_BYTES = 1024;
    private static final int J2000_FRAME = 1;

    private final Path file;

    /** The last in the file comes first, since it takes precedence. */
    private final List<SpkSegment> segments = new ArrayList<>();

    Spk(Path file) {
        this.file = file;
        try (FileChannel channel = FileChannel.open(file)) {
            if (channel.size() > Integer.MAX_VALUE) {
                throw new InputException(file, "is larger than 2 GB; cut out the dates that are needed");
            }
            if (!isOne(file)) {
                throw new InputException(file, "is not a binary SPK kernel, which starts with DAF/SPK");
            }
            readSummaries(channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size()));
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        } catch (IndexOutOfBoundsException | IllegalArgumentException | ArithmeticException broken) {
            throw damaged();
        }
    }

    static boolean isOne(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            String mark = new String(in.readNBytes(8), StandardCharsets.ISO_8859_1);
            return mark.startsWith("DAF/SPK") || mark.equals("NAIF/DAF");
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
        Collections.reverse(segments);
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
        if (!segment.isReadable()) {
            throw new InputException(
                    file,
                    "body " + segment.body() + " is of SPK type " + segment.type()
                            + "; only types 1, 2 and 13 can be read");
        }
        if (segment.frame() != J2000_FRAME) {
            throw new InputException(
                    file, "body " + segment.body() + " is in frame " + segment.frame() + ", not on J2000 axes");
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
        return state;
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
