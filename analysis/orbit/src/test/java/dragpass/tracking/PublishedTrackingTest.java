package dragpass.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.arcfile.Term;
import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.testkit.NeedsReferenceData;
import dragpass.testkit.ReferenceData;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real DSN files, JPL's light times, and the CCSDS examples. */
@NeedsReferenceData
class PublishedTrackingTest {
    private static Tracking read(String file) {
        return Tracking.read(List.of(ReferenceData.path("data/" + file)), false);
    }

    @Test
    void decodesAnOdfAsItsTextDumpHasIt() throws IOException {
        Tracking tracking = read("tracking/odf07155.odf");
        List<String[]> rows = Files.readAllLines(ReferenceData.path("data/tracking/odf07155.txt")).stream()
                .map(line -> line.strip().split("\\s+", -1))
                .filter(cells -> cells.length == 19 && cells[7].matches("1[23]"))
                .toList();
        List<Count> coherent = tracking.counts().stream()
                .filter(count -> !count.link().isOneWay())
                .toList();
        assertThat(coherent).hasSize(rows.size()).hasSizeGreaterThan(2000);
        double[] expectedHz = rows.stream()
                .mapToDouble(cells -> Double.parseDouble(cells[2]))
                .sorted()
                .toArray();
        assertThat(coherent.stream().mapToDouble(Count::value).sorted().toArray())
                .containsExactly(expectedHz, within(1e-8));
        assertThat(tracking.ranges().get(0).value()).isCloseTo(587_993.568119415, within(1e-8));
        assertThat(tracking.ranges().get(0).modulus()).isEqualTo(1 << 20);
    }

    @Test
    void decodesAnMroRecordAndItsRamp() {
        Tracking tracking = read("tracking/mromagr2017_096_0820xmmmv1.odf");
        double ttS = Tdb.ttS(Epoch.parse("2017-04-06T19:00:36.500Z"));
        Count count = tracking.counts().stream()
                .filter(one -> Math.abs(one.ttS() - ttS) < 1e-6)
                .findFirst()
                .orElseThrow();
        assertThat(count.link()).isEqualTo(new Link("DSS-26", "DSS-26", 880 / 749.0, 77e-6, 77e-6));
        assertThat(count.value()).isCloseTo(-63_221.472280501, within(1e-9));
        assertThat(count.referenceHz()).isEqualTo(7_182_874_797.0);
        assertThat(tracking.rampsOf("DSS-26").frequencyHz(Tdb.ttS(Epoch.parse("2017-04-06T18:21:51Z"))))
                .isCloseTo(7_183_289_868.065019 - 7.642529999, within(1e-4));
    }

    /** DE403 is a few hundred metres out by 2006, and the Sun's delay here is 20 km. */
    @Test
    void theLightTimeToMarsIsJpls() {
        double ttS = Tdb.ttS(Epoch.parse("2006-09-12T05:19:42Z"));
        EarthOrientation earth = EarthOrientation.read(
                ReferenceData.path("data/ephemeris/eopc04_14_IAU2000.62-now.txt"), new Range(ttS, ttS));
        Radio radio = new Radio(
                Planets.read(ReferenceData.path("data/ephemeris/de403_2000-2020.bsp")),
                earth,
                Stations.at(ttS, Map.of()),
                Math.floor(ttS),
                Set.of(Term.RELATIVITY));
        assertThat(radio.trip(new Link("DSS-34", "DSS-34", 0, 0, 0), ttS, 0, (originS, afterS) -> Vector3D.ZERO)
                        .lengthS())
                .isCloseTo(2593.981164075, within(5e-6));
    }

    @Test
    void readsTheStandardsTdms() {
        assertThat(read("ccsds/TDMExample2.txt").counts().get(0).value())
                .isCloseTo(Planets.LIGHT_M_S * (1 - (32_021_035_200.0 - 409.2735) / 32_023_442_781.733), within(1e-6));
        assertThat(read("ccsds/TDMExample4.txt").ranges().get(0).value()).isEqualTo(39_242_998.5151986);
        Count count = read("ccsds/TDMExample8.txt").counts().stream()
                .filter(one -> one.link().receiver().equals("HBSTK"))
                .findFirst()
                .orElseThrow();
        assertThat(count.value()).isCloseTo(-1498.776048, within(1e-9));
        assertThat(count.ttS()).isCloseTo(Tdb.ttS(Epoch.parse("2007-08-29T07:00:01.500Z")), within(1e-6));
    }

    @Test
    void aDamagedOdfIsBadInput(@TempDir Path folder) throws IOException {
        Path cut = Files.write(
                folder.resolve("cut.odf"),
                Arrays.copyOf(Files.readAllBytes(ReferenceData.path("data/tracking/odf07155.odf")), 40_000));
        assertThatThrownBy(() -> Tracking.read(List.of(cut), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut short");
    }
}
