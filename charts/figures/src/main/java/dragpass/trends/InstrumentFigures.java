package dragpass.trends;

import dragpass.api.Internal;
import dragpass.figure.Figure;
import dragpass.plots.FigureKind;
import java.util.List;
import java.util.function.Function;

/** The figures of the accelerometer's calibration. */
@Internal
public final class InstrumentFigures {
    public static final List<FigureKind> ALL = List.of(
            kind("bias-curve", "Shared bias curve", InstrumentPlots::stack),
            kind("allan-deviation", "Allan deviation", InstrumentPlots::allan),
            kind("thrust", "Thrust fit", InstrumentPlots::thrust),
            kind("bias-history", "Bias and noise through the mission", InstrumentPlots::history));

    private InstrumentFigures() {}

    private static FigureKind kind(String name, String title, Function<InstrumentPlots, Figure> plot) {
        return new FigureKind(
                name, title, FigureKind.Scope.CAMPAIGN, subject -> plot.apply(new InstrumentPlots(subject)));
    }
}
