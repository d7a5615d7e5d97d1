package dragpass.catalogue;

import dragpass.energyplots.EnergyFigures;
import dragpass.exosphereplots.ExosphereFigures;
import dragpass.maps.MapFigures;
import dragpass.orbitplots.OrbitFigures;
import dragpass.plots.FigureKind;
import dragpass.plots.PassFigures;
import dragpass.trends.CampaignFigures;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every figure that there is. */
public final class Catalogue {
    public static final List<FigureKind> ALL = Stream.of(
                    PassFigures.ALL,
                    MapFigures.ALL,
                    CampaignFigures.ALL,
                    EnergyFigures.ALL,
                    OrbitFigures.ALL,
                    ExosphereFigures.ALL)
            .flatMap(List::stream)
            .toList();

    private Catalogue() {}

    public static Optional<FigureKind> named(String name) {
        return ALL.stream().filter(kind -> kind.name().equalsIgnoreCase(name)).findFirst();
    }
}
