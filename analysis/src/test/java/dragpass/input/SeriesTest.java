package dragpass.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.files.Progress;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SeriesTest {
    @TempDir
    Path folder;

    private Dataset open(String text) throws IOException {
        return Inputs.open(Files.writeString(folder.resolve("series.csv"), text), Progress.NONE);
    }

    @NeedsReferenceData
    @Test
    void opensTheRealNgimsSeries() {
        Dataset data = Inputs.open(ReferenceData.path("data/maven-ngims"), Progress.NONE);
        assertThat(data.series()).hasSize(5567).allMatch(point -> point.place().longitudeDeg() >= 0);
        assertThat(data.series())
                .filteredOn(point -> Double.isNaN(point.densityKgKm3().value()))
                .hasSize(44);
        assertThat(data.series().get(2).place().longitudeDeg()).isCloseTo(299.676, within(1e-9));
        assertThat(data.simulated()).isFalse();
    }

    @Test
    void numbersRowsInTimeOrderAndLeavesOutRejectedOnes() throws IOException {
        Dataset data = open("""
                periapsis_utc,altitude_km,density_kg_m3,review,simulated
                2002-01-03T00:00:07Z,110,,accepted,true
                2002-01-02T00:00:07Z,110,1e-8,rejected,true
                2002-01-01T00:00:07Z,110,2e-8,,TRUE
                """);
        assertThat(data.series()).extracting(DensityPoint::pass).containsExactly(1, 3);
        assertThat(data.series().get(0).densityKgKm3().value()).isCloseTo(20, within(1e-9));
        assertThat(data.series().get(1).densityKgKm3().value()).isNaN();
        assertThat(data.simulated()).isTrue();
    }

    @Test
    void readsDatesBesideTimesHoursAsOnAClockAndMinusOneAsAGap() throws IOException {
        Dataset data = open("""
            Date,Time,altitude_km,density_kg_km3,local_time_h
            25/12/2001,7:12:09,110,20,18:45
            26/12/2001,23:00:01,110,-1,06:00:36
            """);
        assertThat(data.series())
                .extracting(point -> point.epoch().toString())
                .containsExactly("2001-12-25T07:12:09.000Z", "2001-12-26T23:00:01.000Z");
        assertThat(data.series()).extracting(DensityPoint::localTimeH).containsExactly(18.75, 6.01);
        assertThat(data.series().get(1).densityKgKm3().value()).isNaN();
    }

    @Test
    void refusesAWrongUnitEvenInThinAir() {
        assertThatThrownBy(() -> open("utc,altitude_km,density_kg_km3\n2007-01-01T00:00:07Z,255,0.1\n"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("physically impossible");
        assertThatThrownBy(() -> open("utc,altitude_km,density_kg_km3\n2007-01-01T00:00:07Z,110,2e-8\n"))
                .hasMessageContaining("kg/m³");
    }
}
