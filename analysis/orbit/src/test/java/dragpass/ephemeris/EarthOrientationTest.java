package dragpass.ephemeris;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EarthOrientationTest {
    private static final Range SPAN_S = new Range(5.447e8, 5.448e8);
    private static final Vector3D GOLDSTONE_M = new Vector3D(-2353621.420, -4641341.472, 3677052.318);

    @TempDir
    Path folder;

    /** The row is given its day number. */
    private Path c04(String header, String row) throws IOException {
        return Files.writeString(
                folder.resolve("c04.txt"),
                header + "\n"
                        + LocalDate.of(2017, 3, 25)
                                .datesUntil(LocalDate.of(2017, 4, 20))
                                .map(day -> day.getYear() + " " + day.getMonthValue() + " " + day.getDayOfMonth() + " "
                                        + row.formatted(day.toEpochDay() + 40_587) + "\n")
                                .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @CsvSource({
        "dX dY, %d 0.01 0.38 0.46 0.0015 0.0002 -0.0001, 0.0002",
        "dX dY, 0 %d 0.01 0.38 0.46 0.0002 -0.0001 0 0 0.0015, 0.0002",
        "dPsi dEps, %d 0.01 0.38 0.46 0.0015 0.0002 -0.0001, 0",
        "no names, %d 0.01 0.38 0.46 0.0015 -0.098 -0.012, 0"
    })
    void bothLayoutsAreReadAndCorrectionsToThe1980NutationAreNotTakenForThoseOf2000(
            String header, String row, double dxArcsec) throws IOException {
        C04.Day day = C04.read(c04(header, row), SPAN_S).get(0);

        assertThat(new double[] {
                    3600 * Math.toDegrees(day.yRad()),
                    day.ut1MinusUtcS(),
                    day.excessDayS(),
                    3600 * Math.toDegrees(day.dxRad())
                })
                .containsExactly(new double[] {0.38, 0.46, 0.0015, dxArcsec}, within(1e-12));
    }

    @Test
    void theSolidTideMovesAStationByDecimetresMostlyUpAndDown() throws IOException {
        Path file = c04("", "%d 0.01 0.38 0.46 0.0015 0 0");
        EarthOrientation rigid = EarthOrientation.read(file, SPAN_S, false);
        EarthOrientation tidal = EarthOrientation.read(file, SPAN_S, true);
        ToDoubleFunction<double[]> radiusM = state -> new Vector3D(Arrays.copyOf(state, 3)).getNorm();

        Samples risenM = Samples.generate(
                12,
                k -> radiusM.applyAsDouble(tidal.state(GOLDSTONE_M, SPAN_S.from(), 7200 * k))
                        - radiusM.applyAsDouble(rigid.state(GOLDSTONE_M, SPAN_S.from(), 7200 * k)));

        assertThat(risenM.max() - risenM.min()).isBetween(0.15, 0.5);
    }
}
