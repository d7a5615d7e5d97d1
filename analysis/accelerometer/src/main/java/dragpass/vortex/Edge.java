package dragpass.vortex;

import dragpass.fit.Mapping;
import dragpass.mars.Place;
import dragpass.reduction.PassResult;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Where a track crosses from rough air into the quiet air of the polar vortex, or back.
 *
 * @param outsideRms the along-track variability on the side away from the pole, as a fraction
 */
public record Edge(double timeS, Place place, double localTimeH, double insideRms, double outsideRms) {
    private record Found(WeakReference<Mapping> source, List<Edge> edges) {}

    /** Lists and sorts ask for every pass again and again. An entry holds only for the very mapping that it came from. */
    private static final Map<Integer, Found> LAST_FOUND = new ConcurrentHashMap<>();

    /** None, one or two, the lowest first. */
    public static List<Edge> of(PassResult result) {
        Found found = LAST_FOUND.get(result.number());
        if (found == null || !found.source().refersTo(result.mapping())) {
            found = new Found(new WeakReference<>(result.mapping()), EdgeSearch.in(result.mapping()));
            LAST_FOUND.put(result.number(), found);
        }
        return found.edges();
    }
}
