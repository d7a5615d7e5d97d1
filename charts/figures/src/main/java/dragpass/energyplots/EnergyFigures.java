package dragpass.energyplots;

import dragpass.figure.Figure;
import dragpass.orbitplots.OrbitFigures;
import dragpass.plots.FigureKind;
import java.util.List;
import java.util.function.Function;

/** The figures of Mazarico's aerobraking paper. */
public final class EnergyFigures {
    public static final FigureKind LOSS =
            OrbitFigures.marked("energy-loss", "Energy loss of this pass", FigureKind.Scope.PASS, LossPlot::of);
    public static final FigureKind DENSITY =
            across("energy-density", "Density from energy loss", BalancePlots::density);
    public static final FigureKind RATIO = across("energy-ratio", "Density ratio", BalancePlots::ratio);
    public static final FigureKind RATIO_BY_HEIGHT =
            across("energy-ratio-scale-height", "Ratio by scale height", BalancePlots::ratioByScaleHeight);
    public static final FigureKind SCALE_HEIGHT =
            across("effective-scale-height", "Effective scale height", BalancePlots::scaleHeights);
    public static final FigureKind UNCERTAINTY =
            across("energy-uncertainty", "Relative uncertainty", BalancePlots::uncertainty);
    public static final FigureKind COMPARISON =
            across("scale-height-comparison", "Scale heights compared", BalancePlots::comparison);

    public static final List<FigureKind> ALL =
            List.of(LOSS, DENSITY, RATIO, RATIO_BY_HEIGHT, SCALE_HEIGHT, UNCERTAINTY, COMPARISON);

    private EnergyFigures() {}

    private static FigureKind across(String name, String title, Function<BalancePlots, Figure> plot) {
        return OrbitFigures.marked(
                name,
                title,
                FigureKind.Scope.PASS_IN_CAMPAIGN,
                subject -> plot.apply(new BalancePlots(subject, title)));
    }
}
