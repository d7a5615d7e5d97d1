package dragpass.catalogue;

import dragpass.aeroplots.AeroFigures;
import dragpass.api.Internal;
import dragpass.energyplots.EnergyFigures;
import dragpass.exosphereplots.ExosphereFigures;
import dragpass.fieldplots.FieldFigures;
import dragpass.maps.MapFigures;
import dragpass.orbitplots.OrbitFigures;
import dragpass.plots.FigureKind;
import dragpass.plots.PassFigures;
import dragpass.rippleplots.RippleFigures;
import dragpass.trends.CampaignFigures;
import dragpass.trends.InstrumentFigures;
import java.util.List;
import java.util.Optional;

/** Every figure that there is. */
public final class Catalogue {
    /** Figures that are listed together. */
    @Internal
    public record Group(String title, List<FigureKind> kinds) {}

    @Internal
    public static final List<Group> GROUPS = List.of(
            new Group("One pass", PassFigures.ALL),
            new Group("Coefficients and errors", AeroFigures.ALL),
            new Group("The instrument", InstrumentFigures.ALL),
            new Group("Maps", MapFigures.ALL),
            new Group("Across passes", CampaignFigures.ALL),
            new Group("The field", FieldFigures.ALL),
            new Group("Ripples and the vortex", RippleFigures.ALL),
            new Group("Energy loss", EnergyFigures.ALL),
            new Group("Orbit determination", OrbitFigures.ALL),
            new Group("The exosphere", ExosphereFigures.ALL));

    public static final List<FigureKind> ALL =
            GROUPS.stream().flatMap(group -> group.kinds().stream()).toList();

    private Catalogue() {}

    public static Optional<FigureKind> named(String name) {
        return ALL.stream().filter(kind -> kind.name().equalsIgnoreCase(name)).findFirst();
    }
}
