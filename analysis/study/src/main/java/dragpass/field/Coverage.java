package dragpass.field;

import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Where the soundings are. Smooth data teach long scales, and the sigma alone would then vouch for air that no pass came
 * near, so distance from the data limits the field too.
 */
final class Coverage {
    static final double NEAR_DEG = 8;
    private static final double NEAR_SCALE_HEIGHTS = 2;
    private static final Range NEAR_DAYS = new Range(4, 20);

    /** East or west, as an angle at the planet's centre. */
    private static final double NEAR_ROUND_DEG = 60;

    private static final int SECTOR_DEG = 5;
    private static final double FAR_DEG = 20;
    private static final double FAR_SCALE_HEIGHTS = 5;
    private static final double FAR_DAYS = 30;

    private final List<Sounding> soundings;
    private final Samples days;
    private final double nearDays;
    private final boolean anyAltitude;

    Coverage(List<Sounding> soundings, Covariance covariance) {
        this.soundings = soundings;
        days = Samples.from(soundings, each -> each.site().day());
        double spacingDays = (days.last() - days.first()) / Math.max(1, soundings.size() - 1);
        nearDays = Math.max(NEAR_DAYS.clamp(covariance.get(Scale.TIME_DAYS) / 2), 2 * spacingDays);
        anyAltitude = covariance.shape.baseline().steepness() == 0;
    }

    Range days() {
        return new Range(days.first(), days.last());
    }

    /** The soundings that are close enough in time to speak for a day. */
    List<Sounding> round(double day) {
        return within(day, nearDays);
    }

    private List<Sounding> within(double day, double reachDays) {
        return soundings.subList(firstFrom(day - reachDays), firstFrom(day + reachDays));
    }

    private int firstFrom(double day) {
        int nearest = days.nearestIndex(day);
        return days.get(nearest) < day ? nearest + 1 : nearest;
    }

    static double reachKm(double altitudeKm) {
        return NEAR_SCALE_HEIGHTS * Baseline.usualScaleHeightKm(altitudeKm);
    }

    /** 1 among the soundings, falling to 0 where none is near. */
    double nearness(Site site) {
        // The field interpolates between passes more surely than it looks beyond the first or the last.
        double beyond = Math.abs(site.day() - days().clamp(site.day())) / NEAR_DAYS.from();
        double reachKm = reachKm(site.altitudeKm());
        double least = 1;
        for (Sounding each : round(site.day())) {
            double up = kmFrom(each, site) / reachKm;
            double north = degreesFrom(each, site) / NEAR_DEG;
            double later = (each.site().day() - site.day()) / nearDays;
            least = Math.min(least, up * up + north * north + Math.pow(later * later, 2));
        }
        return new Range(0, 1).clamp(2.5 * (1 - Math.max(Math.sqrt(least), beyond)));
    }

    /** For each longitude, 1 if passes came near it round that day, falling to 0 on a side of the planet that none saw. */
    Samples sides(Site site, Samples longitudesDeg) {
        BitSet seen = new BitSet();
        for (Sounding each : round(site.day())) {
            if (Double.isFinite(each.longitudeDeg())) {
                seen.set((int) Angles.wrap(each.longitudeDeg(), 360) / SECTOR_DEG);
            }
        }
        double shrinking = Double.isNaN(site.latitudeDeg()) ? 1 : Angles.cosDeg(site.latitudeDeg());
        return longitudesDeg.map(longitudeDeg -> {
            double leastDeg = 180;
            for (int sector = seen.nextSetBit(0); sector >= 0; sector = seen.nextSetBit(sector + 1)) {
                double turns = (longitudeDeg - SECTOR_DEG * (sector + 0.5)) / 360;
                leastDeg = Math.min(leastDeg, 360 * Math.abs(turns - Math.rint(turns)));
            }
            return seen.isEmpty() || Double.isNaN(longitudeDeg)
                    ? 1
                    : new Range(0, 1).clamp(2.5 * (1 - leastDeg * shrinking / NEAR_ROUND_DEG));
        });
    }

    /** Why no value can be given at a site, not even one with a wide sigma; empty if one can. */
    Optional<String> objection(Site site) {
        double reachDays = Math.max(FAR_DAYS, nearDays);
        List<Sounding> near = within(site.day(), reachDays);
        if (near.isEmpty()) {
            return Optional.of("no pass within " + Digits.fixed(reachDays, 0) + " days");
        }
        if (near.stream().allMatch(each -> degreesFrom(each, site) > FAR_DEG)) {
            return Optional.of("no data within " + Digits.fixed(FAR_DEG, 0) + "° of this latitude at this time");
        }
        return near.stream()
                        .allMatch(each -> kmFrom(each, site)
                                > FAR_SCALE_HEIGHTS
                                        * Baseline.usualScaleHeightKm(
                                                each.site().altitudeKm()))
                ? Optional.of("no data within five scale heights of this altitude at this time")
                : Optional.empty();
    }

    private double kmFrom(Sounding sounding, Site site) {
        return anyAltitude ? 0 : Math.abs(sounding.site().altitudeKm() - site.altitudeKm());
    }

    private static double degreesFrom(Sounding sounding, Site site) {
        return Double.isNaN(sounding.site().latitudeDeg())
                ? 0
                : Math.abs(sounding.site().latitudeDeg() - site.latitudeDeg());
    }

    /** That of the periapses nearest in time; NaN if they have none. */
    double localTimeH(double day) {
        double nearestDay = days.get(days.nearestIndex(day));
        return Soundings.circularMean(
                Samples.from(
                        within(nearestDay, 1).stream()
                                .filter(each -> each.heightKm() == 0)
                                .toList(),
                        each -> each.site().localTimeH()),
                24);
    }
}
