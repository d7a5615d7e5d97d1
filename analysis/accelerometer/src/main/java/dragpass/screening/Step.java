package dragpass.screening;

import dragpass.api.Internal;
import dragpass.bias.BiasPrior;
import dragpass.numeric.Estimate;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.List;

/**
 * A step in the bias.
 *
 * @param spanS where it may have happened
 * @param sizes on each channel, as far as the samples beside it tell; the windows then improve on that
 */
@Internal
public record Step(Range spanS, List<Estimate> sizes) {
    /** A step that is placed no better than this is spread over its span, with an error to match, and no sample is lost. */
    private static final double LONGEST_MARKED_S = 12;

    public Step {
        sizes = List.copyOf(sizes);
    }

    public boolean isLocated() {
        return spanS.length() <= LONGEST_MARKED_S;
    }

    /** The chance that it has happened by this time. */
    double share(double timeS) {
        return timeS <= spanS.from() ? 0 : timeS >= spanS.to() ? 1 : (timeS - spanS.from()) / spanS.length();
    }

    BiasPrior addTo(BiasPrior prior, int channel, Samples timeS) {
        Estimate size = sizes.get(channel);
        if (Double.isNaN(size.value())) {
            return prior;
        }
        Samples shares = timeS.map(this::share);
        Samples ofSize = shares.map(share -> size.sigma() * share);
        return prior.plus(
                shares.map(share -> size.value() * share),
                isLocated()
                        ? List.of(ofSize)
                        : List.of(ofSize, shares.map(share -> size.value() * Math.sqrt(share * (1 - share)))));
    }
}
