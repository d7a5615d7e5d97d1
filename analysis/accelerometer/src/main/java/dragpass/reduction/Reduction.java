package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.Signal;
import dragpass.density.Profile;
import dragpass.density.Smoothing;
import dragpass.geometry.Geometry;
import dragpass.numeric.Samples;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.Track;
import java.util.List;

/**
 * Every stage of one pass's reduction, sample by sample.
 *
 * @param signal what the bias is fitted to
 * @param bias fitted even to an archived profile that it is not removed from, to measure the noise
 * @param coefficient the force or drag coefficient; NaN for an archived profile
 * @param density unsmoothed
 * @param shorter the 7-s mean, unless the settings ask for another
 * @param longer the 39-s mean, unless the settings ask for another
 */
public record Reduction(
        Reducer reducer,
        Choices choices,
        Signal signal,
        Bias bias,
        Samples coefficient,
        Profile density,
        Profile shorter,
        Profile longer,
        List<WindowWarning> warnings,
        PassResult result) {

    public Reduction {
        warnings = List.copyOf(warnings);
    }

    public Pass pass() {
        return reducer.pass();
    }

    public Settings settings() {
        return reducer.settings();
    }

    public Geometry geometry() {
        return reducer.geometry();
    }

    public Track track() {
        return geometry().track();
    }

    /** The time that each unsmoothed density averages: 1 s, unless an archive has smoothed it already. */
    public double unsmoothedWidthS() {
        return pass() instanceof ProfilePass profile ? profile.density().widthS() : density.intervalS();
    }

    /** Any smoothing of the density, without repeating one that is at hand. */
    public Profile smoothed(Smoothing smoothing) {
        if (smoothing.equals(settings().smoothings().shorter())) {
            return shorter;
        }
        return smoothing.equals(settings().smoothings().longer()) ? longer : smoothing.applyTo(density);
    }
}
