package dragpass.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceAtmosphereTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "altitude_km,density_kg_km3\n100,100\n120,1\n",
                "Altitude (m);Density (kg/m3)\n120000;1e-9\n100000;1e-7\n",
                " Time HgtMOLA Denkgm3 DensP\n 0. 100.00 1.0E-07 1.04\n 0. 120.00 1.0E-09 0.9\n",
                "Height_km,Density_kgm3\n100,1e-7\n110,-999\n120,1e-9\n"
            })
    void interpolatesInLnDensityAndNeverExtrapolates(String text) throws IOException {
        ReferenceAtmosphere atmosphere = read(text);

        assertThat(atmosphere.densityKgKm3(112)).isCloseTo(10, within(1e-9));
        assertThat(atmosphere.densityKgKm3(123)).isNaN();
    }

    @Test
    void refusesWhatItWouldMisread() {
        assertThatThrownBy(() -> read("altitude,density\n100,1e-7\n120,1e-9\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("gives no unit");
        assertThatThrownBy(() -> read("altitude_km,density_kg_km3\n100,5\n110,6\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> read("altitude_km,density_kg_km3\n100,5\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("two altitudes");
    }

    @ParameterizedTest
    @CsvSource({
        "'0,120,25,359.9,3390',trajectory",
        "'0,120,20,3,3390',its longitude changes by 3.10°",
        "'5000,120,20,0,3390',its time",
        "'0,120,20,0,9000',not an atmosphere of Mars"
    })
    void takesGramsOutputOnlyAtOnePlaceAndTimeOnMars(String second, String message) throws IOException {
        String start =
                "ElapsedTime_s,Height_km,Latitude_deg,LongitudeE_deg,LatitudeRadius_km,Density_kgm3\n0,100,20,359.9,3390,1e-7\n";
        assertThat(read(start + "10,120,20,0.1,3390,1e-9\n").densityKgKm3(112)).isCloseTo(10, within(1e-9));
        assertThatThrownBy(() -> read(start + second + ",1e-9\n")).hasMessageContaining(message);
    }

    private ReferenceAtmosphere read(String text) throws IOException {
        return ReferenceAtmosphere.read(Files.writeString(folder.resolve("reference.txt"), text), 2);
    }
}
