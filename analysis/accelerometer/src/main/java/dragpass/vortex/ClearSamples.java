package dragpass.vortex;

import dragpass.fit.Mapping;
import dragpass.numeric.Samples;

/** The samples of a mapping that show the air rather than the instrument. */
public final class ClearSamples {
    /** Of the 7-s mean. */
    private static final double MOST_NOISE = 0.12;

    private ClearSamples() {}

    /** NaN where the noise is too great. That is judged against the model: judging by the sample would keep the crests and drop the troughs. */
    public static Samples clear(Mapping mapping, Samples values) {
        Samples model = mapping.modelKgKm3();
        return values.where(i -> mapping.unsmoothedNoiseKgKm3().get(i) / Math.sqrt(7) < MOST_NOISE * model.get(i));
    }
}
