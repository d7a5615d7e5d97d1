package dragpass.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Craft;
import dragpass.arcfile.Sharing;
import dragpass.arcfile.Variant;
import dragpass.atmosphere.ExponentialAtmosphere;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.TimedState;
import dragpass.files.Progress;
import dragpass.forces.Attitude;
import dragpass.forces.Forces;
import dragpass.forces.GravityField;
import dragpass.forces.Scales;
import dragpass.forces.Stretch;
import dragpass.numeric.Estimate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Short arcs of noisy simulated states, spread over a Mars year, in a world that the arc files have wrong. */
class JointFitTest {
    private static final int ARCS = 6;
    private static final double NOISE_M = 0.005;
    private static final double GM_KM3_S2 = 42_828.3;
    private static final double K2 = 0.25;
    private static final double DIFFUSE = 0.25;
    private static final double ANNUAL_C30 = 1e-8;
    private static final Variant QUICK = Variant.NONE.withTerm("variants", false);

    @TempDir
    static Path folder;

    private static List<Solution> alone;

    @BeforeAll
    static void flyAndFitAlone() throws IOException {
        List<Solution> fits = new ArrayList<>();
        for (int k = 0; k < ARCS; k++) {
            fits.add(ArcFit.solve(ArcFile.read(arc(k)), QUICK, Progress.NONE));
        }
        alone = List.copyOf(fits);
    }

    private static Path arc(int index) throws IOException {
        double startS = Math.rint(1e8 + index * SeasonalTerms.YEAR_S / ARCS);
        List<Craft.Plate> plates = List.of(
                new Craft.Plate(30, Craft.Mount.SUN, Vector3D.ZERO, 0, 0.2),
                new Craft.Plate(30, Craft.Mount.BODY, Vector3D.PLUS_I, 0, DIFFUSE));
        Forces forces = new Forces(
                GravityField.builtIn(4).withGm(1e9 * GM_KM3_S2),
                Planets.MEAN,
                new ExponentialAtmosphere(1e-4, 250, 25),
                new Craft(200, 2, Double.NaN, plates, 0, null),
                Attitude.nadir(0),
                0.25,
                Variant.SIMULATED.termsOn());
        Stretch flight = new Stretch(
                forces,
                new TimedState(startS, new Vector3D(2.1e6, 2.1e6, 2.1e6), new Vector3D(-1500, -1320, 2820)),
                startS + 9000,
                new Scales(2, 1, 0, ANNUAL_C30 * SeasonalTerms.basis(startS + 4500)[1], K2),
                reached -> {});
        Random random = new Random(index);
        StringBuilder states = new StringBuilder("et_tdb_s,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n");
        for (int afterS = 0; afterS <= 9000; afterS += 100) {
            double[] state = flight.state(startS + afterS).toArray();
            states.append(startS + afterS);
            IntStream.range(0, 6)
                    .forEach(k -> states.append(',')
                            .append((state[k] + (k < 3 ? NOISE_M * random.nextGaussian() : 0)) / 1000));
            states.append('\n');
        }
        Files.writeString(folder.resolve(index + ".csv"), states);
        return Files.writeString(folder.resolve(index + ".json"), """
                {'simulated': true, 'states': '%d.csv', 'position_sigma_m': %s,
                 'atmosphere': {'model': 'exponential', 'density_kg_km3': 1e-4, 'altitude_km': 250, 'scale_height_km': 25},
                 'spacecraft': {'mass_kg': 200, 'drag_coefficient': 2, 'plates': [
                   {'area_m2': 30, 'normal': 'sun', 'specular': 0, 'diffuse': 0.2},
                   {'area_m2': 30, 'normal': [1, 0, 0], 'specular': 0, 'diffuse': 0.6}]}}
                """.formatted(index, NOISE_M));
    }

    private static Joint solve(List<Solution> arcs, Progress progress, String... names) {
        return JointFit.solve(arcs, QUICK, new Sharing(List.of(names)), progress);
    }

    @Test
    void plantedValuesComeBackWithinTheirSigmasAndMendTheDensities() {
        Joint joint = solve(alone, Progress.NONE, "gm", "k2", "seasonal_c30", "diffuse_2");

        assertThat(joint.converged()).as(joint.verdict()).isTrue();
        Map<String, Double> planted =
                Map.of("gm", GM_KM3_S2, "k2", K2, "diffuse_2", DIFFUSE, "seasonal_c30_annual_cosine", ANNUAL_C30);
        assertThat(joint.parameters()).hasSize(7).allSatisfy(one -> {
            assertThat(one.determined()).as(one.describe()).isTrue();
            assertThat(one.estimate().value())
                    .as(one.describe())
                    .isCloseTo(
                            planted.getOrDefault(one.parameter().name(), 0.0),
                            within(3 * one.estimate().sigma()));
        });
        assertThat(alone).noneMatch(Solution::converged);
        assertThat(joint.arcs()).allSatisfy(arc -> {
            Estimate scale = arc.intervals().get(0).scale();
            assertThat(scale.value()).isCloseTo(2, within(Math.min(0.02, 3 * scale.sigma())));
        });
    }

    @Test
    void namesWhatArcsOfOneSeasonCannotSeparate() {
        Joint joint = solve(alone.subList(0, 1), Progress.NONE, "gm", "k2", "diffuse_2", "c30");

        assertThat(joint.warnings())
                .anyMatch(warning -> warning.startsWith("The data cannot determine")
                        && warning.contains("seasonal_c30_annual_sine"));
    }

    @Test
    void canBeCancelledAndRefusesWhatArcsCannotShare() {
        Progress cancelling = (task, done, total) -> {
            if (task.startsWith("Joint solution") && done > 0) {
                throw new CancellationException();
            }
        };

        assertThatThrownBy(() -> solve(alone, cancelling, "gm")).isInstanceOf(CancellationException.class);
        assertThatThrownBy(() -> solve(alone, Progress.NONE, "diffuse_3")).hasMessageContaining("has 2 plates");
        assertThatThrownBy(() -> solve(alone, Progress.NONE, "drag_scale")).hasMessageContaining("belongs to one arc");
    }
}
