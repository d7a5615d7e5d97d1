package dragpass.study;

import dragpass.api.Internal;
import dragpass.reduction.Flag;
import dragpass.reduction.PassResult;
import dragpass.ripple.PassRipples;
import dragpass.vortex.Edge;
import dragpass.vortex.Transect;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the waves along one track show. A drag needs none of it, and lists and sorts ask again and again, so each part is
 * worked out when it is first asked for. Any thread may use it: at worst, two work out the same immutable value.
 */
@Internal
public final class Roughness {
    private final @Nullable PassResult result;
    private volatile @Nullable List<Edge> edges;
    private volatile @Nullable PassRipples ripples;
    private volatile @Nullable Transect transect;

    Roughness(@Nullable PassResult result) {
        this.result = result;
    }

    /** None, one or two, the lowest first. */
    public List<Edge> edges() {
        List<Edge> found = edges;
        if (found == null) {
            found = result == null ? List.of() : Edge.of(result);
            edges = found;
        }
        return found;
    }

    /** Unknown for a row of a series, and where an archive has smoothed the ripples away. */
    public PassRipples ripples() {
        PassRipples found = ripples;
        if (found == null) {
            found = result == null || result.flags().contains(Flag.PRESMOOTHED)
                    ? PassRipples.UNKNOWN
                    : PassRipples.of(result.mapping());
            ripples = found;
        }
        return found;
    }

    /** Empty for a row of a series, and where an archive has smoothed the ripples away. */
    public Transect transect() {
        Transect found = transect;
        if (found == null) {
            found = result == null || result.flags().contains(Flag.PRESMOOTHED)
                    ? Transect.EMPTY
                    : Transect.of(result.mapping());
            transect = found;
        }
        return found;
    }

    void workOut() {
        edges();
        ripples();
        transect();
    }

    /** It follows from the result, so it must not tell two outcomes apart. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Roughness that && Objects.equals(result, that.result);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(result);
    }
}
