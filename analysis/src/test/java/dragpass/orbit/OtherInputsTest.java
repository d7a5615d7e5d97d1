package dragpass.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Craft;
import dragpass.arcfile.Variant;
import dragpass.atmosphere.ExponentialAtmosphere;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.files.Progress;
import dragpass.forces.Attitude;
import dragpass.forces.Forces;
import dragpass.forces.GravityField;
import dragpass.forces.Scales;
import dragpass.forces.Stretch;
import dragpass.simulate.MappingSimulation;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same simulated flight, described in two ways, must give the same fit. */
class OtherInputsTest {
    @TempDir
    Path folder;

    private Solution fit(String json) throws IOException {
        Solution solution = ArcFit.solve(
                ArcFile.read(Files.writeString(folder.resolve("other.json"), json)), Variant.NONE, Progress.NONE);
        assertThat(solution.converged()).as(solution.verdict()).isTrue();
        return solution;
    }

    /** The textbook quaternion of the matrix whose columns are the body's axes, with either sign. */
    private static String nadirRow(TimedState state, int sign) {
        Vector3D z = state.positionM().normalize().negate();
        Vector3D y = z.crossProduct(state.velocityMS()).normalize();
        Vector3D x = y.crossProduct(z);
        double w = sign * Math.sqrt(1 + x.getX() + y.getY() + z.getZ()) / 2;
        return Tdb.epoch(state.tdbS()) + "," + w + "," + (y.getZ() - z.getY()) / (4 * w) + ","
                + (z.getX() - x.getZ()) / (4 * w) + "," + (x.getY() - y.getX()) / (4 * w) + "\n";
    }

    @Test
    void nadirQuaternionsGiveWhatNadirPointingGives() throws IOException {
        double startS = Tdb.ofCalendar(LocalDateTime.of(2001, 12, 1, 0, 0));
        Forces forces = new Forces(
                GravityField.builtIn(4),
                Planets.MEAN,
                new ExponentialAtmosphere(1e-4, 250, 25),
                new Craft(720, 2.1, Double.NaN, Craft.MGS, 0, null),
                Attitude.nadir(0),
                0.25,
                Variant.SIMULATED.termsOn());
        Stretch flight = new Stretch(
                forces,
                new TimedState(startS, new Vector3D(2.1e6, 2.1e6, 2.1e6), new Vector3D(-1500, -1320, 2820)),
                startS + 4 * 3600,
                new Scales(2, 1.2, 0, 0, 0.169),
                reached -> {});
        StringBuilder states = new StringBuilder("et_tdb_s,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n");
        StringBuilder attitude = new StringBuilder("utc,qw,qx,qy,qz\n");
        for (int k = 0; k <= 120; k++) {
            TimedState state = flight.state(startS + 120 * k);
            states.append(state.tdbS());
            Arrays.stream(state.toArray()).forEach(value -> states.append(',').append(value / 1000));
            states.append('\n');
            attitude.append(nadirRow(state, k % 3 == 0 ? -1 : 1));
        }
        Files.writeString(folder.resolve("states.csv"), states);
        Files.writeString(folder.resolve("attitude.csv"), attitude);
        String arc =
                "{'simulated': true, 'states': 'states.csv', 'position_sigma_m': 0.01, 'atmosphere': {'model': 'exponential', 'density_kg_km3': 1e-4, 'altitude_km': 250, 'scale_height_km': 25}, 'spacecraft': {'mass_kg': 720, 'drag_coefficient': 2.1, 'plates': 'mgs'";
        for (String pointing : List.of("", ", 'attitude': 'attitude.csv'")) {
            Solution solution = fit(arc + pointing + "}}");
            assertThat(solution.estimate("drag_scale_1").value()).isCloseTo(2, withinPercentage(0.1));
            assertThat(solution.estimate("radiation_scale").value()).isCloseTo(1.2, withinPercentage(0.1));
        }
    }

    @Test
    void rangeUnitsOfARampedUplinkGiveWhatKilometresGive() throws IOException {
        new MappingSimulation(1, 5).write(folder, Progress.NONE);
        String arc = Files.readString(folder.resolve("arc-001.json"));
        Solution inKm = fit(arc);
        String rampStart = "2002-09-30T23:00:00";
        Path tdm = folder.resolve("arc-001.tdm");
        String text = Pattern.compile("RANGE = (\\S+) (\\S+)")
                .matcher(Files.readString(tdm))
                .replaceAll(row -> {
                    double tripS = 2000 * Double.parseDouble(row.group(2)) / Planets.LIGHT_M_S;
                    double sinceS = Tdb.ttS(Epoch.parse(row.group(1) + "Z")) - Tdb.ttS(Epoch.parse(rampStart + "Z"));
                    double cycles = tripS * (7.18e9 + 0.5 * (sinceS - tripS / 2));
                    return "RANGE = " + row.group(1) + " " + (cycles * 221 / 1498) % 1_048_576;
                });
        Files.writeString(
                tdm,
                text.replace("RANGE_UNITS = km", "RANGE_MODE = COHERENT\nRANGE_MODULUS = 1048576\nRANGE_UNITS = RU")
                        .replace(
                                "DATA_START\n",
                                "DATA_START\nTRANSMIT_FREQ_1 = " + rampStart + " 7180000000\nTRANSMIT_FREQ_RATE_1 = "
                                        + rampStart + " 0.5\n"));
        Solution inUnits = fit(arc);
        assertThat(inUnits.rms(Measure.RANGE)).isCloseTo(inKm.rms(Measure.RANGE), within(0.01));
        assertThat(inUnits.estimate("range_bias_1").value())
                .isCloseTo(inKm.estimate("range_bias_1").value(), within(0.01));
        assertThat(inUnits.estimate("drag_scale_1").value())
                .isCloseTo(inKm.estimate("drag_scale_1").value(), withinPercentage(0.1));
    }
}
