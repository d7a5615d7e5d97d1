package dragpass.tracking;

import dragpass.ephemeris.OrekitData;
import dragpass.files.InputException;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.orekit.files.ccsds.ndm.tdm.CorrectionApplied;
import org.orekit.files.ccsds.ndm.tdm.IdentityConverter;
import org.orekit.files.ccsds.ndm.tdm.IntegrationReference;
import org.orekit.files.ccsds.ndm.tdm.Observation;
import org.orekit.files.ccsds.ndm.tdm.RangeUnits;
import org.orekit.files.ccsds.ndm.tdm.TdmMetadata;
import org.orekit.files.ccsds.ndm.tdm.TimetagReference;

/** One segment of a CCSDS tracking data message. */
final class Tdm {
    private final Path file;
    private final TdmMetadata about;
    private final Tracking tracking;

    /** From a range or a range rate in the file to its one-way value. */
    private final double share;

    private Tdm(Path file, TdmMetadata about, boolean roundTrip, Tracking tracking) {
        this.file = file;
        this.about = about;
        this.tracking = tracking;
        share = roundTrip ? 0.5 : 1;
    }

    static void read(Path file, boolean roundTrip, Tracking tracking) {
        var segments = OrekitData.message(
                        file,
                        "DSN orbit data file or CCSDS TDM",
                        (parsers, source) -> parsers.withRangeUnitsConverter(new IdentityConverter())
                                .buildTdmParser()
                                .parseMessage(source))
                .getSegments();
        if (segments.isEmpty()) {
            throw new InputException(file, "holds no tracking data");
        }
        // The uplink may be in a segment of its own, before or after the data that need it.
        segments.forEach(segment -> new Tdm(file, segment.getMetadata(), roundTrip, tracking)
                .ramps(segment.getData().getObservations()));
        segments.forEach(segment -> new Tdm(file, segment.getMetadata(), roundTrip, tracking)
                .observations(segment.getData().getObservations()));
    }

    private void ramps(List<Observation> rows) {
        about.getParticipants().forEach((number, name) -> {
            Map<Double, Double> frequenciesHz = series(rows, "TRANSMIT_FREQ_" + number);
            Map<Double, Double> ratesHzS = series(rows, "TRANSMIT_FREQ_RATE_" + number);
            Ramps ramps = tracking.rampsOf(Stations.name(name));
            Stream.concat(frequenciesHz.keySet().stream(), ratesHzS.keySet().stream())
                    .sorted()
                    .distinct()
                    .forEachOrdered(ttS -> ramps.add(
                            ttS,
                            Double.POSITIVE_INFINITY,
                            frequenciesHz.getOrDefault(ttS, ramps.frequencyHz(ttS)),
                            ratesHzS.getOrDefault(ttS, 0.0)));
        });
    }

    private static Map<Double, Double> series(List<Observation> rows, String type) {
        return rows.stream()
                .filter(row -> row.getType().name().equals(type))
                .collect(Collectors.toMap(
                        row -> OrekitData.ttS(row.getEpoch()), Observation::getMeasurement, (first, second) -> second));
    }

    private void observations(List<Observation> rows) {
        int[] path = about.getPath();
        for (Observation row : rows) {
            String type = row.getType().name();
            if (type.startsWith("TRANSMIT_FREQ")) {
                continue;
            }
            if (!type.matches("RANGE|DOPPLER_IN.*|RECEIVE_FREQ.*")) {
                tracking.leaveOut("of other data types");
            } else if (path == null || path.length != 3) {
                tracking.leaveOut("neither two-way nor three-way");
            } else {
                observation(type, path, OrekitData.ttS(row.getEpoch()), row.getMeasurement());
            }
        }
    }

    private void observation(String type, int[] path, double tagS, double value) {
        if (about.getTimetagRef() == TimetagReference.TRANSMIT) {
            throw new InputException(file, "TIMETAG_REF must be RECEIVE");
        }
        if (!about.getTimeSystem().name().matches("UTC|TAI|TT|GPS")) {
            throw new InputException(file, "TIME_SYSTEM must be a station's: UTC, TAI, TT or GPS");
        }
        if (!Double.isFinite(value)) {
            throw new InputException(file, type + " at " + Epoch.ofTtSeconds(tagS) + " is not a number");
        }
        tracking.sawSpacecraft(participant(path[1]));
        double turnaround = about.getTurnaroundDenominator() > 0
                ? (double) about.getTurnaroundNumerator() / about.getTurnaroundDenominator()
                : 0;
        Link link = new Link(
                Stations.name(participant(path[0])),
                Stations.name(participant(path[2])),
                turnaround,
                about.getTransmitDelays().getOrDefault(path[0], 0.0),
                about.getReceiveDelays().getOrDefault(path[2], 0.0));
        double uplinkHz = tracking.rampsOf(link.transmitter()).frequencyHz(tagS);
        double pending = about.getCorrectionsApplied() == CorrectionApplied.NO ? 1 : 0;
        if (type.equals("DOPPLER_INSTANTANEOUS")) {
            tracking.add(new Count(link, tagS, 0, share * (value + pending * about.getCorrectionDoppler()), 0));
        } else if (type.equals("DOPPLER_INTEGRATED")) {
            tracking.add(new Count(
                    link,
                    middleS(tagS),
                    about.getIntegrationInterval(),
                    share * (value + pending * about.getCorrectionDoppler()),
                    0));
        } else if (type.equals("RANGE") && about.getRangeUnits() != RangeUnits.RU) {
            double correctionM = pending * about.getCorrectionRange(new IdentityConverter());
            tracking.add(new Ranging(
                    link,
                    tagS,
                    share * (value + correctionM),
                    share * about.getRangeModulus(new IdentityConverter()),
                    0));
        } else if (Double.isNaN(uplinkHz)) {
            tracking.leaveOut("without the uplink frequency");
        } else if (type.equals("RANGE")) {
            tracking.add(new Ranging(
                    link,
                    tagS,
                    value + pending * about.getRawCorrectionRange(),
                    about.getRawRangeModulus(),
                    Ranging.unitsPerCycleAt(uplinkHz)));
        } else if (turnaround > 0) {
            double receivedHz = value + about.getFreqOffset() + pending * about.getCorrectionReceive();
            tracking.add(new Count(
                    link, middleS(tagS), about.getIntegrationInterval(), turnaround * uplinkHz - receivedHz, uplinkHz));
        } else {
            throw new InputException(file, "RECEIVE_FREQ needs TURNAROUND_NUMERATOR and TURNAROUND_DENOMINATOR");
        }
    }

    private String participant(int number) {
        String name = about.getParticipants().get(number);
        if (name == null) {
            throw new InputException(file, "PATH names participant " + number + ", which is not given");
        }
        return name;
    }

    private double middleS(double tagS) {
        IntegrationReference tag = about.getIntegrationRef();
        if (tag == null || !(about.getIntegrationInterval() > 0)) {
            throw new InputException(file, "counted Doppler needs INTEGRATION_INTERVAL and INTEGRATION_REF");
        }
        return tagS
                + about.getIntegrationInterval()
                        * (tag == IntegrationReference.START ? 0.5 : tag == IntegrationReference.END ? -0.5 : 0);
    }
}
