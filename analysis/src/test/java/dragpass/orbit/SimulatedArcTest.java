package dragpass.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Craft;
import dragpass.arcfile.Variant;
import dragpass.atmosphere.Atmosphere;
import dragpass.atmosphere.ExponentialAtmosphere;
import dragpass.atmosphere.SolarFlux;
import dragpass.atmosphere.StewartAtmosphere;
import dragpass.atmosphere.TableAtmosphere;
import dragpass.energy.DragPath;
import dragpass.energy.EnergyLoss;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.files.Progress;
import dragpass.forces.Attitude;
import dragpass.forces.Forces;
import dragpass.forces.GravityField;
import dragpass.forces.MarsRotation;
import dragpass.forces.Scales;
import dragpass.forces.Stretch;
import dragpass.mars.Elements;
import dragpass.mars.Frame;
import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.numeric.Estimate;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fits to states that our own propagator made, so these check the estimation and not the forces. */
class SimulatedArcTest {
    private static final double START_S = Tdb.ofCalendar(LocalDateTime.of(2001, 12, 1, 0, 0));
    private static final Craft CRAFT = new Craft(460, 2.1, 11, List.of(), 0, null);
    private static final String THIN =
            "{'model': 'exponential', 'density_kg_km3': 1e-4, 'altitude_km': 250, 'scale_height_km': 25}";
    private static final Atmosphere THIN_AIR = new ExponentialAtmosphere(1e-4, 250, 25);

    @TempDir
    Path folder;

    private static TimedState periapsis(Elements elements) {
        State state = elements.periapsisState().rotated(MarsRotation.at(START_S).revert());
        return new TimedState(
                START_S,
                state.positionKm().scalarMultiply(1000),
                state.velocityKmS().scalarMultiply(1000));
    }

    private static Forces forces(Atmosphere air) {
        return new Forces(
                GravityField.builtIn(4),
                Planets.MEAN,
                air,
                CRAFT,
                Attitude.nadir(0),
                0.25,
                Variant.SIMULATED.termsOn());
    }

    private static List<TimedState> fly(Atmosphere air, TimedState start, double lengthS, Scales scales) {
        Stretch stretch = new Stretch(forces(air), start, start.tdbS() + lengthS, scales, reached -> {});
        return IntStream.rangeClosed(0, (int) (lengthS / 300))
                .mapToObj(k -> stretch.state(start.tdbS() + 300 * k))
                .toList();
    }

    private static List<TimedState> low(Atmosphere air, Scales scales) {
        return fly(air, periapsis(new Elements(3680, 0.01, 80, 40, 250)), 6 * 3600, scales);
    }

    private static Scales drag(double scale) {
        return new Scales(scale, 1.2, 0, 0, 0.169);
    }

    private static String rows(List<TimedState> states, DoubleFunction<String> time, String separator) {
        return states.stream()
                .map(state -> time.apply(state.tdbS()) + separator
                        + Arrays.stream(state.toArray())
                                .mapToObj(value -> Double.toString(value / 1000))
                                .collect(Collectors.joining(separator))
                        + "\n")
                .collect(Collectors.joining());
    }

    private static String table(List<TimedState> states) {
        return "et_tdb_s,x_km,y_km,z_km,vx_km_s,vy_km_s,vz_km_s\n" + rows(states, Double::toString, ",");
    }

    private Solution fit(String states, String air, String more, Variant choices) throws IOException {
        Files.writeString(folder.resolve("states.txt"), states);
        Path arc = Files.writeString(
                folder.resolve("arc.json"),
                "{'simulated': true, 'spacecraft': {'mass_kg': 460, 'area_m2': 11, 'drag_coefficient': 2.1}, 'states': 'states.txt', 'position_sigma_m': 0.01, 'atmosphere': "
                        + air + more + "}");
        return ArcFit.solve(ArcFile.read(arc), choices, Progress.NONE);
    }

    /** Three hours at one drag scale, a kick of 2 mm/s along the track, and three hours at another. */
    private static List<TimedState> kicked() {
        List<TimedState> first = fly(THIN_AIR, periapsis(new Elements(3680, 0.01, 80, 40, 250)), 3 * 3600, drag(2));
        TimedState last = first.get(first.size() - 1);
        return Stream.concat(
                        first.stream(),
                        fly(
                                        THIN_AIR,
                                        new TimedState(
                                                last.tdbS(),
                                                last.positionM(),
                                                last.velocityMS()
                                                        .add(
                                                                0.002,
                                                                last.directions()
                                                                        .get(1))),
                                        3 * 3600,
                                        drag(3))
                                .stream()
                                .skip(1))
                .toList();
    }

