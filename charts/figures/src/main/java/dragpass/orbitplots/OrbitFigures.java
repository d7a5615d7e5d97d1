package dragpass.orbitplots;

import dragpass.arcfile.Unknown;
import dragpass.arcs.ArcFits;
import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Plot;
import dragpass.files.InputException;
import dragpass.orbit.Measure;
import dragpass.orbit.Solution;
import dragpass.plots.FigureKind;
import dragpass.study.Subject;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures of orbit determination. They draw the fits that have been made, and start none. */
public final class OrbitFigures {
    static final Axis DATE = new Axis("Time, UTC", "", Axis.Scale.DATE, null);

    public static final FigureKind RESIDUALS =
            ofArc("orbit-residuals", "Residuals", (arc, other) -> ArcPlots.residuals(arc, arc.measure()));

    /** Those that the window offers below the residuals. */
    public static final List<FigureKind> FURTHER = List.of(
            ofAll("arc-density", "Density from the arcs", (subject, fits) -> SeriesPlots.density(fits)),
            ofAll("arc-comparison", "Change from the comparison", SeriesPlots::change),
            ofArc("orbit-iterations", "Iterations", (arc, other) -> ArcPlots.iterations(arc)),
            ofArc("range-residuals", "Range residuals", (arc, other) -> ArcPlots.residuals(arc, Measure.RANGE)),
            ofArc("one-way-residuals", "One-way residuals", (arc, other) -> ArcPlots.residuals(arc, Measure.ONE_WAY)),
            ofArc(
                    "compared-residuals",
                    "Residuals of the comparison",
                    (arc, other) -> ArcPlots.residuals(other.orElseThrow(SeriesPlots::noComparison), arc.measure())),
            ofAll("arc-radiation", "Radiation scale", (subject, fits) -> FitPlots.radiation(fits)),
            ofAll("seasonal-c20", "Seasonal C20", (subject, fits) -> FitPlots.zonal(fits, Unknown.C20)),
            ofAll("seasonal-c30", "Seasonal C30", (subject, fits) -> FitPlots.zonal(fits, Unknown.C30)),
            ofAll("arc-rms", "RMS by arc", (subject, fits) -> FitPlots.rms(fits)),
            ofAll("joint-change", "Change by the joint solution", (subject, fits) -> SeriesPlots.jointChange(fits)),
            ofAll("arc-errors", "Errors of the drag scales", (subject, fits) -> SeriesPlots.errors(fits)),
            ofAll("arc-variants", "Variants of the model", (subject, fits) -> SeriesPlots.variants(fits)),
            ofAll("arc-tracking", "Hours of tracking", (subject, fits) -> ConditionPlots.tracking(fits)),
            ofAll("arc-beta", "Beta angles", (subject, fits) -> ConditionPlots.betaAngles(fits)),
            ofAll(
                    "arc-accelerations",
                    "Accelerations by source",
                    (subject, fits) -> ConditionPlots.accelerations(fits)));

    public static final List<FigureKind> ALL =
            Stream.concat(Stream.of(RESIDUALS), FURTHER.stream()).toList();

    private OrbitFigures() {}

    /** A figure whose message, when it has nothing to draw, is still marked if the arcs are simulated. */
    public static FigureKind marked(String name, String title, FigureKind.Scope scope, Function<Subject, Figure> draw) {
        return new FigureKind(name, title, scope, subject -> {
            try {
                return draw.apply(subject);
            } catch (InputException unavailable) {
                return Plot.message(new Caption(
                        title,
                        List.of(String.valueOf(unavailable.getMessage())),
                        subject.simulated() || new ArcFits(subject).simulated()));
            }
        });
    }

    private static FigureKind ofAll(String name, String title, BiFunction<Subject, ArcFits, Figure> draw) {
        return marked(name, title, FigureKind.Scope.CAMPAIGN, subject -> {
            ArcFits fits = new ArcFits(subject);
            if (fits.files().isEmpty()) {
                throw new InputException("There are no orbit arcs. Open or add an arc file.");
            }
            if (fits.solutions().isEmpty()) {
                throw notFitted();
            }
            return draw.apply(subject, fits);
        });
    }

    private static FigureKind ofArc(String name, String title, BiFunction<Solution, Optional<Solution>, Figure> draw) {
        return ofAll(name, title, (subject, fits) -> {
            Solution arc = fits.selected().flatMap(fits::solution).orElseThrow(OrbitFigures::notFitted);
            if (arc.residuals().isEmpty()) {
                throw new InputException(arc.verdict());
            }
            return draw.apply(arc, fits.comparison(arc.file()));
        });
    }

    private static InputException notFitted() {
        return new InputException("Not yet fitted with these choices.");
    }
}
