package dragpass.campaign;

import dragpass.numeric.Angles;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Periapsis density against longitude over a few days (Odyssey paper, Figs. 16 and 17).
 *
 * @param day the centre of the data, in UTC days from 1970-01-01; the phases hold for then
 * @param altitudeKm the highest periapsis, which the densities are carried to
 * @param waves from wave 1 up; empty if the fit is refused
 * @param shortfall why higher waves, or all, are refused; otherwise empty
 */
public record WaveFit(
        double day, double altitudeKm, Points points, Estimate meanKgKm3, List<Wave> waves, String shortfall) {
    public WaveFit {
        waves = List.copyOf(waves);
    }

    static WaveFit refused(double day, double altitudeKm, Points points, String why) {
        return new WaveFit(day, altitudeKm, points, Estimate.UNKNOWN, List.of(), why);
    }

    /** The passes that were fitted, in order of time, with their densities at the common altitude. */
    public record Points(Samples pass, Samples day, Samples longitudeDeg, Samples densityKgKm3, Samples sigmaKgKm3) {
        public int size() {
            return pass.size();
        }

        public double spanDays() {
            return day.last() - day.first();
        }
    }

    /**
     * One wave.
     *
     * @param amplitude as a fraction of the mean
     * @param phaseDeg the longitude of the first crest east of 0°
     * @param rateDegDay the eastward drift that the fit assumed
     */
    public record Wave(int number, Estimate amplitude, Estimate phaseDeg, double rateDegDay) {
        /** Whether it stands out enough for its phase to mean something. */
        public boolean significant() {
            return amplitude.value() > 2 * amplitude.sigma();
        }

        private double at(double longitudeDeg, double daysLater) {
            return amplitude.value()
                    * Angles.cosDeg(number * (longitudeDeg - phaseDeg.value() - rateDegDay * daysLater));
        }
    }

    public Optional<Wave> wave(int number) {
        return number <= waves.size() ? Optional.of(waves.get(number - 1)) : Optional.empty();
    }

    /** The model at the centre of the data. */
    public double densityKgKm3(double longitudeDeg) {
        return meanKgKm3.value()
                * (1
                        + waves.stream()
                                .mapToDouble(wave -> wave.at(longitudeDeg, 0))
                                .sum());
    }

    /** From the significant waves alone, since the others would add only their noise. */
    double predictedKgKm3(double longitudeDeg, double atDay) {
        return meanKgKm3.value()
                * (1
                        + waves.stream()
                                .filter(Wave::significant)
                                .mapToDouble(wave -> wave.at(longitudeDeg, atDay - day))
                                .sum());
    }

    /** The pass that stands for the fit in a plot. */
    public int middlePass() {
        return (int) points.pass().get(points.day().nearestIndex(day));
    }

    public Epoch epoch() {
        long wholeDays = (long) Math.floor(day);
        return Epoch.ofUtc(LocalDate.ofEpochDay(wholeDays), TimeUnit.SECONDS.toNanos((long)
                ((day - (double) wholeDays) * Epoch.DAY_S)));
    }
}
