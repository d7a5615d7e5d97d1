package dragpass.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.Tdb;
import dragpass.files.InputException;
import dragpass.time.Epoch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each form of a TDM's Doppler, written from one simulated signal, must leave no residual. */
class TdmTest {
    private static final double TT_S = Tdb.ttS(Epoch.parse("2010-01-01T01:00:00Z"));
    private static final Radio.Orbiter ORBITER =
            (originS, afterS) -> new Vector3D(3.7e6, new Vector3D(9e-4 * (originS - TT_S + afterS), 0));
    private static final Link LINK = new Link("DSS-14", "DSS-43", 0, 0, 0);

    private final Radio radio =
            new Radio(Planets.MEAN, EarthOrientation.STEADY, Stations.at(TT_S, Map.of()), Math.floor(TT_S), Set.of());

    @TempDir
    Path folder;

    private Radio.Trip trip(double afterS) {
        return radio.trip(LINK, TT_S, afterS, ORBITER);
    }

    private Tracking read(String keys, String data, boolean roundTrip) throws IOException {
        Path file = Files.writeString(
                folder.resolve("one.tdm"),
                "CCSDS_TDM_VERS = 2.0\nCREATION_DATE = 2010-01-02T00:00:00\nORIGINATOR = TEST\nMETA_START\nTIME_SYSTEM = UTC\nPARTICIPANT_1 = DSS 14\nPARTICIPANT_2 = SIMULATED\nPARTICIPANT_3 = dss43\nMODE = SEQUENTIAL\nPATH = 1,2,3\n"
                        + keys + "META_STOP\nDATA_START\n" + data + "\nDATA_STOP\n");
        return Tracking.read(List.of(file), roundTrip);
    }

    private double residualMS(String keys, String data, boolean roundTrip) throws IOException {
        Tracking tracking = read(keys, data, roundTrip);
        Count count = tracking.counts().get(0);
        return radio.residualMS(
                count,
                radio.trip(count.link(), count.ttS(), -count.halfS(), ORBITER),
                radio.trip(count.link(), count.ttS(), count.halfS(), ORBITER),
                tracking,
                ORBITER);
    }

    @Test
    void aRoundTripRateTaggedAtItsStart() throws IOException {
        assertThat(residualMS(
                        "INTEGRATION_INTERVAL = 60\nINTEGRATION_REF = START\n",
                        "DOPPLER_INTEGRATED = 2010-01-01T01:00:00 " + Radio.rateMS(trip(0), trip(60)) / 500,
                        true))
                .isCloseTo(0, within(1e-5));
    }

    @Test
    void anInstantaneousRate() throws IOException {
        double rateMS = (4 * Radio.rateMS(trip(-10), trip(10)) - Radio.rateMS(trip(-20), trip(20))) / 3;
        assertThat(residualMS("", "DOPPLER_INSTANTANEOUS = 2010-01-01T01:00:00 " + rateMS / 1000, false))
                .isCloseTo(0, within(1e-4));
    }

    @Test
    void aReceivedFrequencyFromARampedUplink() throws IOException {
        double sentS = 60 - (trip(60).lengthS() - trip(0).lengthS());
        double meanUplinkHz = 7.18e9 + 5 * (3600 - trip(0).lengthS() + sentS / 2);
        String data =
                "TRANSMIT_FREQ_1 = 2010-01-01T00:00:00 7180000000\nTRANSMIT_FREQ_RATE_1 = 2010-01-01T00:00:00 5\nRECEIVE_FREQ_3 = 2010-01-01T01:01:00 "
                        + (880 / 749.0 * meanUplinkHz * sentS / 60 - 8.4e9);
        assertThat(residualMS(
                        "INTEGRATION_INTERVAL = 60\nINTEGRATION_REF = END\nFREQ_OFFSET = 8400000000\nTURNAROUND_NUMERATOR = 880\nTURNAROUND_DENOMINATOR = 749\n",
                        data,
                        false))
                .isCloseTo(0, within(1e-5));
    }

    @Test
    void aMessageThatIsCutShortAnywhereIsRefused() throws IOException {
        residualMS("", "DOPPLER_INSTANTANEOUS\u00A0= 2010-01-01T01:00:00 1.5", false);
        Path file = folder.resolve("one.tdm");
        String whole = Files.readString(file);
        for (int length :
                new int[] {0, whole.indexOf("META_START"), whole.indexOf("MODE"), whole.indexOf("DATA_STOP")}) {
            Files.writeString(file, whole.substring(0, length));
            assertThatThrownBy(() -> Tracking.read(List.of(file), false)).isInstanceOf(InputException.class);
        }
    }

