package dragpass.reduction;

import dragpass.fit.Fit;
import dragpass.fit.Fitter;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.telemetry.Leg;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How the fit at one altitude moves as the inner edge of one bias window moves, with all else as it is.
 *
 * @param edgeS the edges that were tried, ascending
 * @param fits the fit for each
 * @param present the fit for the edge where it is now
 */
public record Sensitivity(Leg window, Samples edgeS, List<Fit> fits, double presentEdgeS, Fit present) {
    private static final int STEPS = 24;
    /** The sweep goes inward until the edge is this far from periapsis, as a fraction of the automatic edge's time. */
    private static final double INNERMOST = 0.6;

    private static final double NARROWEST_S = 10;

    public Sensitivity {
        fits = List.copyOf(fits);
    }

    /**
     * The fit to watch.
     *
     * @param leg null for the periapsis fit, which takes no altitude
     */
    public record Target(@Nullable Leg leg, double altitudeKm) {
        public static final Target PERIAPSIS = new Target(null, 0);

        public String label() {
            return leg == null ? "at periapsis" : "at " + Digits.fixed(altitudeKm, 0) + " km " + leg.label();
        }

        Fit in(Fitter fitter) {
            return leg == null ? fitter.atPeriapsis() : fitter.atLevel(leg, altitudeKm);
        }
    }

    /** Nothing if the leg has no window. */
    public static Optional<Sensitivity> of(Reduction reduction, Leg window, Target target) {
        Range windowS = reduction.result().windows().on(window);
        if (windowS == null) {
            return Optional.empty();
        }
        Reducer reducer = reduction.reducer();
        boolean inbound = window == Leg.INBOUND;
        Range automaticS = Objects.requireNonNullElse(reducer.automaticWindows().on(window), windowS);
        double outerS = inbound ? windowS.from() : windowS.to();
        double presentS = inbound ? windowS.to() : windowS.from();
        Range usualS = inbound
                ? Range.between(outerS + NARROWEST_S, Math.max(outerS + NARROWEST_S, INNERMOST * automaticS.to()))
                : Range.between(Math.min(outerS - NARROWEST_S, INNERMOST * automaticS.from()), outerS - NARROWEST_S);
        Range sweepS = new Range(Math.min(usualS.from(), presentS), Math.max(usualS.to(), presentS));
        Samples edgeS = Samples.generate(STEPS + 1, step -> sweepS.from() + sweepS.length() * step / STEPS);
        DoubleFunction<Fit> fitAt =
                edge -> target.in(reducer.fitter(reduction.choices().withWindow(window, Range.between(outerS, edge))));
        return Optional.of(new Sensitivity(
                window, edgeS, edgeS.finite().mapToObj(fitAt).toList(), presentS, fitAt.apply(presentS)));
    }
}
