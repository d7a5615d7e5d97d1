package dragpass.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dragpass.mars.Place;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.numeric.Samples;
import dragpass.simulate.Simulation.Mission;
import dragpass.time.Epoch;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;

/** The simulated campaigns against the outlines that the two papers give. */
class CampaignShapeTest {
    private static final Scenario ODYSSEY = new OdysseyScenario();
    private static final List<Encounter> AEROBRAKING = Navigator.plan(ODYSSEY, 1, 336);
    private static final List<Encounter> MAVEN = Navigator.plan(new MavenScenario(), 1, 1100);

    private static Encounter odyssey(int pass) {
        return AEROBRAKING.get(pass - 7);
    }

    private static Place periapsis(Encounter pass) {
        return pass.weather().place(0, pass.elements().periapsisState());
    }

    private static double density(Encounter pass) {
        return pass.weather().densityKgKm3(0, periapsis(pass));
    }

    private static double localTimeH(Encounter pass) {
        return Sun.at(pass.periapsis()).localTimeH(periapsis(pass).longitudeDeg());
    }

    private static DescriptiveStatistics densities(List<Encounter> campaign, int first, int last) {
        return new DescriptiveStatistics(campaign.stream()
                .filter(pass -> pass.number() >= first && pass.number() <= last)
                .mapToDouble(CampaignShapeTest::density)
                .toArray());
    }

    @Test
    void odysseyBrakesFromEighteenHoursToTwoByTheEleventhOfJanuary() {
        for (List<Encounter> campaign : List.of(AEROBRAKING, Navigator.plan(ODYSSEY, -7, 336))) {
            assertThat(campaign).hasSize(330);
            assertThat(campaign.get(0).periapsis().utcDate()).isEqualTo(LocalDate.of(2001, 10, 27));
            assertThat(campaign.get(1).periapsis().secondsAfter(campaign.get(0).periapsis()) / 3600)
                    .isBetween(18.0, 18.5);
            assertThat(campaign.get(329).periapsis().utcDate()).isEqualTo(LocalDate.of(2002, 1, 11));
            assertThat(campaign.get(329).elements().periodS() / 3600).isBetween(1.95, 2.05);
        }
    }

    @Test
    void periapsisCrossesThePoleFromDuskToMorning() {
        Encounter highest = AEROBRAKING.stream()
                .max(Comparator.comparingDouble(pass -> periapsis(pass).latitudeDeg()))
                .orElseThrow();
        assertThat(highest.number()).isCloseTo(127, within(6));
        assertThat(periapsis(highest).latitudeDeg()).isBetween(86.5, 87.0);
        assertThat(periapsis(odyssey(7)).latitudeDeg()).isBetween(66.0, 70.0);
        assertThat(periapsis(odyssey(199)).latitudeDeg()).isCloseTo(72, within(1.5));
        assertThat(periapsis(odyssey(336)).latitudeDeg()).isBetween(20.0, 30.0);
        assertThat(localTimeH(odyssey(7))).isCloseTo(18, within(0.2));
        assertThat(localTimeH(highest)).isBetween(20.0, 24.0);
        assertThat(localTimeH(odyssey(336))).isBetween(2.0, 4.0);
    }

    @Test
    void odysseyWalksInAndOutAndIsSteadiestInsideTheVortex() {
        assertThat(density(odyssey(7))).isLessThan(4);
        assertThat(densities(AEROBRAKING, 17, 248).getMean()).isBetween(40.0, 70.0);
        assertThat(densities(AEROBRAKING, 320, 336).getMean()).isLessThan(8);
        DescriptiveStatistics inside = densities(AEROBRAKING, 110, 150);
        DescriptiveStatistics outside = densities(AEROBRAKING, 35, 75);
        assertThat(inside.getStandardDeviation() / inside.getMean())
                .isLessThan(0.5 * outside.getStandardDeviation() / outside.getMean());
        assertThat(AEROBRAKING.stream()
                        .mapToDouble(Encounter::massKg)
                        .distinct()
                        .count())
                .as("manoeuvres")
                .isBetween(15L, 80L);
    }

