package dragpass.campaign;

import dragpass.numeric.Estimate;
import dragpass.study.Outcome;
import java.util.List;

/**
 * What the analyses across passes take from one of them.
 *
 * @param day UTC days from 1970-01-01
 * @param scaleHeightKm its own if that is well measured, and otherwise the assumed one
 */
record Sounding(Outcome outcome, double day, double scaleHeightKm) {
    /** A density is not carried further than this many scale heights: the error of the scale height would rule it. */
    static final double LONGEST_CARRY = 3;

    private static final double WORST_SCALE_HEIGHT = 0.25;

    static Sounding of(Outcome outcome, double assumedKm) {
        Estimate own = outcome.point().scaleHeightKm();
        boolean good = own.value() > 0 && !(own.sigma() > WORST_SCALE_HEIGHT * own.value());
        return new Sounding(outcome, outcome.point().epoch().utcDays(), good ? own.value() : assumedKm);
    }

    /** The index at which the last so many orbits start; those that are missing or rejected count among them. */
    static int firstRecent(List<Sounding> soundings, int last, int orbits) {
        int first = last;
        while (first > 0
                && Math.abs(soundings.get(last).pass()
                                - soundings.get(first - 1).pass())
                        < orbits) {
            first--;
        }
        return first;
    }

    int pass() {
        return outcome.pass();
    }

    double altitudeKm() {
        return outcome.point().place().altitudeKm();
    }

    double longitudeDeg() {
        return outcome.point().place().longitudeDeg();
    }

    double densityKgKm3() {
        return outcome.point().densityKgKm3().value();
    }

    /** What carries this pass's density to another altitude (Odyssey paper, eq. 4); NaN if that is too far. */
    double carry(double toKm) {
        double scaleHeights = (altitudeKm() - toKm) / scaleHeightKm;
        return Math.abs(scaleHeights) <= LONGEST_CARRY ? Math.exp(scaleHeights) : Double.NaN;
    }
}
