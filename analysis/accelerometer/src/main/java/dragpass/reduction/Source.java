package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.BiasPrior;
import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.density.Corrections;
import dragpass.density.Profile;
import dragpass.energy.TrackedPass;
import dragpass.geometry.Geometry;
import dragpass.numeric.Samples;
import dragpass.screening.Step;
import dragpass.telemetry.Pass;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The stages that differ between raw telemetry and an archived profile: all that does not depend on the windows. */
sealed interface Source permits RawSource, ArchiveSource {
    Pass pass();

    Geometry geometry();

    Signal signal();

    Proposal proposal();

    /** Whether the fitted bias is removed from the signal. */
    boolean removesBias();

    Set<Flag> flags();

    default Corrections corrections() {
        return new Corrections(null, null, null);
    }

    /** The samples at which the ram axis jumps. */
    default List<Integer> jumps() {
        return List.of();
    }

    /** What is known of each channel's bias before the windows. */
    default List<BiasPrior> priors() {
        return List.of(BiasPrior.NONE);
    }

    default List<Step> steps() {
        return List.of();
    }

    /** The signal with its saturated readings taken at their word, if it has any that put a floor under the drag. */
    default Optional<Signal> withFloors(Signal kept) {
        return Optional.empty();
    }

    /** Null unless navigation has measured the orbit's loss of energy. */
    default @Nullable TrackedPass tracked() {
        return null;
    }

    Density density(Signal signal, Bias bias);

    /**
     * A profile with the conversions behind it.
     *
     * @param dragPerDensity the drag in m/s² that 1 kg/km³ gives, or null if that is unknown
     */
    record Density(
            Profile profile, Samples coefficient, @Nullable Samples dragPerDensity) {}
}