    @Test
    void eachOrbitFollowsFromTheDragThatWasFlown() {
        int checked = 0;
        for (int pass = 20; pass < 336; pass += 25) {
            Flown flown = Flown.of(odyssey(pass));
            Encounter next = odyssey(pass + 1);
            double before = Energy.of(flown.states().get(0));
            double after = Energy.of(flown.states().get(flown.size() - 1));
            assertThat(next.periapsis().secondsAfter(odyssey(pass).periapsis()))
                    .isCloseTo(Energy.periodS(after), within(2.0));
            if (next.massKg() == odyssey(pass).massKg()) {
                assertThat(before - Energy.of(Flown.of(next).states().get(0)))
                        .isCloseTo(before - after, withinPercentage(1));
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(5);
    }

    @Test
    void noiseStepsUpAtPasses137And269() {
        Samples noise = Samples.from(
                List.of(136, 137, 268, 269),
                pass -> Recording.of(Flown.of(odyssey(pass)), ODYSSEY, Set.of(), 1)
                        .noiseMS2());
        assertThat(noise.get(0)).isBetween(0.07e-3, 0.09e-3);
        assertThat(noise.get(1)).isGreaterThan(2 * noise.get(0)).isCloseTo(noise.get(2), withinPercentage(16));
        assertThat(noise.get(3)).isBetween(0.44e-3, 0.52e-3);
    }

    @Test
    void theWingsAreQuietAndTheAngularTermsSmallButNeeded() {
        for (int pass : new int[] {7, 76, 200, 336}) {
            Flown flown = Flown.of(odyssey(pass));
            assertThat(Math.max(
                            flown.dragMS2().get(Flown.WING_S), flown.dragMS2().get(flown.size() - Flown.WING_S)))
                    .isLessThan(0.1 * ODYSSEY.noiseMS2(pass));
            Samples angular = Samples.generate(
                    flown.size() - 2,
                    i -> Math.abs(flown.sensedMS2(i + 1).getY()
                            + flown.dragMS2().get(i + 1)
                                    * odyssey(pass)
                                            .pointing()
                                            .wind(flown.timeS().get(i + 1))
                                            .getY()));
            assertThat(angular.max()).isBetween(1e-4, 5e-4);
        }
    }

    @Test
    void theTellingOdysseyPassesAreNearTheEdgeQuietInsideAndRoughOutside() {
        Simulation part = Simulation.part(Mission.ODYSSEY, 24, 1);
        DescriptiveStatistics inside = new DescriptiveStatistics();
        DescriptiveStatistics outside = new DescriptiveStatistics();
        DescriptiveStatistics edges = new DescriptiveStatistics();
        for (int pass = part.firstPass(); pass < part.firstPass() + part.passes(); pass++) {
            Flown flown = Flown.of(odyssey(pass));
            Truth truth = Truth.of(flown);
            assertThat(truth.periapsis().latitudeDeg()).isBetween(74.0, 83.0);
            edges.addValue(truth.edge().latitudeDeg());
            Samples ratio = Samples.generate(
                    flown.size(),
                    i -> Math.log(flown.densityKgKm3().get(i)
                            / Climate.zonalMeanKgKm3(flown.places().get(i))));
            for (int i = 10; i < flown.size(); i++) {
                double latitudeDeg = flown.places().get(i).latitudeDeg();
                if (latitudeDeg > 81 || (latitudeDeg > 65 && latitudeDeg < 73)) {
                    (latitudeDeg > 81 ? inside : outside).addValue(ratio.get(i) - ratio.get(i - 10));
                }
            }
        }
        assertThat(outside.getStandardDeviation()).isGreaterThan(6 * inside.getStandardDeviation());
        assertThat(edges.getMean()).isBetween(75.0, 78.0);
        assertThat(edges.getStandardDeviation()).isBetween(0.5, 1.5);
    }

    /** The crest and relative amplitude of wave 1 in the periapsis densities, as an angle and a length. */
    private static Vector3D waveOne(int first, int last) {
        Vector3D sum = Vector3D.ZERO;
        for (int pass = first; pass <= last; pass++) {
            Place place = periapsis(odyssey(pass));
            double excess = density(odyssey(pass)) / Climate.zonalMeanKgKm3(place) - 1;
            sum = sum.add(2 * excess / (last - first + 1), new Vector3D(Math.toRadians(place.longitudeDeg()), 0));
        }
        return sum;
    }

    @Test
    void waveOneDriftsEastAndIsStrongestNearTheEdge() {
        Vector3D early = waveOne(172, 195);
        Vector3D late = waveOne(222, 251);
        double days = odyssey(236).periapsis().secondsAfter(odyssey(183).periapsis()) / Epoch.DAY_S;
        assertThat(Angles.turn(Math.toDegrees(early.getAlpha()), Math.toDegrees(late.getAlpha()), 360) / days)
                .isCloseTo(17, within(4.0));
        assertThat(early.getNorm())
                .isGreaterThan(0.35)
                .isGreaterThan(2 * waveOne(122, 142).getNorm())
                .isGreaterThan(1.5 * waveOne(290, 325).getNorm());
    }

    @Test
    void aShortRunHasEveryKindOfFaultButMostPassesHaveNone() {
        List<Fault> faults = IntStream.range(140, 203)
                .mapToObj(pass -> Fault.of(1, pass, Vehicle.ODYSSEY))
                .toList();
        assertThat(faults)
                .contains(Fault.values())
                .filteredOn(fault -> fault != Fault.NONE)
                .hasSize(9);
    }

    @Test
    void mavenKeepsItsOrbitAndBothCorridors() {
        assertThat(MAVEN).hasSize(100).extracting(Encounter::elements).allSatisfy(orbit -> {
            assertThat(orbit.periodS() / 3600).isCloseTo(4.5, within(0.1));
            assertThat(orbit.eccentricity()).isCloseTo(0.47, within(0.015));
            assertThat(orbit.inclinationDeg()).isEqualTo(75);
        });
        assertThat(densities(MAVEN, 1001, 1054).getMean()).isBetween(0.05, 0.15);
        assertThat(densities(MAVEN, 1058, 1085).getMean()).isBetween(2.0, 3.5);
        assertThat(densities(MAVEN, 1088, 1100).getMean()).isBetween(0.05, 0.15);
    }

    @Test
    void theTellingMavenPassesRunFromScienceIntoTheDipInBothAttitudes() {
        int first = Simulation.part(Mission.MAVEN, 10, 1).firstPass() - 1001;
        List<Encounter> run = MAVEN.subList(first, first + 10);
        assertThat(periapsis(run.get(0)).altitudeKm()).isBetween(140.0, 180.0);
        assertThat(periapsis(run.get(9)).altitudeKm()).isBetween(115.0, 135.0);
        assertThat(run)
                .filteredOn(pass -> pass.pointing().wind(0).getY() > 0.99)
                .hasSize(1);
        assertThat(run)
                .filteredOn(pass -> pass.pointing().wind(0).getZ() < -0.99)
                .hasSize(9);
    }
}
