package dragpass.orbitplots;

import dragpass.arcfile.Unknown;
import dragpass.arcfile.Variant;
import dragpass.arcs.ArcFits;
import dragpass.arcs.ArcSeries;
import dragpass.ephemeris.Tdb;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.orbit.SeasonalTerms;
import dragpass.orbit.Solution;
import dragpass.plots.Axes;
import dragpass.session.OrbitChoices;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/** What the arcs give together. */
final class SeriesPlots {
    private static final int CURVE_POINTS = 200;
    private static final int LONGEST_NOTE = 70;

    private SeriesPlots() {}

    static InputException noComparison() {
        return new InputException(
                "There is no second solution. Keep one to compare with, change a choice, and fit again.");
    }

    static Plot density(ArcFits fits) {
        List<ArcSeries.Entry> entries = entries(fits);
        List<Layer> layers = new ArrayList<>();
        List<ArcSeries.Entry> others = ArcSeries.entries(fits.comparisons());
        if (!others.isEmpty()) {
            layers.add(densities("Comparison", Ink.SECOND, Layer.Symbol.RING, others));
        }
        layers.add(densities(others.isEmpty() ? "" : "This solution", Ink.FIRST, Layer.Symbol.CIRCLE, entries));
        // A bar across each interval shows what the value is a mean of.
        layers.add(new Layer.Line(
                "",
                Ink.FIRST,
                Layer.Stroke.THIN,
                Samples.of(entries.stream()
                        .map(entry -> entry.interval().spanS())
                        .flatMapToDouble(spanS -> DoubleStream.of(days(spanS.from()), days(spanS.to()), Double.NaN))
                        .toArray()),
                Samples.generate(
                        3 * entries.size(),
                        k -> entries.get(k / 3).interval().densityKgKm3().value())));
        String altitudes = entries.stream()
                .map(entry -> Digits.fixed(entry.interval().altitudeKm(), 0))
                .distinct()
                .collect(Collectors.joining(" or "));
        return new Plot(
                caption("Density from orbit determination", fits, List.of()),
                dates(fits),
                Axis.linear("Density at " + altitudes + " km", Axes.DENSITY.unit()),
                layers);
    }

    private static List<ArcSeries.Entry> entries(ArcFits fits) {
        List<ArcSeries.Entry> entries = ArcSeries.entries(fits.solutions());
        if (entries.isEmpty()) {
            throw new InputException("No arc gives a density.");
        }
        return entries;
    }

    private static Layer densities(String label, Ink ink, Layer.Symbol symbol, List<ArcSeries.Entry> entries) {
        return new Layer.Points(
                label,
                ink,
                symbol,
                middles(entries),
                Samples.from(entries, entry -> entry.interval().densityKgKm3().value()),
                Samples.from(entries, entry -> entry.interval().densityKgKm3().sigma()),
                null);
    }

    static Plot change(Subject subject, ArcFits fits) {
        List<ArcSeries.Entry> entries = entries(fits);
        List<Solution> others = fits.comparisons();
        OrbitChoices choices = subject.session().orbit();
        Variant compared = choices.comparedWith();
        if (compared == null || others.isEmpty()) {
            throw noComparison();
        }
        Samples percent = Samples.from(
                entries, entry -> 100 * (entry.interval().densityKgKm3().value() / entry.densityInKgKm3(others) - 1));
        double rms = Math.sqrt(percent.finite()
                .map(value -> value * value)
                .average()
                .orElseThrow(() -> new InputException("The comparison gives no density for these intervals.")));
        return new Plot(
                caption(
                        "Density against a second solution",
                        fits,
                        List.of(
                                shortened("This: " + choices.variant().describe()),
                                shortened("Comparison: " + compared.describe()),
                                "RMS change " + Digits.significant(rms, 2) + "%")),
                dates(fits),
                Axis.linear("Change in density", "%"),
                List.of(
                        new Layer.Rule("", Ink.FAINT, Layer.Stroke.THIN, Layer.Along.Y, 0),
                        new Layer.Points("", Ink.FIRST, Layer.Symbol.CIRCLE, middles(entries), percent)));
    }

    private static String shortened(String note) {
        return note.length() > LONGEST_NOTE ? note.substring(0, LONGEST_NOTE) + "…" : note;
    }

    /** Lemoine's Fig. 6 for the radiation scale, and his eqs. 4 and 5 for the zonal harmonics. */
    static Plot parameter(ArcFits fits, Unknown kind) {
        List<Solution> arcs = SeasonalTerms.arcsWith(kind, fits.solutions());
        if (arcs.isEmpty()) {
            throw new InputException("No fitted arc estimates this. Tick \"" + kind.label() + "\", and fit again.");
        }
        Samples middlesS = Samples.from(arcs, arc -> arc.spanS().middle());
        List<Layer> layers = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        if (kind != Unknown.RADIATION_SCALE) {
            SeasonalTerms.fit(kind, arcs)
                    .ifPresentOrElse(
                            fit -> {
                                Samples timesS = Samples.generate(
                                        CURVE_POINTS + 1,
                                        k -> middlesS.min() + k * (middlesS.max() - middlesS.min()) / CURVE_POINTS);
                                layers.add(new Layer.Line(
                                        "Annual and semiannual fit",
                                        Ink.MODEL,
                                        Layer.Stroke.NORMAL,
                                        timesS.map(SeriesPlots::days),
                                        timesS.map(fit::at)));
                                notes.add("Annual cosine "
                                        + Digits.withSigma(fit.terms().get(1)));
                                notes.add("Annual sine "
                                        + Digits.withSigma(fit.terms().get(2)));
                            },
                            () -> notes.add(SeasonalTerms.NEEDS));
        }
        layers.add(new Layer.Points(
                "Arcs",
                Ink.FIRST,
                Layer.Symbol.CIRCLE,
                middlesS.map(SeriesPlots::days),
                Samples.from(arcs, arc -> arc.estimate(kind.code()).value()),
                Samples.from(arcs, arc -> arc.estimate(kind.code()).sigma()),
                null));
        return new Plot(caption(kind.label(), fits, notes), dates(fits), Axis.linear(kind.label(), ""), layers);
    }

    private static Caption caption(String title, ArcFits fits, List<String> notes) {
        List<Solution> arcs = fits.solutions();
        List<String> all = new ArrayList<>(notes);
        long converged = arcs.stream().filter(Solution::converged).count();
        long warned = arcs.stream()
                .filter(arc -> arc.converged() && !arc.warnings().isEmpty())
                .count();
        if (converged < fits.files().size()) {
            all.add(converged + " of " + fits.files().size() + " arcs are fitted and converged");
        }
        if (warned > 0) {
            all.add(Words.count(warned, "arc has", "arcs have") + " warnings");
        }
        return new Caption(title, all, arcs.stream().anyMatch(Solution::simulated));
    }

    /** With room beside the first arc and the last. */
    private static Axis dates(ArcFits fits) {
        Samples endsS = Samples.of(fits.solutions().stream()
                .filter(Solution::converged)
                .flatMapToDouble(
                        arc -> DoubleStream.of(arc.spanS().from(), arc.spanS().to()))
                .toArray());
        double marginS = 0.04 * (endsS.max() - endsS.min());
        return OrbitFigures.DATE.over(new Range(days(endsS.min() - marginS), days(endsS.max() + marginS)));
    }

    private static Samples middles(List<ArcSeries.Entry> entries) {
        return Samples.from(entries, entry -> entry.interval().middle().utcDays());
    }

    private static double days(double tdbS) {
        return Tdb.epoch(tdbS).utcDays();
    }
}
