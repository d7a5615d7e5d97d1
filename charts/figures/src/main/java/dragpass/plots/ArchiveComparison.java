package dragpass.plots;

import dragpass.archive.ProfileProduct;
import dragpass.comparison.LevelComparison;
import dragpass.comparison.PeriapsisComparison;
import dragpass.comparison.ProfileComparison;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Ink;
import dragpass.figure.Layer;
import dragpass.figure.Origin;
import dragpass.figure.Plot;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.reduction.Reduction;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A pass against the archive's own profile of it, and every periapsis against navigation. */
final class ArchiveComparison {
    private static final String HOW_TO_ADD = " Add one under File > How the input is read…";

    private ArchiveComparison() {}

    private static Optional<ProfileComparison> comparison(Subject subject) {
        return ProfileComparison.of(subject.workbook().dataset(), subject.reduction());
    }

    static Optional<Companion> curve(Subject subject) {
        return comparison(subject).map(found -> new Companion("Archive", Ink.FIFTH, found.archivedKgKm3(), false));
    }

    static Figure ratio(Subject subject) {
        Reduction reduction = subject.reduction();
        String what = "ratio to the archive";
        ProfileComparison comparison = comparison(subject).orElse(null);
        if (comparison == null) {
            return PassFigures.message(
                    reduction,
                    what,
                    reduction.pass() instanceof RawPass
                            ? "No archived profile of this pass is open." + HOW_TO_ADD
                            : "This pass is the archive's own profile. Open its raw tables to compare the two.");
        }
        Samples ratio = comparison.ratio();
        if (Double.isNaN(ratio.median())) {
            return PassFigures.message(reduction, what, "The archive's density nowhere stands clear of the noise.");
        }
        String note = "Median " + Digits.fixed(ratio.median(), 3) + ", quartiles "
                + Digits.fixed(ratio.quantile(0.25), 3) + " to " + Digits.fixed(ratio.quantile(0.75), 3) + "; "
                + Digits.significant(
                        comparison.widthS(), comparison.widthS() < 10 && comparison.widthS() % 1 == 0 ? 1 : 2)
                + "-s means, matched by UTC";
        return new Plot(
                Axes.caption(reduction, what, List.of(note)),
                Axes.time(reduction),
                Axis.linear("Ours ÷ archive", "").over(withRoomForNote(ratio)),
                List.of(
                        new Layer.Rule("", Ink.FAINT, Layer.Stroke.DASHED, Layer.Along.Y, 1),
                        new Curves(reduction.pass()).line("", Ink.DATA, Layer.Stroke.NORMAL, ratio)));
    }

    static Figure levels(Subject subject) {
        List<LevelComparison> rows = LevelComparison.of(subject).stream()
                .filter(row -> row.archived().pass() == subject.pass() && Double.isFinite(row.densityRatio()))
                .toList();
        String what = "levels against the archive";
        if (rows.isEmpty()) {
            return PassFigures.message(
                    subject.reduction(), what, "No archived values at this pass's levels are open." + HOW_TO_ADD);
        }
        List<Layer> layers =
                new ArrayList<>(List.of(new Layer.Rule("", Ink.FAINT, Layer.Stroke.DASHED, Layer.Along.Y, 1)));
        for (Ink ink : List.of(Ink.DATA, Ink.INBOUND, Ink.OUTBOUND)) {
            String label = ink == Ink.DATA ? "Periapsis" : ink == Ink.INBOUND ? "Inbound" : "Outbound";
            List<LevelComparison> some = rows.stream()
                    .filter(row -> row.where().equalsIgnoreCase(label))
                    .toList();
            if (!some.isEmpty()) {
                layers.add(new Layer.Points(
                        label,
                        ink,
                        Layer.Symbol.CIRCLE,
                        Samples.from(some, row -> row.archived().place().altitudeKm()),
                        Samples.from(some, LevelComparison::densityRatio),
                        Samples.from(
                                some,
                                row -> row.densityKgKm3().sigma()
                                        / row.archived().densityKgKm3().value()),
                        null));
            }
        }
        return new Plot(
                Axes.caption(subject.reduction(), what, List.of("Bars: our sigma alone")),
                Axis.linear("Archive's altitude", "km"),
                Axis.linear("Density, ours ÷ archive", ""),
                layers);
    }

