package dragpass.ripple;

import dragpass.api.Internal;
import dragpass.fit.Mapping;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.Comparator;
import java.util.List;

/** The ripples of one pass in numbers: on the whole of its {@link Perturbation}, and on each leg. */
@Internal
public record PassRipples(Part whole, Part inbound, Part outbound) {
    public static final PassRipples UNKNOWN = new PassRipples(Part.UNKNOWN, Part.UNKNOWN, Part.UNKNOWN);

    private static final int FEWEST_SAMPLES = 30;
    /** The noise level is itself measured, to about 5%. */
    private static final double NOISE_VARIANCE_ERROR = 0.1;
    /** No RMS is given where the noise could hide this much. That does not depend on what was measured. */
    private static final double MOST_HIDDEN_RMS = 0.08;

    /**
     * The sigmas are the instrument's: they describe this track, not the air round it.
     *
     * @param rmsPercent less the noise
     * @param wavelengthKm the strongest along the track; NaN if none stands above the noise
     * @param peakToTrough the greatest ratio of a crest to a trough beside it
     */
    public record Part(Estimate rmsPercent, double wavelengthKm, Estimate peakToTrough) {
        static final Part UNKNOWN = new Part(Estimate.UNKNOWN, Double.NaN, Estimate.UNKNOWN);
    }

    public static PassRipples of(Mapping mapping) {
        return Perturbation.of(mapping).map(PassRipples::of).orElse(UNKNOWN);
    }

    public static PassRipples of(Perturbation whole) {
        List<Swing> swings = Swing.in(whole);
        Perturbation inbound = whole.on(Leg.INBOUND);
        int twiceLowest = 2 * (inbound.size() - 1);
        return new PassRipples(
                part(whole, swings),
                part(
                        inbound,
                        swings.stream()
                                .filter(swing -> swing.from() + swing.to() < twiceLowest)
                                .toList()),
                part(
                        whole.on(Leg.OUTBOUND),
                        swings.stream()
                                .filter(swing -> swing.from() + swing.to() >= twiceLowest)
                                .toList()));
    }

    public Part on(Leg leg) {
        return leg == Leg.INBOUND ? inbound : outbound;
    }

    private static Part part(Perturbation perturbation, List<Swing> swings) {
        return perturbation.size() < FEWEST_SAMPLES
                ? Part.UNKNOWN
                : new Part(
                        rms(perturbation).times(100),
                        Spectrum.strongestKm(perturbation),
                        swings.stream()
                                .map(Swing::ratio)
                                .max(Comparator.comparingDouble(Estimate::value))
                                .orElse(Estimate.UNKNOWN));
    }

    private static Estimate rms(Perturbation perturbation) {
        int count = perturbation.size();
        Samples noiseVariances = perturbation.noise().times(perturbation.noise());
        double noise = noiseVariances.mean();
        double variance = Math.max(
                0, perturbation.fraction().times(perturbation.fraction()).mean() - noise);
        double inCalmAir =
                2 * noiseVariances.times(noiseVariances).mean() / count + Math.pow(NOISE_VARIANCE_ERROR * noise, 2);
        if (inCalmAir > Math.pow(MOST_HIDDEN_RMS, 4)) {
            return Estimate.UNKNOWN;
        }
        double sigma = Math.sqrt(inCalmAir + 4 * variance * noise / count);
        // Near zero a square root has no slope to carry the sigma by, so the wider side of the interval stands for it.
        double rms = Math.sqrt(variance);
        return new Estimate(
                rms, Math.max(Math.sqrt(variance + sigma) - rms, rms - Math.sqrt(Math.max(0, variance - sigma))));
    }
}
