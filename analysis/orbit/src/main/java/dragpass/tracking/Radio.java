package dragpass.tracking;

import dragpass.api.Internal;
import dragpass.arcfile.Term;
import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import dragpass.ephemeris.ThirdBody;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** What the stations should measure of an orbit. Light time is solved about the barycentre of the solar system. For one thread. */
public final class Radio {
    private static final double C = Planets.LIGHT_M_S;

    /** Each round gains four digits, so the result is that much better than this. */
    private static final double SETTLED_S = 1e-9;

    private static final int MOST_ROUNDS = 10;

    /** The spacecraft from the centre of Mars, at a TDB given in two parts. */
    public interface Orbiter {
        Vector3D positionM(double originS, double afterS);
    }

    /**
     * One signal's round trip, or its way down if it is one-way.
     *
     * @param receivedS TT after the origin
     * @param lengthS between the two antennas, by their clocks
     * @param bounceS the TDB at the spacecraft
     * @param outward the change of the one-way range with the spacecraft's position
     * @param elevationDeg the lower of the two
     */
    public record Trip(double receivedS, double lengthS, double bounceS, Vector3D outward, double elevationDeg) {}

    private final Planets planets;
    private final double originS;
    private final Set<Term> terms;
    private final Map<String, Antenna> antennas = new HashMap<>();
    private double lastOneWayS;

    /** The origin is a whole second near the arc, from which both TT and TDB are counted. */
    public Radio(
            Planets planets, EarthOrientation earth, Map<String, Vector3D> stationsM, double originS, Set<Term> terms) {
        this(planets, earth, stationsM, originS, terms, new Weather());
    }

    @Internal
    public Radio(
            Planets planets,
            EarthOrientation earth,
            Map<String, Vector3D> stationsM,
            double originS,
            Set<Term> terms,
            Weather weather) {
        Weather used = terms.contains(Term.WEATHER) ? weather : new Weather();
        this.planets = planets;
        this.originS = originS;
        this.terms = terms;
        stationsM.forEach(
                (name, placeM) -> antennas.put(name, new Antenna(name, placeM, used, earth, planets, originS)));
    }

    /** Of the signal that is counted at a TT, given as a tag and an offset from it. */
    public Trip trip(Link link, double tagS, double offsetS, Orbiter orbiter) {
        Antenna receiver = Objects.requireNonNull(antennas.get(link.receiver()));

        double receivedS = tagS - originS + offsetS;
        double arrivedS = receivedS - link.downlinkDelayS();
        Antenna.Moment end = receiver.at(arrivedS);
        Vector3D sunM = planets.positionM(Planets.Body.SUN, originS, arrivedS);
        // Orekit solves light time in the frame of the state, which is wrong for one that is centred on Mars.
        double downS = lastOneWayS;
        double beforeS;
        Vector3D craftM;
        int rounds = 0;
        do {
            beforeS = downS;
            double leftS = arrivedS + end.aheadOfTtS() - downS;
            craftM = planets.positionM(Planets.Body.MARS, originS, leftS).add(orbiter.positionM(originS, leftS));
            downS = legS(end.barycentricM(), craftM, sunM);
        } while (Math.abs(downS - beforeS) > SETTLED_S && ++rounds < MOST_ROUNDS);
        lastOneWayS = downS;
        Vector3D down = craftM.subtract(end.barycentricM()).normalize();
        double sinDown = end.sinElevation(down);
        double bounceS = originS + (arrivedS + end.aheadOfTtS() - downS);
        double giantsS = giantsS(end.barycentricM(), craftM, sunM, bounceS);
        if (link.isOneWay()) {
            return new Trip(
                    receivedS,
                    downS + (giantsS + airS(end, sinDown) - end.aheadOfTtS()),
                    bounceS,
                    down,
                    Math.toDegrees(Math.asin(sinDown)));
        }
        Antenna transmitter = Objects.requireNonNull(antennas.get(link.transmitter()));
        double upS = downS;
        Antenna.Moment start = end;
        rounds = 0;
        do {
            beforeS = upS;
            start = transmitter.at(arrivedS - downS - upS + end.aheadOfTtS() - start.aheadOfTtS());
            upS = legS(start.barycentricM(), craftM, sunM);
        } while ((Math.abs(upS - beforeS) > SETTLED_S || rounds == 0) && ++rounds < MOST_ROUNDS);
        Vector3D up = craftM.subtract(start.barycentricM()).normalize();
        double sinUp = start.sinElevation(up);
        return new Trip(
                receivedS,
                downS
                        + upS
                        + (start.aheadOfTtS()
                                - end.aheadOfTtS()
                                + airS(end, sinDown)
                                + airS(start, sinUp)
                                + 2 * giantsS),
                bounceS,
                down.add(up).scalarMultiply(0.5),
                Math.toDegrees(Math.asin(Math.min(sinDown, sinUp))));
    }

