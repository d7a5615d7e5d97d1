package dragpass.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GravityFieldTest {
    private static final GravityField MODERN = GravityField.builtIn(4);

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    /** Today's field, in longitudes that are counted from a meridian this far to the east. */
    private GravityField read(double meridianDeg, double referenceDeg) throws IOException {
        StringBuilder table = new StringBuilder("3396.0, 42828.37, 0, 4, 4, 1, " + referenceDeg + ", 0\n");
        for (int n = 2; n <= 4; n++) {
            for (int m = 0; m <= n; m++) {
                Complex term = MODERN.term(n, m).multiply(new Complex(0, -m * Math.toRadians(meridianDeg)).exp());
                table.append(n + ", " + m + ", " + term.getReal() + ", " + term.getImaginary() + ", 0, 0\n");
            }
        }
        return GravityField.read(Files.writeString(folder.resolve("field.tab"), table), 4, notes::add);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "30, 30, 0", "0.238, 0, 1"})
    void aReferenceLongitudeOrAnOldPrimeMeridianIsBroughtToTodays(double meridianDeg, double referenceDeg, int noted)
            throws IOException {
        assertThat(read(meridianDeg, referenceDeg)
                        .term(4, 3)
                        .subtract(MODERN.term(4, 3))
                        .abs())
                .isLessThan(1e-15);
        assertThat(notes).hasSize(noted).allMatch(note -> note.contains("IAU 1991"));
    }

    @Test
    void aFieldInAnUnknownFrameIsRefusedWithTheWayOut() {
        assertThatThrownBy(() -> read(2, 0)).hasMessageContaining("put 2.000 as the seventh number");
    }

    @NeedsReferenceData
    @Test
    void gmm2bIsOfIau1991() {
        GravityField old = GravityField.read(ReferenceData.path("data/gravity/GGM2BData.txt"), 20, notes::add);
        GravityField modern = GravityField.read(ReferenceData.path("data/gravity/gmm3_120_sha.tab"), 20, notes::add);

        assertThat(old.term(10, 10).divide(modern.term(10, 10)).getArgument()).isCloseTo(0, within(0.005));
        assertThat(notes).singleElement().asString().contains("IAU 1991");
    }
}
