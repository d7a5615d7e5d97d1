package dragpass.atmosphere;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dragpass.mars.Place;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import dragpass.time.Epoch;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

@NeedsReferenceData
class PublishedSunTest {
    private static SolarFlux observed() {
        return SolarFlux.read(ReferenceData.path("data/solar/sw19571001.txt"));
    }

    @Test
    void thereIsNoLagAtOppositionAndHalfARotationAtConjunction() {
        assertThat(SolarFlux.lagDays(Epoch.parse("2003-08-28T18:00:00Z"))).isCloseTo(0, within(0.02));
        assertThat(SolarFlux.lagDays(Epoch.parse("2018-07-27T05:00:00Z"))).isCloseTo(0, within(0.02));
        assertThat(Math.abs(SolarFlux.lagDays(Epoch.parse("2017-07-27T01:00:00Z"))))
                .isCloseTo(13.64, within(0.03));
        // Before opposition Mars is ahead, so the turning Sun shows a spot to Earth first.
        assertThat(SolarFlux.lagDays(Epoch.parse("2003-06-01T00:00:00Z"))).isPositive();
    }

    @Test
    void theMeanAgreesWithCelesTraksOwn() {
        assertThat(observed().meanSfu(Epoch.parse("2003-08-28T12:00:00Z"))).isCloseTo(120.6, within(0.05));
    }

    @Test
    void theBurstOfNovember2003CanBeRejected() {
        SolarFlux flux = observed();
        LocalDate burst = LocalDate.of(2003, 11, 4);
        assertThat(flux.dailySfu(burst)).isEqualTo(551.6);
        assertThat(flux.withoutBursts().dailySfu(burst)).isBetween(100.0, 200.0);
        assertThat(flux.withoutBursts().dailySfu(burst.minusDays(7))).isEqualTo(flux.dailySfu(burst.minusDays(7)));
    }

    @Test
    void stewartsModelIsOfTheSizeThatLemoineMeasured() {
        Atmosphere model = new StewartAtmosphere(observed());
        Place place = new Place(380, -60, 0);
        double aphelion = model.densityKgKm3(Epoch.parse("2004-08-07T00:00:00Z"), place);
        double perihelion = model.densityKgKm3(Epoch.parse("2003-08-30T00:00:00Z"), place);
        assertThat(aphelion / 0.7e-5).isBetween(0.1, 10.0);
        assertThat(perihelion / 3.0e-5).isBetween(0.1, 10.0);
        assertThat(perihelion).isGreaterThan(2 * aphelion);
    }
}
