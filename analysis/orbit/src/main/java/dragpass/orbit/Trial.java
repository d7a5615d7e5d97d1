package dragpass.orbit;

import java.util.Arrays;
import java.util.List;

/**
 * A density as one variant of the model gives it.
 *
 * @param beyondNoiseKgKm3 its distance from the fit's own density, less what the noise of the data accounts for
 */
public record Trial(Group group, String name, double densityKgKm3, double beyondNoiseKgKm3) {
    /** What is varied. */
    public enum Group {
        GRAVITY,
        RADIATION,
        ENDS
    }

    /** The largest change in each group, added in quadrature; NaN if nothing was tried. */
    static double sigmaKgKm3(List<Trial> trials) {
        return trials.isEmpty()
                ? Double.NaN
                : Math.sqrt(Arrays.stream(Group.values())
                        .mapToDouble(group -> trials.stream()
                                .filter(trial -> trial.group() == group)
                                .mapToDouble(Trial::beyondNoiseKgKm3)
                                .max()
                                .orElse(0))
                        .map(change -> change * change)
                        .sum());
    }
}
