package dragpass.maps;

import dragpass.campaign.Campaign;
import dragpass.figure.TrackMap;
import dragpass.fit.Mapping;
import dragpass.mars.Place;
import dragpass.numeric.Angles;
import dragpass.numeric.Samples;
import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import dragpass.session.CampaignChoices;
import dragpass.session.MapDisplay;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import dragpass.telemetry.Track;
import dragpass.vortex.ClearSamples;
import dragpass.vortex.Ripples;
import java.util.List;

/**
 * Turns a pass into a coloured track.
 *
 * @param stride how many samples make one step
 */
record Traces(
        MapDisplay.Colouring colouring, boolean localTime, double referenceKm, int stride, CampaignChoices choices) {
    /** A profile is not carried further than this, some three scale heights, from its periapsis. */
    static final double LONGEST_CARRY_KM = 25;

    /** What the tracks are coloured by, which a fill of ripples changes. */
    static MapDisplay.Colouring colouring(MapDisplay display) {
        return display.fill() == MapDisplay.Fill.RIPPLES ? MapDisplay.Colouring.VARIABILITY : display.colouring();
    }

    /** For a map whose colours stand for something that a track does not measure. */
    static TrackMap.Trace uncoloured(TrackMap.Trace trace) {
        return new TrackMap.Trace(
                trace.pass(),
                trace.timeS(),
                trace.latitudeDeg(),
                trace.angleDeg(),
                trace.value().map(value -> Double.NaN),
                new TrackMap.Periapsis(
                        trace.periapsis().latitudeDeg(), trace.periapsis().angleDeg(), Double.NaN));
    }

    /** Remembered, so that a map can tell at a glance which of its tracks have changed. */
    TrackMap.Trace of(Subject subject, String slot, Outcome outcome) {
        return subject.memo().get(slot + outcome.pass(), List.of(this, outcome), () -> of(outcome));
    }

    double angleDeg(double longitudeDeg, double localTimeH) {
        return Angles.wrap(localTime ? 15 * localTimeH : longitudeDeg, 360);
    }

    private TrackMap.Trace of(Outcome outcome) {
        Place place = outcome.point().place();
        double angleDeg = angleDeg(place.longitudeDeg(), outcome.point().localTimeH());
        double atPeriapsis = colouring == MapDisplay.Colouring.DENSITY
                ? Campaign.densityKgKm3At(outcome, referenceKm, choices)
                : Double.NaN;
        PassResult result = outcome.result();
        if (result == null) {
            return new TrackMap.Trace(
                    outcome.pass(),
                    Samples.of(),
                    Samples.of(),
                    Samples.of(),
                    Samples.of(),
                    new TrackMap.Periapsis(place.latitudeDeg(), angleDeg, atPeriapsis));
        }
        Mapping mapping = result.mapping();
        Samples values = values(result);
        int[] steps = values.indices(i -> i % stride == 0);
        Track track = mapping.track().select(steps);
        double measured = values.size() == 0
                ? Double.NaN
                : values.get(mapping.track().timeS().nearestIndex(0));
        return new TrackMap.Trace(
                outcome.pass(),
                track.timeS(),
                track.latitudeDeg(),
                Samples.generate(
                        steps.length,
                        k -> angleDeg(
                                track.longitudeDeg().get(k), track.localTimeH().get(k))),
                values.select(steps)
                        .where(k -> k == 0
                                || track.timeS().get(k) - track.timeS().get(k - 1)
                                        < (stride + 2) * result.pass().intervalS()),
                new TrackMap.Periapsis(place.latitudeDeg(), angleDeg, Double.isNaN(measured) ? atPeriapsis : measured));
    }

    private Samples values(PassResult result) {
        Mapping mapping = result.mapping();
        return switch (colouring) {
            case DENSITY ->
                ClearSamples.clear(mapping, mapping.densityKgKm3At(referenceKm))
                        .where(i -> reaches(result, referenceKm));
            case RATIO -> ClearSamples.clear(mapping, mapping.ratio());
            case VARIABILITY ->
                mapping.track()
                        .timeS()
                        .map(Ripples.of(mapping)::variabilityAt)
                        .map(fraction -> result.flags().contains(Flag.PRESMOOTHED) ? Double.NaN : 100 * fraction);
        };
    }

    static boolean reaches(PassResult result, double referenceKm) {
        return Math.abs(result.periapsis().altitudeKm() - referenceKm) <= LONGEST_CARRY_KM;
    }
}
