package dragpass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.input.Inputs;
import dragpass.spacecraft.Aerodynamics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AeroCommandTest {
    private static final String PLATE = "shape,x_m,y_m,z_m,size_x_m,size_y_m,size_z_m\nplate,0,0,0,0,2,1\n";

    private Path plate;
    private Path table;

    @BeforeEach
    void writePlate(@TempDir Path folder) throws IOException {
        plate = Files.writeString(folder.resolve("plate.csv"), PLATE);
        table = folder.resolve("aero.csv");
    }

    @Test
    void writesADragTableThatACampaignCanRead() {
        Run run = Run.of(
                "aero",
                plate,
                "--area",
                2,
                "--speed-km-s",
                4.213,
                "--gas-k",
                150,
                "--wall-k",
                300,
                "--specular",
                0,
                "--out",
                table);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("approximation");
        assertThat(table)
                .content()
                .startsWith("density_kg_km3,azimuth_deg,elevation_deg,coefficient")
                .contains("\n0.001,0,0,2.14");
        Aerodynamics read = Inputs.readAeroTable(table);
        assertThat(read.along(Vector3D.MINUS_I).applyAsDouble(0)).isCloseTo(2.146, within(0.005));
        assertThat(read.along(Vector3D.MINUS_I).applyAsDouble(60)).isBetween(1.9, 2.0);
    }

    @Test
    void writesAnAxialTable() {
        assertThat(Run.of(
                                "aero",
                                plate,
                                "--area",
                                2,
                                "--specular",
                                1,
                                "--method",
                                "axial",
                                "--ram-axis",
                                "-x",
                                "--out",
                                table)
                        .status())
                .isZero();
        assertThat(table).content().startsWith("density_kg_km3,uy,uz,coefficient");
        // A mirror feels 4 cos² along its normal.
        assertThat(Inputs.readAeroTable(table).along(new Vector3D(-0.8, 0.6, 0)).applyAsDouble(0))
                .isCloseTo(4 * 0.64, within(0.02));
    }

    @Test
    void refusesWhatCannotBeRightAndWritesNothing() {
        assertThat(Run.of("aero", plate, "--out", table).status()).isEqualTo(2);
        assertThat(Run.of("aero", plate, "--area", 2, "--specular", 20, "--out", table)
                        .err())
                .contains("from 0 to 1");
        assertThat(Run.of("aero", plate, "--area", 2, "--method", "axial", "--out", table)
                        .err())
                .contains("--ram-axis");
        Run tooSmall = Run.of("aero", plate, "--area", 2e-6, "--out", table);
        assertThat(tooSmall.status()).isEqualTo(1);
        assertThat(tooSmall.err()).contains("millimetres");
        assertThat(Run.of("aero", plate, "--area", 2, "--out", plate).err()).contains("the shape itself");
        assertThat(plate).hasContent(PLATE);
        assertThat(table).doesNotExist();
    }
}
