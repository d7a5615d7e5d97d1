package dragpass.vortex;

import dragpass.fit.Mapping;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;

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

    /** The RMS deviation of one leg's clear samples from the model, as a fraction of the model (Odyssey paper, Fig. 18). */
    public static double rmsDeviation(Mapping mapping, Leg leg) {
        return new Mapping(
                        mapping.track(),
                        mapping.downTrackDeg(),
                        mapping.unsmoothedKgKm3(),
                        mapping.unsmoothedNoiseKgKm3(),
                        clear(mapping, mapping.densityKgKm3()),
                        mapping.model(),
                        mapping.note())
                .rmsDeviation(leg);
    }
}