    @Test
    void faultsAreNamed() {
        assertThatThrownBy(() -> residualMS("", "DOPPLER_INTEGRATED = 2010-01-01T01:00:00 1.5", false))
                .hasMessageContaining("INTEGRATION_INTERVAL");
        assertThatThrownBy(() -> residualMS("", "DOPPLER_INSTANTANEOUS = 2010-01-01T01:00:00 fast", false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("line 13");
    }

    @Test
    void aCorrectionToTheUplinkIsAddedUnlessItHasBeen() throws IOException {
        String sent = "TRANSMIT_FREQ_1 = 2010-01-01T01:00:00 7180000000";

        assertThat(read("CORRECTION_TRANSMIT = 12\nCORRECTIONS_APPLIED = NO\n", sent, false)
                        .rampsOf("DSS-14")
                        .frequencyHz(TT_S + 1))
                .isEqualTo(7_180_000_012.0);
        assertThat(read("CORRECTION_TRANSMIT = 12\nCORRECTIONS_APPLIED = YES\n", sent, false)
                        .rampsOf("DSS-14")
                        .frequencyHz(TT_S + 1))
                .isEqualTo(7.18e9);
        assertThatThrownBy(() -> read("CORRECTION_TRANSMIT = 12\n", sent, false))
                .hasMessageContaining("CORRECTIONS_APPLIED");
    }

    @Test
    void aRateLastsThroughANewFrequency() throws IOException {
        Tracking tracking = read("", """
   TRANSMIT_FREQ_1 = 2010-01-01T00:00:00 7180000000
   TRANSMIT_FREQ_RATE_1 = 2010-01-01T00:00:00 5
   TRANSMIT_FREQ_1 = 2010-01-01T01:00:00 7180020000""", false);

        assertThat(tracking.rampsOf("DSS-14").frequencyHz(TT_S + 10)).isCloseTo(7_180_020_050.0, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"'', 1000", "RANGE_UNITS = km, 1000", "RANGE_UNITS = s, 299792458"})
    void rangeIsInKilometresUnlessItSaysOtherwise(String units, double unitM) throws IOException {
        Ranging range = read(
                        "RANGE_MODULUS = 500\n" + units + "\nCORRECTION_RANGE = 2\nCORRECTIONS_APPLIED = NO\n",
                        "RANGE = 2010-01-01T01:00:00 400",
                        false)
                .ranges()
                .get(0);

        assertThat(range.value()).isCloseTo(402 * unitM, within(1e-3));
        assertThat(range.modulus()).isCloseTo(500 * unitM, within(1e-3));
    }

    @Test
    void theSpacecraftsDelaysCountWithTheStations() throws IOException {
        Link link = read(
                        "TRANSMIT_DELAY_1 = 1e-6\nRECEIVE_DELAY_2 = 2e-6\nTRANSMIT_DELAY_2 = 4e-6\nRECEIVE_DELAY_3 = 8e-6\n",
                        "RANGE = 2010-01-01T01:00:00 400",
                        false)
                .ranges()
                .get(0)
                .link();

        assertThat(link.uplinkDelayS() + link.downlinkDelayS()).isCloseTo(15e-6, within(1e-12));
    }

    @Test
    void degradedDataAreLeftOutAndASecondSpacecraftIsRefused() throws IOException {
        String range = "RANGE = 2010-01-01T01:00:00 400";
        String second =
                "\nDATA_STOP\nMETA_START\nTIME_SYSTEM = UTC\nPARTICIPANT_1 = DSS-14\nPARTICIPANT_2 = OTHER\nMODE = SEQUENTIAL\nPATH = 1,2,1\nMETA_STOP\nDATA_START\n";

        assertThat(read("DATA_QUALITY = DEGRADED\n", range, false).leftOut()).containsEntry("marked as degraded", 1);
        assertThatThrownBy(() -> read("", range + second + range, false))
                .hasMessageContaining("more than one spacecraft");
    }

    @Test
    void weatherInAMessageIsThatOfItsFirstParticipant() throws IOException {
        Weather weather = read(
                        "",
                        "PRESSURE = 2010-01-01T01:00:00 900\nTEMPERATURE = 2010-01-01T01:00:00 288\nRHUMIDITY = 2010-01-01T01:00:00 60",
                        false)
                .weather();

        Weather.Zenith zenith = weather.zenith("DSS-14", TT_S, new Weather.Zenith(0, 0));
        assertThat(new double[] {zenith.dryM(), zenith.wetM()})
                .containsExactly(new double[] {2.05, 0.10}, within(0.01));
    }

    @Test
    void threeWayRangeInRangeUnitsCountsTheCyclesOfTheOtherStationsRamp() throws IOException {
        double tripS = trip(0).lengthS();
        double cycles = tripS * (7.18e9 + 5 * (3600 - tripS / 2));
        Tracking tracking = read(
                "RANGE_MODE = COHERENT\nRANGE_MODULUS = 1048576\nRANGE_UNITS = RU\n",
                "TRANSMIT_FREQ_1 = 2010-01-01T00:00:00 7180000000\nTRANSMIT_FREQ_RATE_1 = 2010-01-01T00:00:00 5\nRANGE = 2010-01-01T01:00:00 "
                        + (cycles * 221 / 1498 + 100) % 1_048_576,
                false);

        // A range unit of X band is 0.1415 m one way.
        assertThat(radio.residualM(tracking.ranges().get(0), trip(0), tracking)).isCloseTo(14.15, within(0.01));
    }
}
