package dragpass.tracking;

import dragpass.arcfile.Term;
import dragpass.ephemeris.EarthOrientation;
import dragpass.ephemeris.Planets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
     * One signal's round trip.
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
        this.planets = planets;
        this.originS = originS;
        this.terms = terms;
        stationsM.forEach((name, placeM) -> antennas.put(name, new Antenna(placeM, earth, planets, originS)));
    }

    /** Of the signal that is counted at a TT, given as a tag and an offset from it. */
    public Trip trip(Link link, double tagS, double offsetS, Orbiter orbiter) {
        Antenna receiver = Objects.requireNonNull(antennas.get(link.receiver()));
        Antenna transmitter = Objects.requireNonNull(antennas.get(link.transmitter()));
        double receivedS = tagS - originS + offsetS;
        double arrivedS = receivedS - link.downlinkDelayS();
        Antenna.Moment end = receiver.at(arrivedS);
        Vector3D sunM = planets.positionM(Planets.Body.SUN, originS, arrivedS);
        double downS = lastOneWayS;
        double beforeS;
        Vector3D craftM;
        int rounds = 0;
        do {
            beforeS = downS;
            double bounceS = arrivedS + end.aheadOfTtS() - downS;
            craftM = planets.positionM(Planets.Body.MARS, originS, bounceS).add(orbiter.positionM(originS, bounceS));
            downS = legS(end.barycentricM(), craftM, sunM);
        } while (Math.abs(downS - beforeS) > SETTLED_S && ++rounds < MOST_ROUNDS);
        lastOneWayS = downS;
        double upS = downS;
        Antenna.Moment start = end;
        rounds = 0;
        do {
            beforeS = upS;
            start = transmitter.at(arrivedS - downS - upS + end.aheadOfTtS() - start.aheadOfTtS());
            upS = legS(start.barycentricM(), craftM, sunM);
        } while ((Math.abs(upS - beforeS) > SETTLED_S || rounds == 0) && ++rounds < MOST_ROUNDS);
        Vector3D down = craftM.subtract(end.barycentricM()).normalize();
        Vector3D up = craftM.subtract(start.barycentricM()).normalize();
        double sinDown = end.sinElevation(down);
        double sinUp = start.sinElevation(up);
        double airS = terms.contains(Term.TROPOSPHERE)
                ? (receiver.troposphereM(sinDown) + transmitter.troposphereM(sinUp)) / C
                : 0;
        return new Trip(
                receivedS,
                downS + upS + (start.aheadOfTtS() - end.aheadOfTtS() + airS),
                originS + (arrivedS + end.aheadOfTtS() - downS),
                down.add(up).scalarMultiply(0.5),
                Math.toDegrees(Math.asin(Math.min(sinDown, sinUp))));
    }

    private double legS(Vector3D stationM, Vector3D craftM, Vector3D sunM) {
        double lengthM = stationM.distance(craftM);
        if (!terms.contains(Term.RELATIVITY)) {
            return lengthM / C;
        }
        double viaSunM = stationM.distance(sunM) + craftM.distance(sunM);
        return lengthM / C
                + 2 * Planets.SUN_GM_M3_S2 / (C * C * C) * Math.log((viaSunM + lengthM) / (viaSunM - lengthM));
    }

    /** The mean one-way range rate between two signals. */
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
