package dragpass.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import dragpass.numeric.Range;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kernels that the test writes, as NAIF's SPK Required Reading lays them out, of a steady acceleration that every type holds exactly. */
class SpkTest {
    private static final double[] EPOCHS_S = {0, 40, 100, 150, 210, 260, 300};
    private static final double[] START = {3700, 100, -200, 0.1, 2.4, 2.4};
    private static final double[] ACCELERATION = {-3e-3, 1e-4, 2e-4};

    @TempDir
    Path folder;

    private static double[] state(double timeS) {
        return IntStream.range(0, 6)
                .mapToDouble(k -> k < 3
                        ? START[k] + timeS * (START[k + 3] + timeS * ACCELERATION[k] / 2)
                        : START[k] + timeS * ACCELERATION[k - 3])
                .toArray();
    }

    private static double[] join(double[]... parts) {
        return Stream.of(parts).flatMapToDouble(Arrays::stream).toArray();
    }

    private static double[] packets(boolean withRates, double... trailer) {
        return join(
                Arrays.stream(EPOCHS_S)
                        .mapToObj(SpkTest::state)
                        .map(state -> withRates ? join(state, Arrays.copyOfRange(state, 3, 6), ACCELERATION) : state)
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                EPOCHS_S,
                trailer);
    }

    /** One record that ends at 300 s, whose only difference is the acceleration. */
    private static double[] differenceLine(int differences, double... trailer) {
        double[] line = new double[4 * differences + 11];
        Arrays.fill(line, 1, differences + 1, 300);
        line[0] = 300;
        for (int axis = 0; axis < 3; axis++) {
            line[differences + 1 + 2 * axis] = state(300)[axis];
            line[differences + 2 + 2 * axis] = state(300)[axis + 3];
            line[differences + 7 + differences * axis] = ACCELERATION[axis];
            line[line.length - 3 + axis] = 1;
        }
        return join(line, new double[] {300}, trailer);
    }

    private static double[] words(int type) {
        int count = EPOCHS_S.length;
        return switch (type) {
            case 1 -> differenceLine(15, 1);
            case 21 -> differenceLine(25, 25, 1);
            case 9 -> packets(false, 3, count);
            case 13 -> packets(false, 1, count);
            case 18 -> packets(true, 0, 4, count);
            default -> {
                double[] piece = packets(false, 1, 4, count);
                yield join(piece, new double[] {0, 300, 1, piece.length + 1, 1, 1});
            }
        };
    }

    private static byte[] binary(int type, ByteOrder order) {
        double[] words = words(type);
        ByteBuffer bytes = ByteBuffer.allocate(3072 + 8 * words.length).order(order);
        bytes.put("DAF/SPK ".getBytes(StandardCharsets.US_ASCII))
                .putInt(2)
                .putInt(6)
                .putInt(76, 2);
        bytes.position(1024).putDouble(0).putDouble(0).putDouble(1).putDouble(0).putDouble(300);
        IntStream.of(-41, 499, 1, type, 385, 384 + words.length).forEach(bytes::putInt);
        bytes.position(3072).asDoubleBuffer().put(words);
        return bytes.array();
    }

    /** As a fraction times 16^4, to 56 bits. */
    private static String spelled(double value) {
        return "'%s%016X^4'\n".formatted(value < 0 ? "-" : "", Math.round(Math.abs(value) * 0x1p48));
    }

    private static String transfer(int type) {
        double[] words = words(type);
        return "DAFETF NAIF DAF ENCODED TRANSFER FILE\n'DAF/SPK '\n'2'\n'6'\n'TEST'\nBEGIN_ARRAY 1 " + words.length
                + "\n'SIMULATED'\n"
                + spelled(0) + spelled(300) + "'-29'\n'1F3'\n'1'\n'%X'\n%d\n".formatted(type, words.length)
                + Arrays.stream(words).mapToObj(SpkTest::spelled).collect(Collectors.joining())
                + "END_ARRAY 1 " + words.length + "\nTOTAL_ARRAYS 1\n";
    }

    private Trajectory read(String name, byte[] bytes) throws IOException {
        return Trajectory.read(Files.write(folder.resolve(name), bytes), notice -> {});
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 13, 18, 19, 21})
    void everyTypeGivesItsStatesInEitherByteOrderAndAsText(int type) throws IOException {
        for (Trajectory kernel : List.of(
                read("big.bsp", binary(type, ByteOrder.BIG_ENDIAN)),
                read("little.bsp", binary(type, ByteOrder.LITTLE_ENDIAN)),
                read("text.xsp", transfer(type).replace("\n", "\r\n").getBytes(StandardCharsets.US_ASCII)))) {
            for (double timeS : new double[] {0, 17, 100, 177.5, 300}) {
                assertThat(kernel.near(timeS).toArray())
                        .containsExactly(
                                Arrays.stream(state(timeS)).map(km -> 1000 * km).toArray(), within(1e-5));
            }
        }
    }

    @Test
    void anUnknownTypeAndATransferFileCutShortAreNamed() {
        assertThatThrownBy(
                        () -> read("other.bsp", binary(5, ByteOrder.BIG_ENDIAN)).near(0))
                .hasMessageContaining("SPK type 5");
        assertThatThrownBy(() -> read(
                        "cut.xsp", transfer(9).replace("TOTAL_ARRAYS 1", "").getBytes(StandardCharsets.US_ASCII)))
                .hasMessageContaining("cut short");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 9, 13, 18, 19, 21})
    void aMutatedKernelGivesStatesOrIsBadInput(int type) throws IOException {
        Random random = new Random(type);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            boolean text = trial % 3 == 0;
            byte[] bytes =
                    text ? transfer(type).getBytes(StandardCharsets.US_ASCII) : binary(type, ByteOrder.BIG_ENDIAN);
            // The summary and the trailer steer the reader, and the rest is mostly padding.
            int at = text
                    ? random.nextInt(bytes.length)
                    : trial % 3 == 1 ? 1024 + random.nextInt(64) : bytes.length - 1 - random.nextInt(80);
            bytes[at] = (byte) (text ? "0123456789ABCDEF^-' \n".charAt(random.nextInt(21)) : random.nextInt(256));
            try {
                assertThat(read(trial + ".bsp", bytes).within(new Range(0, 300)))
                        .allMatch(state -> state.fault().isEmpty());
            } catch (InputException named) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 149);
    }
}
