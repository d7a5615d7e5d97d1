package dragpass.vortex;

import dragpass.mars.Place;
import dragpass.reduction.PassResult;
import java.util.List;

/**
 * Where a track crosses from rough air into the quiet air of the polar vortex, or back.
 *
 * @param outsideRms the along-track variability on the side away from the pole, as a fraction
 */
public record Edge(double timeS, Place place, double localTimeH, double insideRms, double outsideRms) {

    /** None, one or two, the lowest first. Each call searches the track afresh. */
    public static List<Edge> of(PassResult result) {
        return EdgeSearch.in(result.mapping());
    }
}
