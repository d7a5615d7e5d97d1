package dragpass.tracking;

import dragpass.ephemeris.Tdb;
import dragpass.files.InputException;
import dragpass.time.Epoch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A DSN orbit data file (TRK-2-18, format 2): records of nine big-endian words. */
final class Odf {
    private static final int RECORD_BYTES = 36;
    private static final long LIMIT_BYTES = 1 << 29;
    private static final int LABEL_GROUP = 101;
    private static final int DATA_GROUP = 109;
    private static final int RAMP_GROUP = 2030;
    private static final int END_GROUP = -1;
    private static final Set<Integer> GROUPS = Set.of(LABEL_GROUP, 105, 107, DATA_GROUP, RAMP_GROUP, 2040, END_GROUP);
    private static final LocalDate DAY_ZERO = LocalDate.of(1950, 1, 1);

    /** The parts of the turnaround ratio for bands 1 to 3: S, X and Ka. */
    private static final double[] DOWN = {0, 240, 880, 3344};

    private static final double[] UP = {0, 221, 749, 3599};

    private final Path file;
    private final Tracking tracking;
    private final ByteBuffer bytes;
    private final Map<Long, Double> midnightsTtS = new HashMap<>();
    private final Map<Link, Link> links = new HashMap<>();
    private int record;

    Odf(Path file, Tracking tracking) {
        this.file = file;
        this.tracking = tracking;
        try {
            if (Files.size(file) > LIMIT_BYTES) {
                throw new InputException(file, "is larger than the limit of 512 MB");
            }
            bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
    }

    static boolean isOne(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] start = in.readNBytes(4);
            return start.length == 4 && ByteBuffer.wrap(start).getInt() == LABEL_GROUP;
        } catch (IOException failure) {
            throw InputException.cannotRead(file, failure);
        }
    }

    void read() {
        int group = 0;
        for (record = 0; record < bytes.limit() / RECORD_BYTES; record++) {
            // No time in the data is as small as a group's key.
            if (GROUPS.contains(word(1))) {
                group = word(1);
                if (group == END_GROUP) {
                    return;
                }
            } else if (group == DATA_GROUP) {
                observation();
            } else if (group == RAMP_GROUP) {
                tracking.rampsOf(Stations.name(bits(150, 10)))
                        .add(
                                ttS(1) + word(2) / 1e9,
                                ttS(8) + word(9) / 1e9,
                                bits(128, 22) * 1e9 + bits(160, 32) + word(7) / 1e9,
                                word(3) + word(4) / 1e9);
            }
        }
        throw new InputException(
                file, "has no end record, so it was cut short or altered in transfer; fetch it again, in binary mode");
    }

    private void observation() {
        if (bits(128, 3) != 2) {
            throw new InputException(
                    file,
                    "record " + (record + 1) + " is of format " + bits(128, 3)
                            + "; only format 2, in use since 1997, can be read");
        }
        long type = bits(147, 6);
        int down = (int) bits(153, 2);
        int up = (int) bits(155, 2);
        int exciter = (int) bits(157, 2);
        if (type != 12 && type != 13 && type != 37) {
            tracking.leaveOut(type == 11 ? "of one-way Doppler" : "of other data types");
        } else if (bits(159, 1) == 1 || down * up * exciter == 0 || (type != 37 && bits(244, 22) == 0)) {
            tracking.leaveOut("marked as bad");
        } else {
            tracking.sawSpacecraft(String.valueOf(bits(167, 10)));
            Link link = links.computeIfAbsent(
                    new Link(
                            Stations.name(bits(138, 7)),
                            Stations.name(bits(131, 7)),
                            DOWN[down] / UP[up],
                            bits(266, 22) / 1e9,
                            bits(42, 22) / 1e9),
                    same -> same);
            double ttS = ttS(1) + bits(32, 10) / 1e3;
            double value = word(3) + word(4) / 1e9;
            if (type == 37) {
                tracking.add(new Ranging(
                        link, ttS, value, Math.scalb(1.0, (int) bits(160, 7) + 6), UP[1] / 2 / UP[up]));
            } else if (bits(178, 46) == 0) {
                tracking.leaveOut("marked as bad");
            } else {
                tracking.add(new Count(
                        link, ttS, bits(244, 22) / 100.0, value, bits(178, 46) / 1e3 * (UP[up] / UP[exciter])));
            }
        }
    }

    /** Words are numbered from 1, as in the labels. */
    private int word(int number) {
        return bytes.getInt(record * RECORD_BYTES + 4 * (number - 1));
    }

    /** An unsigned field, by its first bit in the record. */
    private long bits(int first, int count) {
        int offset = Math.min(first / 8, RECORD_BYTES - 8);
        return (bytes.getLong(record * RECORD_BYTES + offset) << (first - 8 * offset)) >>> (64 - count);
    }

    /** The file counts UTC in days of 86,400 s. */
    private double ttS(int number) {
        long seconds = Integer.toUnsignedLong(word(number));
        return midnightsTtS.computeIfAbsent(seconds / 86_400, day -> Tdb.ttS(Epoch.ofUtc(DAY_ZERO.plusDays(day), 0)))
                + (double) (seconds % 86_400);
    }
}