    private double airS(Antenna.Moment station, double sinElevation) {
        return terms.contains(Term.TROPOSPHERE) ? station.troposphereM(sinElevation) / C : 0;
    }

    private double legS(Vector3D stationM, Vector3D craftM, Vector3D sunM) {
        return stationM.distance(craftM) / C
                + (terms.contains(Term.RELATIVITY) ? shapiroS(stationM, craftM, sunM, Planets.SUN_GM_M3_S2) : 0);
    }

    /** Jupiter's and Saturn's delay of one leg. At about a metre, it is the same for both legs. */
    private double giantsS(Vector3D stationM, Vector3D craftM, Vector3D sunM, double tdbS) {
        return terms.contains(Term.PLANET_DELAY)
                ? Stream.of(ThirdBody.JUPITER, ThirdBody.SATURN)
                        .mapToDouble(
                                giant -> shapiroS(stationM, craftM, sunM.add(giant.fromPrimaryM(tdbS)), giant.gmM3S2()))
                        .sum()
                : 0;
    }

    private static double shapiroS(Vector3D stationM, Vector3D craftM, Vector3D bodyM, double gmM3S2) {
        double lengthM = stationM.distance(craftM);
        double viaBodyM = stationM.distance(bodyM) + craftM.distance(bodyM);
        return 2 * gmM3S2 / (C * C * C) * Math.log((viaBodyM + lengthM) / (viaBodyM - lengthM));
    }

    /** The mean one-way range rate between two round trips. */
    public static double rateMS(Trip first, Trip last) {
        return C / 2 * (last.lengthS() - first.lengthS()) / (last.receivedS() - first.receivedS());
    }

    /** Observed less computed, as a one-way range rate, given the signals at the two ends of the count. NaN if the uplink is not known. */
    public double residualMS(Count count, Trip first, Trip last, Tracking tracking, Orbiter orbiter) {
        double rateMS = rateMS(first, last);
        if (count.lengthS() == 0) {
            // Richardson's extrapolation to a count of no length.
            rateMS += (rateMS
                            - rateMS(
                                    trip(count.link(), count.ttS(), -2 * count.halfS(), orbiter),
                                    trip(count.link(), count.ttS(), 2 * count.halfS(), orbiter)))
                    / 3;
        }
        if (count.link().isOneWay()) {
            double slowMS = C * CraftClock.lag(planets, orbiter, first.bounceS(), last.bounceS());
            return count.value() - 2 * rateMS - slowMS * (1 - 2 * rateMS / C);
        }
        if (count.referenceHz() == 0) {
            return count.value() - rateMS;
        }
        Link link = count.link();
        double delaysS = link.uplinkDelayS() + link.downlinkDelayS();
        double excessHz = tracking.rampsOf(link.transmitter())
                        .excessCycles(
                                count.referenceHz(),
                                originS,
                                first.receivedS() - first.lengthS() - delaysS,
                                last.receivedS() - last.lengthS() - delaysS)
                / count.lengthS();
        return (count.value() / link.turnaround() + excessHz) / count.referenceHz() * C / 2 - rateMS;
    }

    /** Observed less computed, in one-way metres and within half the modulus. It includes the delays between the antenna and the electronics. */
    public double residualM(Ranging range, Trip trip, Tracking tracking) {
        double lengthS =
                trip.lengthS() + range.link().uplinkDelayS() + range.link().downlinkDelayS();
        double computed = lengthS * C / 2;
        double unitM = 1;
        if (range.unitsPerCycle() != 0) {
            Ramps ramps = tracking.rampsOf(range.link().transmitter());
            double steadyHz = ramps.frequencyHz(range.ttS() - lengthS);
            computed = range.unitsPerCycle()
                    * (steadyHz * lengthS
                            + ramps.excessCycles(steadyHz, originS, trip.receivedS() - lengthS, trip.receivedS()));
            unitM = C / 2 / (range.unitsPerCycle() * steadyHz);
        }
        return unitM
                * (range.modulus() > 0
                        ? Math.IEEEremainder(range.value() - computed, range.modulus())
                        : range.value() - computed);
    }
}
