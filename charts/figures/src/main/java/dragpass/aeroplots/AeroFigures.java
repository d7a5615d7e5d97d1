package dragpass.aeroplots;

import dragpass.api.Internal;
import dragpass.plots.FigureKind;
import dragpass.plots.FigureKind.Scope;
import java.util.List;

/** The figures of a pass's coefficient and errors. */
@Internal
public final class AeroFigures {
    public static final FigureKind SHARES =
            new FigureKind("error-budget", "Error budget", Scope.PASS, subject -> new BudgetPlots(subject).shares());
    public static final FigureKind SIZES = new FigureKind(
            "error-sizes", "Size of each error", Scope.PASS, subject -> new BudgetPlots(subject).sizes());
    public static final FigureKind BY_WIND = new FigureKind(
            "coefficient-wind",
            "Coefficient over wind direction",
            Scope.PASS,
            subject -> new TablePlots(subject).byWind());
    public static final FigureKind BY_DENSITY = new FigureKind(
            "coefficient-density",
            "Coefficient against density",
            Scope.PASS,
            subject -> new TablePlots(subject).byDensity());
    public static final FigureKind WHOLE_TABLE = new FigureKind(
            "coefficient-table", "Free-molecular table", Scope.PASS, subject -> new TablePlots(subject).whole());

    public static final List<FigureKind> ALL = List.of(SHARES, SIZES, BY_WIND, BY_DENSITY, WHOLE_TABLE);

    private AeroFigures() {}
}
