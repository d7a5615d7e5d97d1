package dragpass.tracking;

import dragpass.ephemeris.Planets;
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
import java.util.List;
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
    private static final int ONE_WAY = 11;
    private static final int TWO_WAY = 12;
    private static final int THREE_WAY = 13;
    private static final int RANGE = 37;
    private static final Set<Integer> GROUPS = Set.of(LABEL_GROUP, 105, 107, DATA_GROUP, RAMP_GROUP, 2040, END_GROUP);
    private static final LocalDate DAY_ZERO = LocalDate.of(1950, 1, 1);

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
        if (type != ONE_WAY && type != TWO_WAY && type != THREE_WAY && type != RANGE) {
            tracking.leaveOut("of other data types");
        } else if (bits(159, 1) == 1 || (type != RANGE && (countS() == 0 || referenceHz() == 0))) {
            tracking.leaveOut("marked as bad");
        } else if (bits(153, 2) == 0 || (type != ONE_WAY && bits(155, 2) * bits(157, 2) == 0)) {
            tracking.leaveOut("in Ku band");
        } else {
            tracking.sawSpacecraft(String.valueOf(bits(167, 10)));
            observation(type, ttS(1) + bits(32, 10) / 1e3, word(3) + word(4) / 1e9);
        }
    }

    private void observation(long type, double ttS, double value) {
        String receiver = Stations.name(bits(131, 7));
        double downlinkDelayS = bits(42, 22) / 1e9;
        Band down = band(153);
        if (type == ONE_WAY) {
            // The reference is the spacecraft's nominal frequency, given in S band whatever the band that was sent.
            double sentHz = referenceHz() * (Band.of(referenceHz()) == Band.S ? down.down / Band.S.down : 1);
            tracking.add(new Count(
                    shared(Link.oneWay(receiver, downlinkDelayS)),
                    ttS,
                    countS(),
                    Planets.LIGHT_M_S * value / sentHz,
                    0));
            return;
        }
        Band up = band(155);
        Link link = shared(new Link(
                Stations.name(bits(138, 7)), receiver, down.down / up.up, bits(266, 22) / 1e9, downlinkDelayS));
        if (type == RANGE) {
            tracking.add(new Ranging(
                    link, ttS, value, Math.scalb(1.0, (int) bits(160, 7) + 6), up.rangeUnitsPerCycle()));
            return;
        }
        Count count = new Count(link, ttS, countS(), value, referenceHz() * (up.up / band(157).up));
        if (bits(177, 1) == 1) {
            tracking.add(count);
        } else {
            tracking.addAgainstExciter(count, up.up / band(157).up);
        }
    }

    private Link shared(Link link) {
        return links.computeIfAbsent(link, same -> same);
    }

    private Band band(int first) {
        return List.of(Band.S, Band.X, Band.KA).get((int) bits(first, 2) - 1);
    }

    private double countS() {
        return bits(244, 22) / 100.0;
    }

    private double referenceHz() {
        return bits(178, 46) / 1e3;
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
