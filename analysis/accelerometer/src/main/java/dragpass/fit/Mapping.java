package dragpass.fit;

import dragpass.density.Profile;
import dragpass.geometry.Geometry;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import dragpass.telemetry.Track;
import org.jspecify.annotations.Nullable;

/**
 * The part of a profile that stands above the noise, with the model that carries it to a reference altitude (Odyssey
 * paper, Fig. 18).
 *
 * @param track the samples of that part; every series here has one value for each
 * @param unsmoothedKgKm3 the 1-s density, with its noise beside it
 * @param densityKgKm3 the 7-s density; NaN where it is under 3 sigma
 * @param model null if the data cannot support one
 * @param note why there is no model, or which bound it met; otherwise empty
 * @param downTrack the model's gradients, with their sigmas
 * @param northward the gradients of a like model in latitude
 */
public record Mapping(
        Track track,
        Samples downTrackDeg,
        Samples unsmoothedKgKm3,
        Samples unsmoothedNoiseKgKm3,
        Samples densityKgKm3,
        @Nullable Model model,
        String note,
        Slopes downTrack,
        Slopes northward) {

    public Mapping(
            Track track,
            Samples downTrackDeg,
            Samples unsmoothedKgKm3,
            Samples unsmoothedNoiseKgKm3,
            Samples densityKgKm3,
            @Nullable Model model,
            String note) {
        this(
                track,
                downTrackDeg,
                unsmoothedKgKm3,
                unsmoothedNoiseKgKm3,
                densityKgKm3,
                model,
                note,
                Slopes.UNKNOWN,
                Slopes.UNKNOWN);
    }

    /**
     * How the air changes in one direction at periapsis, at constant altitude.
     *
     * @param densityPerDeg of ln density
     */
    public record Slopes(Estimate densityPerDeg, Estimate scaleHeightKmDeg) {
        public static final Slopes UNKNOWN = new Slopes(Estimate.UNKNOWN, Estimate.UNKNOWN);
    }

    /** What may vary along the track. */
    public enum Gradients {
        DENSITY,
        DENSITY_AND_SCALE_HEIGHT
    }

    /**
     * ρ = ρ₀ exp(g θ - (h - h₀) / (H₀ + s θ)), with θ the down-track angle and h₀ the periapsis altitude. The paper has
     * 1 + g θ, which its own 7% a degree takes through zero within a track.
     *
     * @param bounded whether s lies on its bound
     */
    public record Model(
            double altitudeKm,
            double densityKgKm3,
            double densityGradientPerDeg,
            double scaleHeightKm,
            double scaleHeightGradientKmDeg,
            boolean bounded) {

        double scaleHeightKmAt(double downTrackDeg) {
            return scaleHeightKm + scaleHeightGradientKmDeg * downTrackDeg;
        }

        public double densityKgKm3At(double downTrackDeg, double otherAltitudeKm) {
            return densityKgKm3
                    * Math.exp(densityGradientPerDeg * downTrackDeg
                            + (altitudeKm - otherAltitudeKm) / scaleHeightKmAt(downTrackDeg));
        }
    }

    public static Mapping fit(Profile unsmoothed, Profile sevenSecond, Geometry geometry, Gradients gradients) {
        return MappingFit.fit(Air.of(unsmoothed, geometry.track().altitudeKm()), sevenSecond, geometry, gradients);
    }

    /** The model along the track. */
    public Samples modelKgKm3() {
        return fromModel((fitted, i) ->
                fitted.densityKgKm3At(downTrackDeg.get(i), track.altitudeKm().get(i)));
    }

    /** The model under each sample, at a reference altitude. */
    public Samples modelKgKm3At(double referenceKm) {
        return fromModel((fitted, i) -> fitted.densityKgKm3At(downTrackDeg.get(i), referenceKm));
    }

    /** The measured density carried to a reference altitude with the local scale height. */
    public Samples densityKgKm3At(double referenceKm) {
        return fromModel((fitted, i) -> densityKgKm3.get(i)
                * Math.exp((track.altitudeKm().get(i) - referenceKm) / fitted.scaleHeightKmAt(downTrackDeg.get(i))));
    }

    /** Measured over model density. */
    public Samples ratio() {
        Samples modelled = modelKgKm3();
        return Samples.generate(track.size(), i -> densityKgKm3.get(i) / modelled.get(i));
    }

    /** The RMS deviation from the model on one leg, as a fraction of it, where the noise of a 7-s mean is under 5%. */
    public double rmsDeviation(Leg leg) {
        Samples modelled = modelKgKm3();
        Samples deviations = Samples.generate(track.size(), i -> densityKgKm3.get(i) / modelled.get(i))
                .where(i -> (track.timeS().get(i) < 0) == (leg == Leg.INBOUND)
                        && unsmoothedNoiseKgKm3.get(i) / Math.sqrt(7) < 0.05 * modelled.get(i));
        return Math.sqrt(deviations
                .finite()
                .map(ratio -> (ratio - 1) * (ratio - 1))
                .average()
                .orElse(Double.NaN));
    }

    private interface Formula {
        double at(Model model, int index);
    }

    private Samples fromModel(Formula formula) {
        Model fitted = model;
        return Samples.generate(track.size(), i -> fitted == null ? Double.NaN : formula.at(fitted, i));
    }
}
