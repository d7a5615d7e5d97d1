package dragpass.tracking;

import dragpass.ephemeris.OrekitData;
import dragpass.ephemeris.Planets;
import dragpass.files.InputException;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.orekit.files.ccsds.ndm.tdm.CorrectionApplied;
import org.orekit.files.ccsds.ndm.tdm.DataQuality;
import org.orekit.files.ccsds.ndm.tdm.IdentityConverter;
import org.orekit.files.ccsds.ndm.tdm.IntegrationReference;
import org.orekit.files.ccsds.ndm.tdm.Observation;
import org.orekit.files.ccsds.ndm.tdm.RangeMode;
import org.orekit.files.ccsds.ndm.tdm.RangeUnits;
import org.orekit.files.ccsds.ndm.tdm.TdmMetadata;
import org.orekit.files.ccsds.ndm.tdm.TimetagReference;
import org.orekit.files.ccsds.ndm.tdm.TrackingMode;

/** One segment of a CCSDS tracking data message (CCSDS 503.0-B-2). */
final class Tdm {
    private final Path file;
    private final TdmMetadata about;
    private final List<Observation> rows;
    private final Tracking tracking;
    private final int[] path;

    /** From a range or a range rate in the file to its one-way value. */
    private final double share;

    private Tdm(Path file, TdmMetadata about, List<Observation> rows, boolean roundTrip, Tracking tracking) {
        this.file = file;
        this.about = about;
        this.rows = rows;
        this.tracking = tracking;
        path = Objects.requireNonNullElse(about.getPath(), new int[0]);
        share = roundTrip && path.length == 3 ? 0.5 : 1;
    }

    static void read(Path file, boolean roundTrip, Tracking tracking) {
        List<Tdm> segments = OrekitData.message(
                        file,
                        "DSN orbit data file or CCSDS TDM",
                        (parsers, source) -> parsers.withRangeUnitsConverter(new IdentityConverter())
                                .buildTdmParser()
                                .parseMessage(source))
                .getSegments()
                .stream()
                .map(segment ->
                        new Tdm(file, segment.getMetadata(), segment.getData().getObservations(), roundTrip, tracking))
                .toList();
        if (segments.isEmpty()) {
            throw new InputException(file, "holds no tracking data");
        }
        // The uplink may be in a segment of its own, before or after the data that need it.
        TdmUplink.read(segments, tracking);
        // Two-way paths come first, since they tell which participant is the spacecraft.
        segments.stream()
                .sorted(Comparator.comparing(segment -> segment.path.length != 3))
                .forEachOrdered(Tdm::observations);
    }

    Map<Integer, String> participants() {
        return about.getParticipants().keySet().stream()
                .collect(Collectors.toMap(number -> number, number -> Stations.name(participant(number))));
    }

    Map<Double, Double> sentHz(int participant) {
        return series("TRANSMIT_FREQ_" + participant, value -> value + pending(about.getCorrectionTransmit()));
    }

    Map<Double, Double> ratesHzS(int participant) {
        return series("TRANSMIT_FREQ_RATE_" + participant, value -> value);
    }

    private Map<Double, Double> series(String type, DoubleUnaryOperator corrected) {
        return rows.stream()
                .filter(row -> row.getType().name().equals(type))
                .collect(Collectors.toMap(
                        row -> OrekitData.ttS(row.getEpoch()),
                        row -> corrected.applyAsDouble(row.getMeasurement()),
                        (first, second) -> second));
    }

    /** What is still to be added of a correction. */
    private double pending(double correction) {
        if (correction != 0 && about.getCorrectionsApplied() == null) {
            throw new InputException(file, "gives a correction, so it needs CORRECTIONS_APPLIED = YES or NO");
        }
        return about.getCorrectionsApplied() == CorrectionApplied.NO ? correction : 0;
    }

    private void observations() {
        for (Observation row : rows) {
            String type = row.getType().name();
            double tagS = OrekitData.ttS(row.getEpoch());
            if (!Double.isFinite(row.getMeasurement())) {
                throw new InputException(file, type + " at " + Epoch.ofTtSeconds(tagS) + " is not a number");
            }
            if (!type.startsWith("TRANSMIT_FREQ")) {
                unusable(type).ifPresentOrElse(tracking::leaveOut, () -> observation(type, tagS, row.getMeasurement()));
            }
        }
    }

    private Optional<String> unusable(String type) {
        if (about.getDataQuality() == DataQuality.DEGRADED) {
            return Optional.of("marked as degraded");
        }
        if (Weather.Reading.named(type).isPresent()) {
            return Optional.empty();
        }
        if (!type.matches("RANGE|DOPPLER_IN.*|RECEIVE_FREQ.*")) {
            return Optional.of("of " + type + ", which is not used");
        }
        if (about.getMode() == TrackingMode.SINGLE_DIFF || (path.length != 3 && !isDownlink())) {
            return Optional.of("whose path does not lead from the spacecraft down to one station");
        }
        if (type.startsWith("RECEIVE_FREQ_") && !type.equals("RECEIVE_FREQ_" + path[path.length - 1])) {
            return Optional.of("received before the end of their path");
        }
        if (type.equals("RANGE") && (path.length == 2 || about.getRangeMode() == RangeMode.ONE_WAY)) {
            return Optional.of("of one-way range");
        }
        return type.equals("RANGE")
                        && about.getRangeUnits() == RangeUnits.RU
                        && about.getRangeMode() == RangeMode.CONSTANT
                ? Optional.of("in range units of a frequency that is not given")
                : Optional.empty();
    }

