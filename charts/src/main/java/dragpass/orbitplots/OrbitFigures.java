package dragpass.orbitplots;

import dragpass.plots.FigureKind;
import java.util.List;

public final class OrbitFigures {
    public static final List<FigureKind> ALL = List.of();

    private OrbitFigures() {}
}
