package dragpass.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.arcfile.Craft;
import dragpass.arcfile.Term;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.ephemeris.TimedState;
import dragpass.files.InputException;
import dragpass.mars.Elements;
import dragpass.mars.State;
import dragpass.numeric.Range;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against closed forms, and against Lemoine's Table 1. */
class ForcesTest {
    private static final TimedState STATE = new TimedState(0, new Vector3D(3.8e6, 0, 0), new Vector3D(0, 3360, 0));
    private static final Craft SPHERE = new Craft(1, 2, 1, List.of(), 0, null);

    private static Surface surface(Craft craft) {
        return new Surface(craft, Attitude.nadir(0), Planets.MEAN, STATE, Vector3D.PLUS_I);
    }

    private static Surface plate(Vector3D normal, double specular, double diffuse) {
        return surface(new Craft(
                1, 2, Double.NaN, List.of(new Craft.Plate(1, Craft.Mount.BODY, normal, specular, diffuse)), 0, null));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 1", "1, 0, 2", "0, 1, 1.6666667"})
    void aPlateFacingTheLightFeelsTheTextbookPressure(double specular, double diffuse, double times) {
        Surface zenith = plate(Vector3D.MINUS_K, specular, diffuse);
        assertThat(zenith.pushMS2(Planets.LIGHT_M_S, Vector3D.PLUS_I).distance(new Vector3D(-times, 0, 0)))
                .isLessThan(1e-6);
        assertThat(zenith.pushMS2(Planets.LIGHT_M_S, Vector3D.MINUS_I).getNorm())
                .isZero();
    }

    @Test
    void onlyTheForwardFaceMeetsTheAir() {
        assertThat(plate(Vector3D.PLUS_I, 0, 0).areaM2(new Vector3D(0.8, 0.6, 0)))
                .isCloseTo(0.6, within(1e-12));
        assertThat(plate(Vector3D.MINUS_I, 0, 0).areaM2(Vector3D.PLUS_J)).isZero();
    }

    @Test
    void theHeatOfMarsFallsOffAsTheInverseSquare() {
        Vector3D pushMS2 = Radiation.fromMarsMS2(
                surface(SPHERE), STATE, new Vector3D(0, Planets.AU_M, 0), Radiation.Ground.uniform(0, 1));
        assertThat(pushMS2.getX())
                .isCloseTo(1361 / Planets.LIGHT_M_S * Math.pow(3389.5 / 3800, 2), withinPercentage(0.01));
    }

    @Test
    void theMgsPlatesFeelWhatLemoineFoundAtPerihelion() {
        double tdbS = Tdb.ofCalendar(LocalDateTime.of(1999, 12, 7, 0, 0));
        Vector3D toSun = MarsRotation.at(tdbS).applyTo(Planets.MEAN.fromMarsM(Planets.Body.SUN, tdbS));
        ToDoubleFunction<Set<Term>> radialNmS2 = terms -> IntStream.range(0, 360)
                .mapToDouble(angleDeg -> {
                    State state = new Elements(3790, 0, 92.9, Math.toDegrees(toSun.getAlpha()) + 30, angleDeg)
                            .periapsisState()
                            .rotated(MarsRotation.at(tdbS).revert());
                    Forces forces = new Forces(
                            GravityField.builtIn(2),
                            Planets.MEAN,
                            (epoch, place) -> 0,
                            new Craft(730, 2, Double.NaN, Craft.MGS, 0, null),
                            Attitude.nadir(0),
                            0.25,
                            terms);
                    return 1e9
                            * forces.at(new TimedState(
                                            tdbS,
                                            state.positionKm().scalarMultiply(1000),
                                            state.velocityKmS().scalarMultiply(1000)))
                                    .perUnit()
                                    .get(1)
                                    .dotProduct(state.positionKm().normalize());
                })
                .average()
                .orElseThrow();
        assertThat(radialNmS2.applyAsDouble(Set.of(Term.SOLAR_RADIATION))).isCloseTo(-21.8, withinPercentage(15));
        assertThat(radialNmS2.applyAsDouble(Set.of(Term.ALBEDO, Term.HEAT))).isCloseTo(10.5, withinPercentage(35));
    }

    @Test
    void quaternionsTurnBodyVectorsIntoInertialOnes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("attitude.csv"),
                "utc,qw,qx,qy,qz\n2000-01-01T11:00:00,1,0,0,0\n2000-01-01T13:00:00,-0.70710678,0,0,-0.70710678\n");
        List<String> warnings = new ArrayList<>();
        Attitude attitude = Attitude.read(file, new Range(0, 100), warnings::add);
        TimedState halfway =
                new TimedState(Tdb.of(Epoch.parse("2000-01-01T12:00:00Z")), STATE.positionM(), STATE.velocityMS());
        assertThat(attitude.at(halfway).applyTo(Vector3D.PLUS_I).distance(new Vector3D(Math.PI / 4, 0)))
                .isLessThan(1e-6);
        assertThat(warnings).singleElement().asString().contains("90°");
        assertThatThrownBy(() -> Attitude.read(file, new Range(0, 9000), warnings::add))
                .hasMessageContaining("must cover the arc");
    }

    @NeedsReferenceData
    @Test
    void readsAFieldInKilometresOrMetresAndRefusesOneCutShort(@TempDir Path folder) throws IOException {
        Path metres = ReferenceData.path("data/gravity/GGM2BData.txt");
        assertThat(GravityField.read(metres, 120).degree()).isEqualTo(80);
        assertThat(GravityField.read(metres, 4).gmM3S2())
                .isCloseTo(
                        GravityField.read(ReferenceData.path("data/gravity/jgmro_120d_sha.tab"), 4)
                                .gmM3S2(),
                        withinPercentage(1e-4));
        Path cut = Files.write(
                folder.resolve("cut.tab"), Files.readAllLines(metres).subList(0, 500));
        assertThatThrownBy(() -> GravityField.read(cut, 60))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }
}