    @Test
    void findsADragScaleForEachIntervalAndAnImpulse() throws IOException {
        Solution solution = fit(
                table(kicked()),
                THIN,
                ", 'drag_interval_h': 3, 'impulses': [{'epoch_tdb': '2001-12-01T03:00:00'}]",
                Variant.NONE);
        assertThat(solution.intervals().get(0).densityKgKm3().value()).isCloseTo(2e-4, withinPercentage(0.5));
        assertThat(solution.intervals().get(1).densityKgKm3().value()).isCloseTo(3e-4, withinPercentage(0.5));
        assertThat(solution.estimate("impulse_1_along").value()).isCloseTo(0.002, within(1e-5));
        assertThat(solution.estimate("radiation_scale").value()).isCloseTo(1.2, within(0.01));
    }

    @Test
    void aMissedImpulseGivesNoDensity() throws IOException {
        Solution solution = fit(table(kicked()), THIN, "", Variant.NONE);
        assertThat(solution.status()).isEqualTo(Solution.Status.POOR_FIT);
        assertThat(solution.intervals()).isEmpty();
    }

    @Test
    void runningOutOfIterationsGivesNoDensity() throws IOException {
        Solution solution = fit(table(low(THIN_AIR, drag(2))), THIN, ", 'max_iterations': 1", Variant.NONE);
        assertThat(solution.verdict()).contains("did not converge");
        assertThat(solution.intervals()).isEmpty();
    }

    @Test
    void findsTheZonalsAndTheLoveNumberFromAnOemWithTheRadiationHeld() throws IOException {
        List<TimedState> states = low(THIN_AIR, new Scales(2, 1.2, 2e-8, -1e-8, 0.25));
        String oem =
                "CCSDS_OEM_VERS = 2.0\nCREATION_DATE = 2001-12-02T00:00:00\nORIGINATOR = TEST\nMETA_START\nOBJECT_NAME = SIMULATED\nOBJECT_ID = 1\nCENTER_NAME = MARS BARYCENTER\nREF_FRAME = EME2000\nTIME_SYSTEM = TDB\n"
                        + "START_TIME = 2001-12-01T00:00:00\nSTOP_TIME = 2001-12-01T06:00:00\nMETA_STOP\n"
                        + rows(states, Tdb::calendar, " ");
        Solution solution = fit(
                oem,
                THIN,
                ", 'estimate': {'c20': true, 'c30': true, 'k2': true}, 'sigmas': {'k2': 10}",
                Variant.NONE.withEstimate("radiation_scale", false).withValue("radiation_scale", 1.2));
        assertThat(solution.spanS().from()).isCloseTo(START_S, within(1e-6));
        assertThat(solution.estimate("c20").value()).isCloseTo(2e-8, withinPercentage(3));
        assertThat(solution.estimate("c30").value()).isCloseTo(-1e-8, withinPercentage(3));
        assertThat(solution.estimate("k2").value()).isCloseTo(0.25, withinPercentage(3));
        assertThat(solution.estimate("radiation_scale")).isEqualTo(Estimate.withoutSigma(1.2));
    }

    @Test
    void startsFromALaterStateOfAnotherTrajectoryThatIsKilometresOff() throws IOException {
        List<TimedState> states = fly(THIN_AIR, periapsis(new Elements(3680, 0.01, 80, 40, 250)), 9 * 3600, drag(2));
        TimedState later = states.get(10);
        Files.writeString(
                folder.resolve("guess.csv"),
                table(List.of(new TimedState(
                        later.tdbS(),
                        later.positionM().add(new Vector3D(5e3, -7e3, 4e3)),
                        later.velocityMS().add(new Vector3D(4, 5, -6))))));
        Solution solution = fit(
                table(states),
                THIN,
                ", 'a_priori': {'trajectory': 'guess.csv'}, 'sigmas': {'position': 1e5, 'velocity': 100}",
                Variant.NONE);
        assertThat(solution.estimate("drag_scale_1").value())
                .as(solution.verdict())
                .isCloseTo(2, withinPercentage(0.5));
    }

