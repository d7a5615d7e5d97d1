package dragpass.maps;

import dragpass.plots.FigureKind;
import dragpass.plots.FigureKind.Scope;
import java.util.List;

/** The maps. */
public final class MapFigures {
    public static final FigureKind NEIGHBOURS =
            new FigureKind("polar", "Polar map", Scope.PASS_IN_CAMPAIGN, NeighbourMap::of);

    public static final List<FigureKind> ALL = List.of(NEIGHBOURS);

    private MapFigures() {}
}
