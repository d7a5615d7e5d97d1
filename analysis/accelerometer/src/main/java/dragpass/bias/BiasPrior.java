package dragpass.bias;

import dragpass.api.Internal;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one channel's bias before its windows are fitted: the campaign's curve, the temperature's part, steps.
 *
 * @param shape the expected bias under the pass's own line; null if that is nothing
 * @param doubts how the shape moves for each of its independent one-sigma errors
 */
@Internal
public record BiasPrior(@Nullable Samples shape, List<Samples> doubts, NoiseSpectrum colour) {
    public static final BiasPrior NONE = new BiasPrior(null, List.of(), NoiseSpectrum.WHITE);

    public BiasPrior {
        doubts = List.copyOf(doubts);
    }

    public BiasPrior plus(Samples more, List<Samples> moreDoubts) {
        Samples known = shape;
        return new BiasPrior(
                known == null ? more : known.plus(1, more),
                Stream.concat(doubts.stream(), moreDoubts.stream()).toList(),
                colour);
    }

    public Samples removeFrom(Samples values) {
        Samples known = shape;
        return known == null ? values : values.plus(-1, known);
    }

    /** Whether a straight line with white noise says it all. */
    boolean isPlain() {
        return shape == null && doubts.isEmpty() && !colour.wanders();
    }
}