    @Test
    void refersATableAtmosphereToItsAltitude() throws IOException {
        Path air = Files.writeString(
                folder.resolve("air.csv"), "altitude_km,density_kg_km3\n200,1e-3\n260,1e-4\n400,1e-6\n");
        Solution solution = fit(
                table(low(TableAtmosphere.read(air), drag(1.5))),
                "{'model': 'table', 'file': 'air.csv', 'altitude_km': 260}",
                "",
                Variant.NONE);
        assertThat(solution.intervals().get(0).densityKgKm3().value()).isCloseTo(1.5e-4, withinPercentage(0.5));
    }

    @NeedsReferenceData
    @Test
    void scalesStewartsAtmosphere() throws IOException {
        Path flux = Files.copy(ReferenceData.path("data/solar/sw19571001.txt"), folder.resolve("flux.txt"));
        Solution solution = fit(
                table(low(new StewartAtmosphere(SolarFlux.read(flux)), drag(0.4))),
                "{'model': 'stewart', 'solar_flux': 'flux.txt', 'altitude_km': 250}",
                "",
                Variant.NONE);
        assertThat(solution.estimate("drag_scale_1").value()).isCloseTo(0.4, withinPercentage(0.5));
    }

    @Test
    void anArcThroughAnAerobrakingPassGivesTheEnergyMethodItsDensity() throws IOException {
        Elements elements = new Elements(7000, 1 - 3485.0 / 7000, 93, 30, 110);
        Atmosphere air = new ExponentialAtmosphere(20, 105, 7);
        Scales truth = drag(1.5);
        TimedState start =
                Stretch.carry(forces(air), periapsis(elements), START_S - 0.6 * elements.periodS(), truth, () -> {});
        Solution solution = fit(
                table(fly(air, start, 1.2 * elements.periodS(), truth)),
                "{'model': 'exponential', 'density_kg_km3': 20, 'altitude_km': 105, 'scale_height_km': 7}",
                "",
                Variant.NONE);
        assertThat(solution.estimate("drag_scale_1").value())
                .as(solution.verdict())
                .isCloseTo(1.5, withinPercentage(0.1));
        assertThat(solution.passages()).hasSize(1);
        Passage passage = solution.passages().get(0);
        DragPath path = DragPath.of(
                passage.elements(), Frame.EME2000.toMarsEquator(passage.periapsis()), 460, 11, timeS -> density -> 2.1);
        double densityKgKm3 = path.densityKgKm3(EnergyLoss.between(passage.aBeforeKm(), passage.aAfterKm()), 7)
                .value();
        assertThat(densityKgKm3)
                .isCloseTo(
                        1.5 * air.densityKgKm3(passage.periapsis(), new Place(path.periapsisAltitudeKm(), 0, 0)),
                        withinPercentage(1));
    }

    @Test
    void theVariantsFindAnErrorOfTheFieldAndTheModelSigmaCoversIt() throws IOException {
        DragInterval right = fit(table(low(THIN_AIR, new Scales(2, 1, 0, 0, 0.169))), THIN, "", Variant.NONE)
                .intervals()
                .get(0);
        DragInterval wrong = fit(table(low(THIN_AIR, new Scales(2, 1, 0, 2e-9, 0.169))), THIN, "", Variant.NONE)
                .intervals()
                .get(0);

        double errorKgKm3 = Math.abs(wrong.densityKgKm3().value() - 2e-4);
        assertThat(wrong.trials()).extracting(Trial::group).contains(Trial.Group.values());
        assertThat(wrong.trials())
                .filteredOn(trial -> trial.name().equals("c30 estimated"))
                .singleElement()
                .satisfies(trial -> assertThat(trial.densityKgKm3()).isCloseTo(2e-4, within(errorKgKm3 / 100)));
        assertThat(wrong.modelSigmaKgKm3()).isGreaterThan(errorKgKm3);
        assertThat(right.modelSigmaKgKm3()).isLessThan(wrong.modelSigmaKgKm3() / 5);
    }

    @Test
    void anImpossibleRadiationScaleIsHeldAndReported() throws IOException {
        Solution solution = fit(table(low(THIN_AIR, new Scales(2, -0.3, 0, 0, 0.169))), THIN, "", Variant.NONE);

        assertThat(solution.estimate("radiation_scale")).isEqualTo(Estimate.withoutSigma(1));
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("which is impossible"));
    }
}
