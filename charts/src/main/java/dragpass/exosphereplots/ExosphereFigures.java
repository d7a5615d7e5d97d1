package dragpass.exosphereplots;

import dragpass.plots.FigureKind;
import java.util.List;

public final class ExosphereFigures {
    public static final List<FigureKind> ALL = List.of();

    private ExosphereFigures() {}
}
