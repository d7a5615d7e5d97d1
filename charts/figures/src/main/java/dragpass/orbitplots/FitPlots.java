package dragpass.orbitplots;

import dragpass.arcfile.Unknown;
import dragpass.arcs.ArcFits;
import dragpass.arcs.FitSummary;
import dragpass.figure.Axis;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.orbit.Measure;
import dragpass.orbit.SeasonalTerms;
import dragpass.orbit.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** How well the arcs fit and what they estimate, before and after a joint solution (Lemoine's Figs. 5 and 6, and his Table 4). */
final class FitPlots {
    private static final int CURVE_POINTS = 200;

    private FitPlots() {}

    static Plot rms(ArcFits fits) {
        Axis dates = ArcAxes.dates(fits);
        List<Solution> arcs = ArcAxes.converged(fits.solutions());
        Measure measure = arcs.get(0).measure();
        List<Layer> layers = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        ToDoubleFunction<Solution> rms = arc -> arc.rms(measure);
        Function<List<Solution>, String> mean =
                some -> Digits.significant(Samples.from(some, rms).mean(), 3);
        boolean together = fits.convergedJoint().isPresent();
        if (together) {
            List<Solution> alone = ArcAxes.converged(fits.alone());
            layers.add(ArcAxes.points("Alone", Ink.SECOND, Layer.Symbol.RING, alone, rms));
            notes.add("Mean " + mean.apply(alone) + " alone, " + mean.apply(arcs) + " joint");
        } else {
            notes.add("Mean " + mean.apply(arcs) + " " + measure.unit());
        }
        layers.add(ArcAxes.points(together ? "Joint" : measure.label(), Ink.FIRST, Layer.Symbol.CIRCLE, arcs, rms));
        if (measure == Measure.DOPPLER) {
            layers.add(ArcAxes.points("One-way", Ink.THIRD, Layer.Symbol.CROSS, arcs, arc -> arc.rms(Measure.ONE_WAY)));
        }
        return new Plot(
                ArcAxes.caption("RMS of fit by arc", fits, notes),
                dates,
                Axis.linear("RMS residual", measure.unit()),
                layers);
    }

    static Plot radiation(ArcFits fits) {
        Unknown kind = Unknown.RADIATION_SCALE;
        List<Solution> alone = estimating(kind, fits);
        List<Solution> after = fits.convergedJoint()
                .map(joint -> SeasonalTerms.arcsWith(kind, joint.arcs()))
                .orElse(List.of());
        if (alone.isEmpty() && after.isEmpty()) {
            throw notEstimated(kind);
        }
        List<Layer> layers = new ArrayList<>(
                List.of(estimates(kind, alone, fits.convergedJoint().isPresent())));
        List<String> notes = new ArrayList<>();
        if (!after.isEmpty()) {
            layers.add(estimates("Joint", Ink.FIRST, Layer.Symbol.CIRCLE, kind, after));
        }
        if (alone.size() > 1) {
            notes.add("Scatter " + scatter(alone) + (after.size() > 1 ? " alone, " + scatter(after) + " joint" : ""));
        }
        return new Plot(
                ArcAxes.caption(kind.label(), fits, notes), ArcAxes.dates(fits), Axis.linear(kind.label(), ""), layers);
    }

    private static String scatter(List<Solution> arcs) {
        return Digits.fixed(new FitSummary("", arcs).radiationScatter(), 3);
    }

    /** Lemoine's eqs. 4 and 5: from the joint solution if it shares this harmonic, and else fitted to the arcs' own values. */
    static Plot zonal(ArcFits fits, Unknown kind) {
        Optional<SeasonalTerms> shared = fits.convergedJoint().flatMap(joint -> joint.seasons(kind));
        List<Solution> arcs =
                shared.isPresent() ? estimating(kind, fits) : SeasonalTerms.arcsWith(kind, fits.solutions());
        if (arcs.isEmpty() && shared.isEmpty()) {
            throw notEstimated(kind);
        }
        Axis dates = ArcAxes.dates(fits);
        List<Layer> layers = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        shared.or(() -> SeasonalTerms.fit(kind, arcs))
                .ifPresentOrElse(
                        terms -> {
                            layers.add(curve(
                                    shared.isPresent() ? "Joint solution" : "Annual and semiannual fit", terms, fits));
                            notes.add("Annual cosine "
                                    + Digits.withSigma(terms.terms().get(1)));
                            notes.add("Annual sine "
                                    + Digits.withSigma(terms.terms().get(2)));
                        },
                        () -> notes.add(SeasonalTerms.NEEDS));
        if (!arcs.isEmpty()) {
            layers.add(estimates(kind, arcs, shared.isPresent()));
        }
        return new Plot(ArcAxes.caption(kind.label(), fits, notes), dates, Axis.linear(kind.label(), ""), layers);
    }

    private static Layer curve(String label, SeasonalTerms terms, ArcFits fits) {
        List<Solution> arcs = ArcAxes.converged(fits.solutions());
        double firstS = arcs.get(0).spanS().from();
        double lengthS = arcs.get(arcs.size() - 1).spanS().to() - firstS;
        Samples timesS = Samples.generate(CURVE_POINTS + 1, k -> firstS + k * lengthS / CURVE_POINTS);
        return new Layer.Line(label, Ink.MODEL, Layer.Stroke.NORMAL, timesS.map(ArcAxes::days), timesS.map(terms::at));
    }

    private static List<Solution> estimating(Unknown kind, ArcFits fits) {
        return SeasonalTerms.arcsWith(kind, fits.alone());
    }

    private static InputException notEstimated(Unknown kind) {
        return new InputException("No fitted arc estimates this. Tick \"" + kind.label() + "\", and fit again.");
    }

    private static Layer estimates(Unknown kind, List<Solution> arcs, boolean superseded) {
        return superseded
                ? estimates("Alone", Ink.SECOND, Layer.Symbol.RING, kind, arcs)
                : estimates("Arcs", Ink.FIRST, Layer.Symbol.CIRCLE, kind, arcs);
    }

    private static Layer estimates(String label, Ink ink, Layer.Symbol symbol, Unknown kind, List<Solution> arcs) {
        return new Layer.Points(
                label,
                ink,
                symbol,
                Samples.from(arcs, arc -> ArcAxes.days(arc.spanS().middle())),
                Samples.from(arcs, arc -> arc.estimate(kind.code()).value()),
                Samples.from(arcs, arc -> arc.estimate(kind.code()).sigma()),
                null);
    }
}
