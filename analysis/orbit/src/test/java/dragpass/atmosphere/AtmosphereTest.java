package dragpass.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.files.InputException;
import dragpass.mars.Place;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtmosphereTest {
    private static final Epoch EPOCH = Epoch.parse("2003-08-28T12:00:00Z");

    @TempDir
    Path folder;

    private static Place at(double altitudeKm) {
        return new Place(altitudeKm, 0, 0);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("input.txt"), text);
    }

    private static String day(String date, String adjusted) {
        return date + " 1700 19" + " 10".repeat(18) + " 1.1 5 334 " + adjusted + " 0 1.0 1.0 1.0 1.0 1.0\n";
    }

    @Test
    void aTableIsLogLinearBetweenAndBeyondItsRows() throws IOException {
        Atmosphere table =
                TableAtmosphere.read(write("Altitude (km);Density (kg/m3)\r\n120;1e-9\r\n100;1e-7\r\n140;1e-10\r\n"));
        assertThat(table.densityKgKm3(EPOCH, at(110))).isCloseTo(10, within(1e-9));
        assertThat(table.densityKgKm3(EPOCH, at(90))).isCloseTo(1000, within(1e-7));
        assertThat(table.densityKgKm3(EPOCH, at(160))).isCloseTo(0.01, within(1e-12));
    }

    @Test
    void aTableWithoutAUnitOrWithAnImpossibleDensityIsRefused() {
        assertThatThrownBy(() -> TableAtmosphere.read(write("altitude_km,density\n100,5\n110,1\n")))
                .hasMessageContaining("unit");
        assertThatThrownBy(() -> TableAtmosphere.read(write("altitude_km,density_kg_km3\n100,5\n110,6\n")))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> TableAtmosphere.read(write("altitude_km,density_kg_km3\n,9\n100,5\n110,1\n")))
                .hasMessageContaining("line 2: the density has no altitude");
    }

    @Test
    void stewartsAirIsIsothermalAndHydrostaticHighUp() {
        StewartAtmosphere model = new StewartAtmosphere(SolarFlux.constant(120));
        double expectedKm = 8.314462618
                * model.exosphericTemperatureK(EPOCH)
                / (model.molecularMass(EPOCH, at(400)) * at(400).gravityMS2());
        assertThat(model.localScaleHeightKm(EPOCH, at(400))).isCloseTo(expectedKm, withinPercentage(0.05));
    }

    @Test
    void bothFormsOfTheSolarFileGiveTheObservedDaysAlone() throws IOException {
        SolarFlux text = SolarFlux.read(write("\uFEFFBEGIN OBSERVED\r\n" + day("2003 08 27", "100.0")
                + day("2003 08 28", "120.0") + "END OBSERVED\n" + day("2003 08 29", "300.0")));
        SolarFlux csv = SolarFlux.read(
                write(
                        "DATE,F10.7_OBS,F10.7_ADJ,F10.7_DATA_TYPE,F10.7_ADJ_CENTER81\n2003-08-27,98,100.0,OBS,1\n2003-08-28,118,120.0,OBS,1\n2003-08-29,290,300,PRD,1\n"));
        for (SolarFlux flux : List.of(text, csv)) {
            assertThat(flux.dailySfu(EPOCH.utcDate())).isEqualTo(120);
            assertThat(flux.meanSfu(EPOCH)).isEqualTo(110);
            assertThatThrownBy(() -> flux.meanSfu(EPOCH.plusSeconds(Epoch.DAY_S)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("no observed F10.7 for 2003-08-29");
        }
    }

    @Test
    void aDamagedSolarFileIsRefusedByLine() {
        assertThatThrownBy(() ->
                        SolarFlux.read(write("BEGIN OBSERVED\n" + day("2003 08 27", "100.0") + "2003 08 28 1700")))
                .hasMessageContaining("line 3");
        assertThatThrownBy(() -> SolarFlux.read(write("BEGIN OBSERVED\n" + day("2003 02 30", "100.0"))))
                .hasMessageContaining("line 2");
    }
}
