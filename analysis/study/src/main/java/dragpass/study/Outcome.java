package dragpass.study;

import dragpass.api.Internal;
import dragpass.fit.Fit;
import dragpass.geometry.Periapsis;
import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import dragpass.telemetry.DensityPoint;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One pass of a study: its periapsis values, whatever made them.
 *
 * @param result the whole reduction behind them; null for a row of a density series
 * @param roughness follows from the result
 */
public record Outcome(
        DensityPoint point,
        @Nullable PassResult result,
        @Internal Roughness roughness) {

    public Outcome(DensityPoint point, @Nullable PassResult result) {
        this(point, result, new Roughness(result));
    }

    public static Outcome of(PassResult result) {
        Periapsis periapsis = result.periapsis();
        Fit fit = result.periapsisFit();
        return new Outcome(
                new DensityPoint(
                        result.number(),
                        periapsis.epoch(),
                        periapsis.place(),
                        periapsis.localTimeH(),
                        fit.densityKgKm3(),
                        fit.scaleHeightKm(),
                        result.pass().simulated()),
                result);
    }

    public int pass() {
        return point.pass();
    }

    public List<Flag> flags() {
        return result == null ? List.of() : result.flags();
    }

    /** How much it needs a look; 0 for not at all. */
    @Internal
    public int urgency() {
        return result == null ? 0 : result.urgency();
    }
}
