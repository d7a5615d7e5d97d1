package dragpass.rippleplots;

import dragpass.api.Internal;
import dragpass.plots.FigureKind;
import dragpass.plots.ListedPasses;
import java.util.List;

/** The ripples of the selected pass, and what those of many passes say of the vortex. */
@Internal
public final class RippleFigures {
    public static final FigureKind RIPPLES =
            new FigureKind("ripples", "Ripples along the track", FigureKind.Scope.PASS, RipplePlots::perturbation);
    public static final FigureKind SPECTRUM =
            new FigureKind("ripple-spectrum", "Their spectrum", FigureKind.Scope.PASS, RipplePlots::spectrum);
    public static final FigureKind ROUGHNESS = new FigureKind(
            "vortex-roughness", "Roughness by latitude", FigureKind.Scope.PASS_IN_CAMPAIGN, VortexPlots::roughness);
    public static final FigureKind BOUNDARY = new FigureKind(
            "vortex-boundary",
            "Vortex boundary",
            FigureKind.Scope.CAMPAIGN,
            subject -> ListedPasses.made(subject, VortexPlots::boundary));
    public static final List<FigureKind> ALL = List.of(RIPPLES, SPECTRUM, ROUGHNESS, BOUNDARY);

    private RippleFigures() {}
}
