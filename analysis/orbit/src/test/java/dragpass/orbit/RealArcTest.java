package dragpass.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Sharing;
import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.ephemeris.Trajectory;
import dragpass.files.Progress;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real MRO data, against fits that were made outside this project. */
@NeedsReferenceData
class RealArcTest {
    private static final Variant NO_VARIANTS = Variant.NONE.withTerm("variants", false);

    private static Solution fit(String arc, Variant choices) {
        Solution solution =
                ArcFit.solve(ArcFile.read(ReferenceData.path("arcs/" + arc + ".json")), choices, Progress.NONE);
        assertThat(solution.converged()).as(solution.verdict()).isTrue();
        return solution;
    }

    @ParameterizedTest
    @CsvSource({"mro-2017-096, 3.25e-8", "mro-2017-097, 3.30e-8"})
    void dopplerGivesTheKnownDrag(String arc, double dragMS2) {
        Solution solution = fit(arc, Variant.NONE);
        assertThat(solution.rms(Measure.DOPPLER)).isLessThan(0.5);
        assertThat(solution.intervals())
                .singleElement()
                .satisfies(only -> assertThat(only.meanDragMS2()).isCloseTo(dragMS2, withinPercentage(5)));
        assertThat(solution.warnings()).isEmpty();
        assertThat(solution.rms(Measure.ONE_WAY)).isLessThan(1);
        DragInterval interval = solution.intervals().get(0);
        assertThat(interval.modelSigmaKgKm3())
                .isBetween(
                        3 * interval.densityKgKm3().sigma(),
                        0.03 * interval.densityKgKm3().value());
        // The transponder's delay and the error of the ephemeris are the same for every station.
        assertThat(biases(solution, Unknown.RANGE_BIAS).max()
                        - biases(solution, Unknown.RANGE_BIAS).min())
                .isLessThan(20);
        assertThat(biases(solution, Unknown.THREE_WAY_BIAS).finite().allMatch(mmS -> Math.abs(mmS) < 0.5))
                .isTrue();
    }

    private static Samples biases(Solution solution, Unknown kind) {
        return Samples.from(
                solution.estimates().stream()
                        .filter(found -> found.parameter().kind() == kind)
                        .toList(),
                found -> found.estimate().value());
    }

    @Test
    void furtherTermsReachThePapersLevel() {
        Solution solution =
                fit("mro-2017-097", NO_VARIANTS.withEstimate("c30", true).withEstimate("doppler_bias", true));
        assertThat(solution.rms(Measure.DOPPLER)).isLessThan(0.3);
        assertThat(solution.estimate("c30").value()).isBetween(5e-9, 12e-9);
    }

    @Test
    void statesGiveTheKnownDrag() {
        Solution solution = fit("mro-2007-states", Variant.NONE);
        assertThat(solution.rms(Measure.POSITION)).isLessThan(1.5);
        assertThat(solution.intervals().get(0).meanDragMS2()).isCloseTo(2.42e-8, withinPercentage(5));
    }

    /** An hour is too short to measure drag, but the fit must find the kernel's own state, from another solution's. */
    @ParameterizedTest
    @CsvSource({"mro_psp59.bsp, mro_psp59_ssd_mro95a.bsp", "mro_psp59_ssd_mro95a.bsp, mro_psp59.bsp"})
    void aKernelIsFittedFromAnother(String fitted, String guess, @TempDir Path folder) throws IOException {
        Path kernel = Files.copy(ReferenceData.path("data/trajectories/" + fitted), folder.resolve("fitted.bsp"));
        Files.copy(ReferenceData.path("data/trajectories/" + guess), folder.resolve("guess.bsp"));
        Files.copy(ReferenceData.path("data/gravity/gmm3_120_sha.tab"), folder.resolve("field.tab"));
        Path arc = Files.writeString(
                folder.resolve("arc.json"),
                "{'spacecraft': {'mass_kg': 1000, 'area_m2': 30, 'drag_coefficient': 2.2}, 'gravity': {'file': 'field.tab', 'degree': 90}, 'atmosphere': {'model': 'exponential', 'density_kg_km3': 1e-4, 'altitude_km': 250, 'scale_height_km': 25}, 'states': 'fitted.bsp', 'a_priori': {'trajectory': 'guess.bsp'}, 'estimate': {'drag_scale': false, 'radiation_scale': false}}");
        Solution solution = ArcFit.solve(ArcFile.read(arc), Variant.NONE, Progress.NONE);
        assertThat(solution.converged()).as(solution.verdict()).isTrue();
        Vector3D foundM = new Vector3D(
                solution.estimate("position_x").value(),
                solution.estimate("position_y").value(),
                solution.estimate("position_z").value());
        double offM = foundM.distance(Trajectory.read(kernel, notice -> {})
                .near(solution.spanS().from())
                .positionM());
        assertThat(solution.iterations().get(0).rmsBefore()).isGreaterThan(10);
        assertThat(solution.rms(Measure.POSITION)).isLessThan(0.1);
        assertThat(offM).isLessThan(0.2);
    }

    @Test
    void aCoarseFieldIsWarnedOfAndGivesNoDensity() {
        Solution solution = ArcFit.solve(
                ArcFile.read(ReferenceData.path("arcs/mro-2007-states.json")),
                Variant.NONE.withDegree(20),
                Progress.NONE);
        assertThat(solution.status()).isEqualTo(Solution.Status.POOR_FIT);
        assertThat(solution.intervals()).isEmpty();
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("degree 20 is too coarse"));
    }

    /** The loss of the Jacobi integral gives 0.130 kg/km³. */
    @Test
    void anAerobrakingPassOfMgsHoldsTheRadiationScaleThatItCannotDetermine() {
        Solution solution =
                ArcFit.solve(ArcFile.read(ReferenceData.path("cases/orbit/mgs-1997.json")), NO_VARIANTS, Progress.NONE);

        assertThat(solution.intervals().get(0).densityKgKm3().value()).isCloseTo(0.130, withinPercentage(5));
        assertThat(solution.estimate("radiation_scale")).isEqualTo(Estimate.withoutSigma(1));
        assertThat(solution.warnings()).anyMatch(warning -> warning.startsWith("radiation_scale came out as"));
    }

    @Test
    void twoArcsFindGmFromAStartThatIsTooHigh() {
        Variant high = NO_VARIANTS.withValue("gm", 42_829.37);
        List<Solution> alone = Stream.of("096", "097")
                .map(day -> ArcFit.solve(
                        ArcFile.read(ReferenceData.path("arcs/mro-2017-" + day + ".json")), high, Progress.NONE))
                .toList();

        Estimate gm = JointFit.solve(alone, high, new Sharing(List.of("gm")), Progress.NONE)
                .estimate("gm");

        assertThat(gm.value()).isCloseTo(42_828.37, within(Math.min(0.3, 3 * gm.sigma())));
    }
}
