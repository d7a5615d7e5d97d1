package dragpass.energyplots;

import dragpass.plots.FigureKind;
import java.util.List;

public final class EnergyFigures {
    public static final List<FigureKind> ALL = List.of();

    private EnergyFigures() {}
}