    private static Range withRoomForNote(Samples ratio) {
        double least = Math.min(1, ratio.min());
        double greatest = Math.max(1, ratio.max());
        double span = Math.max(0.01, greatest - least);
        return new Range(least - 0.05 * span, greatest + 0.3 * span);
    }

    static Figure navigation(Subject subject) {
        Dataset data = subject.workbook().dataset();
        List<PeriapsisComparison> rows =
                subject.memo().get("periapsis comparison", "", () -> PeriapsisComparison.of(data));
        List<Layer> heights = new ArrayList<>();
        List<Layer> times = new ArrayList<>();
        add(
                heights,
                "Altitude − navigation's",
                Ink.DATA,
                Layer.Symbol.CIRCLE,
                rows,
                PeriapsisComparison::navigationAltitudeKm);
        add(
                heights,
                "Altitude − archive's",
                Ink.FIFTH,
                Layer.Symbol.CIRCLE,
                rows,
                PeriapsisComparison::profileAltitudeKm);
        add(times, "Time − navigation's", Ink.FIRST, Layer.Symbol.DOT, rows, PeriapsisComparison::navigationTimeS);
        List<String> notes = new ArrayList<>();
        rows.stream()
                .filter(row -> row.pass() == subject.pass())
                .findFirst()
                .ifPresent(row -> notes.addAll(differences(data, row)));
        String title = "Periapsis against navigation and the archive";
        if (heights.isEmpty() && times.isEmpty()) {
            return Plot.message(new Caption(
                    title,
                    List.of("No navigation table (.orb or OPTG) of these passes is open." + HOW_TO_ADD),
                    subject.simulated()));
        }
        Axis time = Axis.linear("Time difference", "s");
        Caption caption = new Caption(title, notes, subject.simulated());
        Axis passes = new Axis("Pass", "", Axis.Scale.INTEGER, null);
        return heights.isEmpty()
                ? new Plot(caption, passes, time, times)
                : new Plot(
                        caption,
                        passes,
                        Axis.linear("Altitude difference", "km"),
                        heights,
                        times.isEmpty() ? null : new Plot.RightAxis(time, times));
    }

    private static List<String> differences(Dataset data, PeriapsisComparison row) {
        List<String> notes = new ArrayList<>();
        String ours = data.pass(row.pass())
                .map(pass -> pass instanceof ProfilePass profile ? profile.altitudeDatum() : ProfileProduct.ELLIPSOID)
                .orElse("the series' own datum");
        if (!Double.isNaN(row.navigationTimeS())) {
            notes.add(Pass.name(row.pass()) + " − navigation: " + Digits.signed(row.navigationTimeS(), 1) + " s"
                    + height(row.navigationAltitudeKm(), ours, ProfileProduct.ELLIPSOID));
        }
        Optional.ofNullable(data.extras().profiles().get(row.pass()))
                .ifPresent(profile ->
                        notes.add(Pass.name(row.pass()) + " − archive: " + Digits.signed(row.profileTimeS(), 1) + " s"
                                + height(row.profileAltitudeKm(), ours, profile.altitudeDatum())));
        return notes;
    }

    private static String height(double differenceKm, String ours, String theirs) {
        return Double.isNaN(differenceKm)
                ? ""
                : ", " + Digits.signed(differenceKm, 3) + " km"
                        + (ours.equals(theirs)
                                ? " (same datum)"
                                : " (ours above " + brief(ours) + ", theirs above " + brief(theirs) + ")");
    }

    /** The notes share a small plot with the data. */
    private static String brief(String datum) {
        return datum.replace(ProfileProduct.ELLIPSOID, "the ellipsoid");
    }

    private static void add(
            List<Layer> layers,
            String label,
            Ink ink,
            Layer.Symbol symbol,
            List<PeriapsisComparison> rows,
            ToDoubleFunction<PeriapsisComparison> value) {
        Samples values = Samples.from(rows, value);
        Samples passes = Samples.from(rows, PeriapsisComparison::pass);
        if (values.finite().findAny().isPresent()) {
            layers.add(new Layer.Points(label, ink, symbol, passes, values, null, Origin.passes(passes)));
        }
    }
}
