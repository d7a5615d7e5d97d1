package dragpass.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.ephemeris.Planets;
import dragpass.files.InputException;
import dragpass.time.Epoch;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that the test writes bit by bit, as TRK-2-18 lays them out. */
class OdfTest {
    private static final long TAG_S = 2_122_623_865L;
    private static final long REFERENCE_HZ = 7_180_000_000L;
    private static final int X_BAND = 2;

    @TempDir
    Path folder;

    /** Pairs of a width in bits and a value, padded to nine words. */
    private static byte[] record(long... fields) {
        BigInteger bits = BigInteger.ONE;
        for (int k = 0; k < fields.length; k += 2) {
            bits = bits.shiftLeft((int) fields[k]).or(BigInteger.valueOf(fields[k + 1] & ((1L << fields[k]) - 1)));
        }
        return Arrays.copyOfRange(bits.shiftLeft(289 - bits.bitLength()).toByteArray(), 1, 37);
    }

    private static byte[] observation(int type, int transmitter, long value, boolean independent, long referenceHz) {
        return record(
                32,
                TAG_S,
                32,
                0,
                32,
                value,
                32,
                0,
                3,
                2,
                7,
                14,
                7,
                transmitter,
                2,
                0,
                6,
                type,
                2,
                X_BAND,
                2,
                X_BAND,
                2,
                X_BAND,
                1,
                0,
                7,
                14,
                10,
                74,
                1,
                independent ? 1 : 0,
                46,
                1000 * referenceHz,
                20,
                0,
                22,
                100);
    }

    /** From 100 Hz above the reference at 100 s before the tag, by 2 Hz a second. */
    private static byte[] ramp() {
        return record(32, TAG_S - 100, 32, 0, 32, 2, 32, 0, 22, 7, 10, 14, 32, 180_000_100, 32, 0, 32, TAG_S + 100);
    }

    private static byte[] file(boolean ramped, byte[] observation) {
        ByteBuffer bytes = ByteBuffer.allocate(6 * 36)
                .put(record(32, 101))
                .put(record(32, 109))
                .put(observation);
        if (ramped) {
            bytes.put(record(32, 2030, 32, 14)).put(ramp());
        }
        return bytes.put(record(32, -1)).array();
    }

    private Tracking read(byte[] bytes) throws IOException {
        return Tracking.read(List.of(Files.write(folder.resolve("a.odf"), bytes)), false);
    }

    @Test
    void aReceiverThatFollowsTheExciterIsBroughtToTheSteadyReference() throws IOException {
        Count independent = read(file(true, observation(12, 14, -5000, true, REFERENCE_HZ)))
                .counts()
                .get(0);
        Count following = read(file(true, observation(12, 14, -5000, false, REFERENCE_HZ)))
                .counts()
                .get(0);

        assertThat(Epoch.ofTtSeconds(independent.ttS()).toSeconds()).startsWith("2017-04-06 09:44:25");
        assertThat(independent.value()).isEqualTo(-5000);
        assertThat(following.value()).isCloseTo(-5000 - 300 * 880 / 749.0, within(1e-4));
    }

    @Test
    void withoutRampsItsReferenceIsWhatWasSent() throws IOException {
        Count count = read(file(false, observation(12, 14, -5000, false, REFERENCE_HZ)))
                .counts()
                .get(0);

        assertThat(count.referenceHz()).isZero();
        assertThat(count.value()).isCloseTo(-5000 * 0.017769, within(0.001));
        assertThat(read(file(false, observation(13, 43, -5000, false, REFERENCE_HZ)))
                        .leftOut())
                .containsKey("without the ramps that their receiver followed");
    }

    @Test
    void oneWayDopplerIsAgainstTheSpacecraftsFrequencyGivenInSBand() throws IOException {
        Count count = read(file(false, observation(11, 0, 28_000, true, 2_300_000_000L)))
                .counts()
                .get(0);

        assertThat(count.link().isOneWay()).isTrue();
        assertThat(count.value()).isCloseTo(Planets.LIGHT_M_S * 28_000 / (2.3e9 * 11 / 3), within(1e-9));
    }

    @Test
    void threeWayRangeIsInRangeUnitsWithItsModulus() throws IOException {
        Ranging range = read(file(true, observation(37, 43, 123_456, true, REFERENCE_HZ)))
                .ranges()
                .get(0);

        assertThat(range.link().label()).isEqualTo("DSS-43 to DSS-14");
        assertThat(new double[] {range.value(), range.modulus(), range.unitsPerCycle()})
                .containsExactly(new double[] {123_456, 1 << 20, 221 / 1498.0}, within(1e-12));
    }

    @Test
    void aMutatedFileGivesTrackingOrIsBadInput() throws IOException {
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = file(
                    true, observation(List.of(11, 12, 13, 37).get(trial % 4), 14, -5000, trial % 3 == 0, REFERENCE_HZ));
            bytes[4 + random.nextInt(bytes.length - 4)] = (byte) random.nextInt(256);
            try {
                assertThat(read(bytes).counts()).allMatch(count -> Double.isFinite(count.value()));
            } catch (InputException named) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 599);
    }
}
