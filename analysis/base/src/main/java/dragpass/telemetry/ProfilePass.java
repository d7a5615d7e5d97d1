package dragpass.telemetry;

import dragpass.numeric.Samples;
import dragpass.time.Epoch;
import java.util.List;

/**
 * A pass that an archive has already reduced to density. Its geometry is kept as the archive gives it.
 *
 * @param mission such as MAVEN
 * @param intervalS the usual spacing of the samples
 * @param altitudeDatum what the altitudes are measured from, in words
 * @param density the archive's least smoothed density
 * @param smoothed the archive's other density columns
 */
public record ProfilePass(
        int number,
        Epoch periapsis,
        double massKg,
        String mission,
        Track track,
        double intervalS,
        String altitudeDatum,
        Column density,
        List<Column> smoothed,
        boolean simulated)
        implements Pass {

    public ProfilePass {
        smoothed = List.copyOf(smoothed);
    }

    /**
     * A density column of the archive, NaN where it has no value.
     *
     * @param widthS the time that each value averages
     */
    public record Column(double widthS, Samples densityKgKm3, Samples sigmaKgKm3) {}

    @Override
    public Samples timeS() {
        return track.timeS();
    }
}
