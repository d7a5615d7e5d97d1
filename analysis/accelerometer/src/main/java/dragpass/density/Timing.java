package dragpass.density;

import dragpass.api.Internal;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** What an uncertain clock does to a profile: each density may belong a little earlier or later on the track. */
@Internal
public final class Timing {
    /** The slope is taken over this time each way, so that noise does not count as slope. */
    private static final double REACH_S = 10;

    private Timing() {}

    public static Profile addError(Profile profile, double sigmaS) {
        if (sigmaS == 0) {
            return profile;
        }
        Samples timeS = profile.timeS();
        double reachS = Math.max(REACH_S, 1.5 * profile.intervalS());
        return profile.with(Cause.TIMING, List.of(Samples.generate(profile.size(), centre -> {
            SimpleRegression line = new SimpleRegression();
            for (int i : timeS.indicesWithin(new Range(timeS.get(centre) - reachS, timeS.get(centre) + reachS))) {
                if (profile.has(i)) {
                    line.addData(timeS.get(i), profile.densityKgKm3().get(i));
                }
            }
            return !profile.has(centre) ? Double.NaN : line.getN() < 2 ? 0 : sigmaS * line.getSlope();
        })));
    }
}
