package dragpass.forces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.arcfile.Craft;
import dragpass.arcfile.Term;
import dragpass.arcfile.Unknown;
import dragpass.atmosphere.ExponentialAtmosphere;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.ThirdBody;
import dragpass.ephemeris.TimedState;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The planets, the moons, and Mars's light from a table. */
class FurtherForcesTest {
    private static final double TDB_S = 5.447e8;

    @TempDir
    Path folder;

    private static Forces forces(MarsGlow glow, Term... terms) {
        return new Forces(
                GravityField.builtIn(2),
                Planets.MEAN,
                new ExponentialAtmosphere(1e-4, 250, 25),
                new Craft(1000, 2, 30, List.of(), 0, null),
                Attitude.nadir(0),
                0.25,
                Set.of(terms),
                glow,
                List.of());
    }

    private static TimedState towards(Vector3D direction) {
        return new TimedState(
                TDB_S,
                direction.normalize().scalarMultiply(3.7e6),
                direction.orthogonal().scalarMultiply(3400));
    }

    @Test
    void phobosPullsAsAPointMassLessItsPullOnMars() {
        Vector3D phobosM = ThirdBody.PHOBOS.fromPrimaryM(TDB_S);
        double expected = 7.09e5 * (Math.pow(phobosM.getNorm() - 3.7e6, -2) - 1 / phobosM.getNormSq());

        assertThat(forces(null, Term.MOONS)
                        .at(towards(phobosM))
                        .thirdBodiesMS2()
                        .dotProduct(phobosM.normalize()))
                .isCloseTo(expected, withinPercentage(1));
        assertThat(forces(null).at(towards(phobosM)).thirdBodiesMS2().getNorm()).isZero();
        assertThat(forces(null, Term.PLANETS)
                        .at(towards(phobosM))
                        .thirdBodiesMS2()
                        .getNorm())
                .isBetween(5e-13, 1e-11);
    }

    /** The periods are those of JPL's table of mean elements. */
    @ParameterizedTest
    @CsvSource({"PHOBOS, 0.31891, 9376", "DEIMOS, 1.26244, 23458"})
    void theMoonsCircleEastwardsOverTheEquator(ThirdBody moon, double periodDays, double axisKm) {
        Vector3D nowM = moon.fromPrimaryM(TDB_S);

        assertThat(nowM.getNorm() / 1000).isCloseTo(axisKm, withinPercentage(2));
        assertThat(Vector3D.angle(nowM, moon.fromPrimaryM(TDB_S + 10 * periodDays * Epoch.DAY_S)))
                .isLessThan(0.01);
        assertThat(MarsRotation.at(TDB_S)
                        .applyTo(nowM.crossProduct(moon.fromPrimaryM(TDB_S + 600))
                                .normalize())
                        .getZ())
                .isGreaterThan(0.998);
    }

    private MarsGlow glow(String rows) throws IOException {
        return MarsGlow.read(
                Files.writeString(folder.resolve("glow.csv"), "ls_deg,latitude_deg,albedo,heat_w_m2\n" + rows));
    }

    @Test
    void aUniformTableShinesAsTheUniformMarsDoes() throws IOException {
        Vector3D sunM = Planets.MEAN.fromMarsM(Planets.Body.SUN, TDB_S);
        MarsGlow glow = glow("0,0,0.25," + Radiation.fluxWM2(sunM) * 0.75 / 4 + "\n");
        Vector3D uniform = forces(null, Term.ALBEDO, Term.HEAT).radiationMS2(towards(sunM));

        assertThat(forces(glow, Term.ALBEDO, Term.HEAT)
                        .radiationMS2(towards(sunM))
                        .distance(uniform))
                .isLessThan(1e-6 * uniform.getNorm());
    }

    @Test
    void aTableIsReadBetweenLatitudesAndRoundTheYear() throws IOException {
        MarsGlow glow = glow("90,-90,0,20\n90,90,0,100\n270,-90,0,160\n270,90,0,40\n");
        ToDoubleBiFunction<Double, Vector3D> heatWM2 =
                (lsDeg, up) -> glow.ground(lsDeg, Vector3D.PLUS_K, 1, 0, 1).share(up, 0);

        assertThat(heatWM2.applyAsDouble(90.0, Vector3D.PLUS_I)).isCloseTo(60, within(1e-9));
        assertThat(heatWM2.applyAsDouble(315.0, Vector3D.MINUS_K)).isCloseTo(125, within(1e-9));
        assertThatThrownBy(() -> glow("0,0,0.2,100\n0,0,0.3,100\n")).hasMessageContaining("given twice");
    }

    @Test
    void thePartialByGmHoldsToATenMillionthSinceTheStateTakesUpNearlyAllOfIt() {
        Forces plain = forces(null);
        GravityField field = GravityField.builtIn(4);
        DoubleFunction<Stretch> flown = moreKm3S2 -> new Stretch(
                plain.with(
                        field.withGm(field.gmM3S2() + 1e9 * moreKm3S2),
                        plain.craft(),
                        List.of(new Sensitivity(Unknown.GM, 0))),
                towards(new Vector3D(1, 2, 3)),
                TDB_S + 7200,
                new Scales(1, 1, 0, 0, 0),
                reached -> {});
        double[] above = flown.apply(0.1).lastState();
        double[] below = flown.apply(-0.1).lastState();
        Stretch nominal = flown.apply(0);

        for (int axis = 0; axis < 3; axis++) {
            assertThat(nominal.lastPartials(axis)[Stretch.PARTIALS])
                    .isCloseTo((above[axis] - below[axis]) / 0.2, within(1e-4));
        }
    }
}
