package dragpass.exosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.atmosphere.SolarFlux;
import dragpass.atmosphere.StewartAtmosphere;
import dragpass.energy.DragPath;
import dragpass.mars.Elements;
import dragpass.mars.Place;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.session.ExosphereChoices;
import dragpass.session.ExosphereChoices.Flux;
import dragpass.session.ExosphereChoices.HeightSource;
import dragpass.session.ExosphereChoices.Heights;
import dragpass.session.ExosphereChoices.Level;
import dragpass.telemetry.DensityPoint;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On simulated series whose answers are known. */
class ExosphereTest {
    private static final Epoch START = Epoch.parse("2003-01-01T12:00:00Z");
    private static final ExosphereChoices AT_400_KM = ExosphereChoices.INITIAL.withLevel(new Level(400.0, 40.0, 3));

    @TempDir
    Path folder;

    private static DensityPoint point(int day, double altitudeKm, double density, Estimate scaleHeightKm) {
        return new DensityPoint(
                day,
                START.plusSeconds(day * Epoch.DAY_S),
                new Place(altitudeKm, Double.NaN, Double.NaN),
                Double.NaN,
                new Estimate(density, 0.05 * density),
                scaleHeightKm,
                true);
    }

    private static Exosphere study(List<DensityPoint> points, ExosphereChoices choices, SolarFlux flux) {
        return Exosphere.of(new Series(points, Map.of(), false), choices, flux);
    }

    @Test
    void aRowIsMovedByItsOwnScaleHeightOrElseTheChosenOneAndNotFromAfar() {
        Exosphere found = study(
                List.of(
                        point(0, 430, 1, new Estimate(30, 3)),
                        point(1, 440, 1, Estimate.UNKNOWN),
                        point(2, 600, 1, Estimate.UNKNOWN),
                        point(3, 400, Double.NaN, Estimate.UNKNOWN)),
                AT_400_KM,
                SolarFlux.constant(100));
        assertThat(found.each(row -> row.densityKgKm3().value()).toArray())
                .containsExactly(new double[] {Math.E, Math.E}, within(1e-12));
        assertThat(found.soundings().get(0).densityKgKm3().sigma())
                .isCloseTo(Math.E * Math.hypot(0.05, 0.1), within(1e-12));
        assertThat(found.soundings().get(0).marsYear()).isEqualTo(26);
        assertThat(found.remarks())
                .containsExactly("1 row left out: no density", "1 row left out: over 3.0 scale heights from 400 km");
    }

    @Test
    void theGradientRecoversTheModelsTemperatureFromItsDensities() {
        StewartAtmosphere model = new StewartAtmosphere(SolarFlux.constant(100));
        Random random = new Random(2);
        List<DensityPoint> points = IntStream.range(0, 90)
                .mapToObj(day -> {
                    Place place = new Place(390 + 20 * random.nextDouble(), 0, 0);
                    Epoch epoch = START.plusSeconds(day * Epoch.DAY_S / 4);
                    return new DensityPoint(
                            day,
                            epoch,
                            place,
                            Double.NaN,
                            Estimate.withoutSigma(model.densityKgKm3(epoch, place)),
                            Estimate.UNKNOWN,
                            true);
                })
                .toList();
        Exosphere found = study(points, ExosphereChoices.INITIAL, SolarFlux.constant(100));
        assertThat(found.each(row -> row.temperatureK().value() / row.model().exosphericTemperatureK())
                        .median())
                .isCloseTo(1, within(0.1));
        assertThat(found.each(row -> row.densityKgKm3().value() / row.model().densityKgKm3())
                        .min())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void anAssumedScaleHeightGivesNoTemperatureUnlessCrossingIsChosen() {
        List<DensityPoint> points = IntStream.range(0, 20)
                .mapToObj(day -> point(day, 400, 1e-5, Estimate.withoutSigma(50)))
                .toList();
        assertThat(study(points, AT_400_KM, SolarFlux.constant(100))
                        .each(row -> row.temperatureK().value())
                        .max())
                .isNaN();
        Sounding crossed = study(
                        points,
                        AT_400_KM.withHeights(new Heights(HeightSource.CROSSING, new Range(39, 41), 16.0)),
                        SolarFlux.constant(100))
                .soundings()
                .get(0);
        // King-Hele: profiles near one scale height cross half of it above periapsis.
        assertThat(crossed.scaleHeightKm().value()).isCloseTo(40, within(0.02));
        assertThat(crossed.temperatureK().value()).isCloseTo(16 * 2.972 * 40 / 8.3145, within(0.3));
    }

    @Test
    void crossingAlongAnEccentricOrbitAgreesWithKingHelesLimit() {
        DragPath path = DragPath.of(new Elements(9000, 0.6, 90, 0, 90), 500, 10, 2);
        Range trialsKm = new Range(4, 15);
        assertThat(Crossing.scaleHeightKm(path, trialsKm).value())
                .isCloseTo(Crossing.scaleHeightKm(null, trialsKm).value(), withinPercentage(1));
    }

    @Test
    void findsTheSunsRotationAndItsStrength() throws IOException {
        Path file = Files.writeString(
                folder.resolve("sw.csv"),
                IntStream.range(-60, 400)
                        .mapToObj(day -> START.utcDate().plusDays(day) + ","
                                + (120 + 25 * Math.sin(2 * Math.PI * day / 27.2753)))
                        .collect(Collectors.joining("\n", "DATE,F10.7_ADJ\n", "\n")));
        SolarFlux flux = SolarFlux.read(file);
        Random random = new Random(3);
        List<DensityPoint> points = IntStream.range(0, 300)
                .filter(day -> random.nextDouble() < 0.8)
                .mapToObj(day -> point(
                        day,
                        400,
                        1e-5
                                * Math.exp(0.01 * flux.atMarsSfu(START.plusSeconds(day * Epoch.DAY_S))
                                        + 0.03 * random.nextGaussian()),
                        Estimate.UNKNOWN))
                .toList();
        ExosphereChoices choices = AT_400_KM.withFlux(new Flux(file, 100, false));
        SolarResponse response = SolarResponse.of(study(points, choices, flux), choices.rhythm());
        Estimate slope = response.densityTrend().orElseThrow().slope();
        assertThat(slope.value()).isCloseTo(1, within(3 * slope.sigma()));
        assertThat(slope.sigma()).isLessThan(0.05);
        // Mars moves more slowly than Earth, so it sees the Sun turn faster.
        assertThat(response.densityPeriodogram().orElseThrow().peakDays()).isBetween(26.0, 26.7);
    }

    @Test
    void aerobrakingDensitiesAreNotComparedWithAModelThatStartsAboveThem() {
        Exosphere low = study(
                List.of(point(0, 100, 30, new Estimate(7, 0.3))), ExosphereChoices.INITIAL, SolarFlux.constant(100));
        Exosphere high = study(
                List.of(point(0, 150, 0.1, new Estimate(9, 0.3))), ExosphereChoices.INITIAL, SolarFlux.constant(100));

        assertThat(low.soundings().get(0).model()).isEqualTo(new Sounding.Model(Double.NaN, Double.NaN, Double.NaN));
        assertThat(low.soundings().get(0).temperatureK().value()).isBetween(120.0, 135.0);
        assertThat(low.remarks()).containsExactly("1 row not compared with Stewart's model, which starts above 100 km");
        assertThat(high.soundings().get(0).model().densityKgKm3()).isPositive();
        assertThat(high.remarks()).isEmpty();
    }
}
