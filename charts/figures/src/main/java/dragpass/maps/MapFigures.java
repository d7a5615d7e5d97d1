package dragpass.maps;

import dragpass.plots.FigureKind;
import dragpass.plots.ListedPasses;
import java.util.List;

/** The maps, and the mapping of one pass that lies behind them. */
public final class MapFigures {
    public static final FigureKind POLAR = new FigureKind(
            "polar", "Polar map", FigureKind.Scope.CAMPAIGN, subject -> ListedPasses.made(subject, PassMap::ofRange));
    public static final FigureKind NEIGHBOURS = new FigureKind(
            "neighbours", "Neighbouring tracks", FigureKind.Scope.PASS_IN_CAMPAIGN, PassMap::ofNeighbours);
    public static final FigureKind MAPPING_FIT =
            new FigureKind("mapping-fit", "Density and model", FigureKind.Scope.PASS, MappingPlots::fit);
    public static final FigureKind MAPPING_PROFILE =
            new FigureKind("mapping-profile", "Against altitude", FigureKind.Scope.PASS, MappingPlots::profile);
    public static final FigureKind MAPPED = new FigureKind(
            "mapped", "At the reference altitude", FigureKind.Scope.PASS_IN_CAMPAIGN, MappingPlots::mapped);

    public static final List<FigureKind> ALL = List.of(POLAR, NEIGHBOURS, MAPPING_FIT, MAPPING_PROFILE, MAPPED);

    private MapFigures() {}
}
