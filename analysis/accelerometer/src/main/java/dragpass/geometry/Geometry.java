package dragpass.geometry;

import dragpass.files.InputException;
import dragpass.mars.Mars;
import dragpass.mars.Place;
import dragpass.mars.State;
import dragpass.mars.Sun;
import dragpass.numeric.Angles;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.Quaternions;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Track;
import dragpass.time.Epoch;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Rotation;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The path of one pass through the air.
 *
 * @param speedKmS relative to the rotating atmosphere
 * @param wind the unit velocity through the air in body axes, or null for an archived profile
 * @param downTrackDeg the angle travelled over the ground since periapsis; negative before it
 */
public record Geometry(
        Track track,
        Periapsis periapsis,
        Samples speedKmS,
        @Nullable Vectors wind,
        Samples downTrackDeg) {
    /** An archive rounds its positions to some 60 m, so speed is taken over this many samples each way. */
    private static final int SPEED_REACH = 10;

    /**
     * Flies a pass from its elements.
     *
     * @param aerodynamicMS2 the measured acceleration in body axes, NaN where there is none
     */
    public static Geometry flown(RawPass pass, Vectors aerodynamicMS2) {
        Samples timeS = pass.timeS();
        Rotation toEquator = pass.orbit().frame().toMarsEquator(pass.periapsis());
        State start = pass.orbit().elements().periapsisState().rotated(toEquator);
        List<State> states = Flight.states(start, timeS, MeasuredDrag.of(pass, aerodynamicMS2, toEquator));

        double ttDays = pass.periapsis().ttDays();
        Sun sun = Sun.at(pass.periapsis());
        List<Place> places = IntStream.range(0, timeS.size())
                .mapToObj(i -> Place.of(states.get(i).positionKm(), ttDays + timeS.get(i) / Epoch.DAY_S))
                .toList();
        Track track = new Track(
                timeS,
                Samples.from(places, Place::altitudeKm),
                Samples.from(places, Place::latitudeDeg),
                Samples.from(places, Place::longitudeDeg),
                Samples.generate(
                        timeS.size(),
                        i -> sun.afterSeconds(timeS.get(i))
                                .localTimeH(places.get(i).longitudeDeg())),
                Samples.generate(
                        timeS.size(), i -> sun.afterSeconds(timeS.get(i)).zenithAngleDeg(places.get(i))));
        Place place = Place.of(start.positionKm(), ttDays);
        Periapsis periapsis = new Periapsis(
                pass.periapsis(), place, sun.localTimeH(place.longitudeDeg()), sun.zenithAngleDeg(place), sun.lsDeg());

        List<Vector3D> airKmS = states.stream()
                .map(state -> Mars.airVelocityKmS(state.positionKm(), state.velocityKmS()))
                .toList();
        Vectors wind = wind(pass, toEquator, airKmS::get);
        return new Geometry(
                track, periapsis, Samples.from(airKmS, Vector3D::getNorm), wind, downTrackDeg(track, place));
    }

    /** Without attitude, the wind is taken along the ram axis. */
    static Vectors wind(RawPass pass, Rotation toEquator, IntFunction<Vector3D> airKmS) {
        Quaternions attitude = pass.telemetry().attitude();
        return Vectors.generate(
                pass.timeS().size(),
                i -> attitude == null
                        ? pass.spacecraft().ramAxis().direction()
                        : attitude.toBody(
                                i, toEquator.applyInverseTo(airKmS.apply(i).normalize())));
    }

    /** Keeps an archive's own geometry, and adds what follows from it. */
    public static Geometry archived(ProfilePass pass) {
        Track track = pass.track();
        Samples timeS = track.timeS();
        if (!(timeS.first() <= 0 && timeS.last() >= 0)) {
            throw new InputException(pass.name() + ": the profile does not contain its periapsis");
        }
        Place place = new Place(
                timeS.interpolate(track.altitudeKm(), 0),
                timeS.interpolate(track.latitudeDeg(), 0),
                circularAtZero(timeS, track.longitudeDeg(), 360));
        Periapsis periapsis = new Periapsis(
                pass.periapsis(),
                place,
                circularAtZero(timeS, track.localTimeH(), 24),
                timeS.interpolate(track.zenithAngleDeg(), 0),
                Sun.at(pass.periapsis()).lsDeg());
        Samples speedKmS = Samples.generate(track.size(), i -> {
            int before = Math.max(0, i - SPEED_REACH);
            int after = Math.min(track.size() - 1, i + SPEED_REACH);
            return groundFixedKm(track.place(after)).distance(groundFixedKm(track.place(before)))
                    / (timeS.get(after) - timeS.get(before));
        });
        return new Geometry(track, periapsis, speedKmS, null, downTrackDeg(track, place));
    }

    private static double circularAtZero(Samples timeS, Samples values, double period) {
        double nearest = values.get(timeS.nearestIndex(0));
        return Angles.wrap(
                nearest + timeS.interpolate(values.map(value -> Angles.turn(nearest, value, period)), 0), period);
    }

    private static Samples downTrackDeg(Track track, Place periapsis) {
        Vector3D origin = groundFixedKm(periapsis).normalize();
        return Samples.generate(track.size(), i -> {
            Vector3D direction = groundFixedKm(track.place(i)).normalize();
            return Math.copySign(
                    2
                            * Angles.atan2Deg(
                                    origin.distance(direction),
                                    origin.add(direction).getNorm()),
                    track.timeS().get(i));
        });
    }

    /** Any one epoch gives axes that are fixed to the ground, and so to the air. */
    private static Vector3D groundFixedKm(Place place) {
        return place.positionKm(0);
    }
}
