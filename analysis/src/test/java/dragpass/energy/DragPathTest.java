package dragpass.energy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.atmosphere.Atmosphere;
import dragpass.atmosphere.ExponentialAtmosphere;
import dragpass.geometry.Flight;
import dragpass.mars.Elements;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class DragPathTest {
    private static final double MASS_KG = 460;
    private static final double AREA_M2 = 11;
    private static final double COEFFICIENT = 2;

    private static Elements orbit(double altitudeKm, double e, double inclinationDeg, double argumentDeg) {
        return new Elements((3390 + altitudeKm) / (1 - e), e, inclinationDeg, 30, argumentDeg);
    }

    /** Flies the whole revolution with its drag, and compares energies, which the method itself never does. */
    private static EnergyLoss flownLoss(Elements elements, Atmosphere air) {
        Epoch epoch = Epoch.ofTtSeconds(0);
        List<State> ends = Flight.states(
                elements.periapsisState(),
                Samples.of(-elements.periodS() / 2, elements.periodS() / 2),
                (timeS, state) -> {
                    Vector3D wind = Mars.airVelocityKmS(state.positionKm(), state.velocityKmS());
                    return wind.scalarMultiply(-0.5e-6
                            * COEFFICIENT
                            * AREA_M2
                            / MASS_KG
                            * wind.getNorm()
                            * air.densityKgKm3(epoch, Place.of(state.positionKm(), 0)));
                });
        return new EnergyLoss(new Estimate(energy(ends.get(0)) - energy(ends.get(1)), 0));
    }

    private static double energy(State state) {
        double radiusKm = state.positionKm().getNorm();
        double sin = state.positionKm().getZ() / radiusKm;
        return state.velocityKmS().getNormSq() / 2
                - Mars.GM_KM3_S2
                        / radiusKm
                        * (1 - Mars.J2 * Math.pow(Mars.J2_RADIUS_KM / radiusKm, 2) * (1.5 * sin * sin - 0.5));
    }

    @Test
    void recoversTheAirThatASimulatedOrbitFlewThrough() {
        double[][] cases = {
            {105, 0.65, 93, 100, 50, 7},
            {110, 0.1, 93, 140, 20, 6},
            {130, 0.46, 20, 45, 3, 9},
            {390, 0.008, 93, 270, 1e-4, 45}
        };
        for (double[] c : cases) {
            Elements elements = orbit(c[0], c[1], c[2], c[3]);
            DragPath path = DragPath.of(elements, MASS_KG, AREA_M2, COEFFICIENT);
            EnergyLoss loss = flownLoss(elements, new ExponentialAtmosphere(c[4], path.periapsisAltitudeKm(), c[5]));
            assertThat(path.densityKgKm3(loss, c[5]).value()).isCloseTo(c[4], withinPercentage(0.2));
            assertThat(path.effectiveScaleHeightKm(loss, new Estimate(c[4], 0)).value())
                    .isCloseTo(c[5], withinPercentage(0.4));
        }
    }

    @Test
    void kingHelesFormulaEqualsThePapersIntegralOverTrueAnomaly() {
        for (double e : new double[] {0, 0.008, 0.05, 0.07, 0.3, 0.8}) {
            double aKm = 3500 / (1 - e);
            double sum = 0;
            for (int step = 0; step < 4000; step++) {
                double cos = Math.cos(2 * Math.PI * step / 4000);
                sum += (1 + 2 * e * cos + e * e)
                        / (1 + e * cos)
                        * Math.exp(-(aKm * (1 - e * e) / (1 + e * cos) - 3500) / 8)
                        * 2
                        * Math.PI
                        / 4000;
            }
            assertThat(KingHele.decayFactor(aKm, e, 8)).isCloseTo(sum, withinPercentage(0.2));
        }
    }

    @Test
    void theScaleHeightHasTwiceTheRelativeErrorsOfLossAndDensity() {
        DragPath path = DragPath.of(orbit(105, 0.6, 93, 100), MASS_KG, AREA_M2, COEFFICIENT);
        EnergyLoss loss = new EnergyLoss(Estimate.withoutSigma(path.lossKm2S2(40, 8))).withSigmaPercent(3);
        assertThat(path.effectiveScaleHeightKm(loss, new Estimate(40, 1.6)).sigma())
                .isCloseTo(8 * 2 * 0.05, withinPercentage(1));
    }

    @Test
    void anOrbitThatGrewOrAnImpossibleLossGivesNoNumber() {
        DragPath path = DragPath.of(orbit(105, 0.6, 93, 100), MASS_KG, AREA_M2, COEFFICIENT);
        assertThat(path.densityKgKm3(EnergyLoss.between(8700, 8710), 8).value()).isNaN();
        assertThat(path.effectiveScaleHeightKm(EnergyLoss.between(8700, 8700), new Estimate(40, 1))
                        .value())
                .isNaN();
        assertThat(path.effectiveScaleHeightKm(EnergyLoss.between(8750, 8700), new Estimate(0.1, 0.01))
                        .value())
                .isNaN();
        assertThat(path.effectiveScaleHeightKm(EnergyLoss.between(8750, 8700), new Estimate(5000, 1))
                        .value())
                .isNaN();
    }
}
