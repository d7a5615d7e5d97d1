package dragpass.vortex;

import dragpass.numeric.Samples;
import java.util.List;

/**
 * The transects that reach towards one pole, with their normal equations.
 *
 * @param pole 1 for the north and -1 for the south, whichever more tracks reach
 * @param best the index of the latitude at which a fall in roughness explains most
 */
record Tracks(List<Transect> transects, int pole, double middleKm, List<StepSums> sums, StepSums total, int best) {
    private static final int FEWEST_BINS = 15;

    static Tracks of(List<Transect> all) {
        int pole = reaching(all, 1).size() >= reaching(all, -1).size() ? 1 : -1;
        List<Transect> transects = reaching(all, pole);
        double middleKm =
                Samples.from(transects, each -> each.altitudeKm().mean()).mean();
        List<StepSums> sums = transects.stream()
                .map(each -> StepSums.of(each, pole, middleKm))
                .toList();
        StepSums total = new StepSums();
        sums.forEach(each -> total.add(each, 1, 0, StepSums.LATITUDES));
        return new Tracks(transects, pole, middleKm, sums, total, total.bestFall(0, StepSums.LATITUDES));
    }

    private static List<Transect> reaching(List<Transect> all, int pole) {
        return all.stream()
                .filter(each -> each.size() >= FEWEST_BINS
                        && each.latitudeDeg().finite().anyMatch(latitude -> pole * latitude > StepSums.LOWEST_DEG))
                .toList();
    }

    /** One track's roughness as it would be at the middle altitude. */
    Samples levelled(Transect transect) {
        return total.lessAltitude(transect, middleKm, best);
    }
}
