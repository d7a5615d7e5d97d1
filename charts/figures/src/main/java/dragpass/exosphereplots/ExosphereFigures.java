package dragpass.exosphereplots;

import dragpass.figure.Figure;
import dragpass.orbitplots.OrbitFigures;
import dragpass.plots.FigureKind;
import java.util.List;
import java.util.function.Function;

/** The figures of Mazarico's exosphere paper and of Lemoine's, for any density series. */
public final class ExosphereFigures {
    public static final FigureKind DENSITY =
            kind("exosphere-density", "Density by date", sheet -> StatePlots.density(sheet, false));
    public static final FigureKind DENSITY_BY_SEASON =
            kind("exosphere-season", "Density by season", sheet -> StatePlots.density(sheet, true));
    public static final FigureKind SCALE_HEIGHT =
            kind("exosphere-scale-height", "Scale height by date", sheet -> StatePlots.scaleHeight(sheet, false));
    public static final FigureKind SCALE_HEIGHT_BY_SEASON = kind(
            "exosphere-scale-height-season", "Scale height by season", sheet -> StatePlots.scaleHeight(sheet, true));
    public static final FigureKind TEMPERATURE =
            kind("exosphere-temperature", "Temperature by date", StatePlots::temperature);
    public static final FigureKind HEATING =
            kind("exosphere-temperature-flux", "Temperature by solar flux", SolarPlots::heating);
    public static final FigureKind FLUX = kind("solar-flux", "Solar flux at Mars", SolarPlots::flux);
    public static final FigureKind RESIDUALS = kind("exosphere-residuals", "Residuals by date", SolarPlots::residuals);
    public static final FigureKind REGRESSION =
            kind("exosphere-regression", "Residuals by solar flux", SolarPlots::regression);
    public static final FigureKind PERIODOGRAM = kind("periodogram", "Lomb periodogram", SolarPlots::periodogram);

    public static final List<FigureKind> ALL = List.of(
            DENSITY,
            DENSITY_BY_SEASON,
            SCALE_HEIGHT,
            SCALE_HEIGHT_BY_SEASON,
            TEMPERATURE,
            HEATING,
            FLUX,
            RESIDUALS,
            REGRESSION,
            PERIODOGRAM);

    private ExosphereFigures() {}

    private static FigureKind kind(String name, String title, Function<Sheet, Figure> plot) {
        return OrbitFigures.marked(
                name, title, FigureKind.Scope.CAMPAIGN, subject -> plot.apply(new Sheet(subject, title)));
    }
}