    private boolean isDownlink() {
        return path.length == 2
                && !tracking.isSpacecraft(participant(path[1]))
                && !participant(path[0]).startsWith("DSS");
    }

    private void observation(String type, double tagS, double value) {
        Optional<Weather.Reading> reading = Weather.Reading.named(type);
        if (reading.isPresent()) {
            tracking.weather().add(file, participant(1), reading.get(), tagS, value);
            return;
        }
        if (about.getTimetagRef() == TimetagReference.TRANSMIT) {
            throw new InputException(file, "TIMETAG_REF must be RECEIVE");
        }
        if (!about.getTimeSystem().name().matches("UTC|TAI|TT|GPS")) {
            throw new InputException(file, "TIME_SYSTEM must be a station's: UTC, TAI, TT or GPS");
        }
        tracking.sawSpacecraft(participant(path[path.length - 2]));
        Link link = link();
        double sentHz = tracking.rampsOf(Stations.name(participant(path[0]))).frequencyHz(tagS);
        if (type.startsWith("DOPPLER")) {
            double rateMS = share * (value + pending(about.getCorrectionDoppler()));
            tracking.add(
                    type.equals("DOPPLER_INSTANTANEOUS")
                            ? new Count(link, tagS, 0, rateMS, 0)
                            : counted(link, tagS, rateMS, 0));
        } else if (type.equals("RANGE") && about.getRangeUnits() != RangeUnits.RU) {
            // The standard's default is km, which Orekit leaves unconverted.
            double toOneWayM = share * (about.getRangeUnits() == null ? 1000 : 1);
            tracking.add(new Ranging(
                    link,
                    tagS,
                    toOneWayM * (value + pending(about.getCorrectionRange(new IdentityConverter()))),
                    toOneWayM * about.getRangeModulus(new IdentityConverter()),
                    0));
        } else if (!(sentHz > 0)) {
            tracking.leaveOut("without the frequency that was sent");
        } else if (type.equals("RANGE")) {
            tracking.add(new Ranging(
                    link,
                    tagS,
                    value + pending(about.getRawCorrectionRange()),
                    about.getRawRangeModulus(),
                    Band.of(sentHz).rangeUnitsPerCycle()));
        } else {
            received(link, tagS, sentHz, value + about.getFreqOffset() + pending(about.getCorrectionReceive()));
        }
    }

    private void received(Link link, double tagS, double sentHz, double receivedHz) {
        if (link.isOneWay()) {
            tracking.add(counted(link, tagS, Planets.LIGHT_M_S * (sentHz - receivedHz) / sentHz, 0));
        } else if (link.turnaround() > 0) {
            tracking.add(counted(link, tagS, link.turnaround() * sentHz - receivedHz, sentHz));
        } else {
            throw new InputException(
                    file,
                    "RECEIVE_FREQ needs TURNAROUND_NUMERATOR and TURNAROUND_DENOMINATOR, or a TRANSMIT_BAND and a RECEIVE_BAND of S, X or Ka");
        }
    }

    private Link link() {
        int last = path[path.length - 1];
        String receiver = Stations.name(participant(last));
        double downlinkDelayS = about.getReceiveDelays().getOrDefault(last, 0.0);
        if (path.length == 2) {
            return Link.oneWay(receiver, downlinkDelayS);
        }
        // The spacecraft moves by millimetres during its own delay, which can therefore count as the uplink's.
        double uplinkDelayS = about.getTransmitDelays().getOrDefault(path[0], 0.0)
                + about.getReceiveDelays().getOrDefault(path[1], 0.0)
                + about.getTransmitDelays().getOrDefault(path[1], 0.0);
        return new Link(Stations.name(participant(path[0])), receiver, turnaround(), uplinkDelayS, downlinkDelayS);
    }

    private double turnaround() {
        return about.getTurnaroundDenominator() > 0
                ? (double) about.getTurnaroundNumerator() / about.getTurnaroundDenominator()
                : Band.named(about.getTransmitBand())
                        .flatMap(up -> Band.named(about.getReceiveBand()).map(down -> down.down / up.up))
                        .orElse(0.0);
    }

    private String participant(int number) {
        String name = about.getParticipants().get(number);
        if (name == null) {
            throw new InputException(file, "PATH names participant " + number + ", which is not given");
        }
        return name.strip().toUpperCase(Locale.ROOT);
    }

    private Count counted(Link link, double tagS, double value, double referenceHz) {
        IntegrationReference tag = about.getIntegrationRef();
        double lengthS = about.getIntegrationInterval();
        if (tag == null || !(lengthS > 0)) {
            throw new InputException(file, "counted Doppler needs INTEGRATION_INTERVAL and INTEGRATION_REF");
        }
        double toMiddle = tag == IntegrationReference.START ? 0.5 : tag == IntegrationReference.END ? -0.5 : 0;
        return new Count(link, tagS + toMiddle * lengthS, lengthS, value, referenceHz);
    }
}
