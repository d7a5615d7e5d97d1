package dragpass.plots;

import dragpass.bias.Signal;
import dragpass.figure.Plot;
import dragpass.plots.FigureKind.Scope;
import dragpass.reduction.Reduction;
import dragpass.session.PassDisplay;
import dragpass.study.Subject;
import dragpass.telemetry.Leg;
import java.util.List;

/** The figures of one pass. */
public final class PassFigures {
    public static final FigureKind RAW = new FigureKind(
            "raw",
            "Raw counts",
            Scope.PASS,
            subject -> RawPlots.accelerometer(
                    subject, subject.session().views().display().raw() != PassDisplay.Raw.ACCELERATION));
    public static final FigureKind RATES = new FigureKind("rates", "Body rates", Scope.PASS, RawPlots::rates);
    public static final FigureKind WIND = new FigureKind("wind", "Wind direction", Scope.PASS, RawPlots::wind);
    public static final FigureKind CORRECTIONS =
            new FigureKind("corrections", "Corrections", Scope.PASS, RawPlots::corrections);
    public static final FigureKind ARCHIVE_RATIO =
            new FigureKind("archive-ratio", "Ratio to the archive", Scope.PASS, ArchiveComparison::ratio);
    public static final FigureKind NAVIGATION = new FigureKind(
            "pass-navigation", "Periapsis against navigation", Scope.PASS, ArchiveComparison::navigation);
    static final FigureKind ARCHIVE_LEVELS =
            new FigureKind("archive-levels", "Levels against the archive", Scope.PASS, ArchiveComparison::levels);
    public static final FigureKind BIAS = new FigureKind("bias", "Bias", Scope.PASS, BiasPlot::of);
    public static final FigureKind DENSITY = new FigureKind("density", "Density", Scope.PASS, DensityPlot::of);
    public static final FigureKind ALTITUDE =
            new FigureKind("altitude", "Altitude profile", Scope.PASS, AltitudePlot::of);
    public static final FigureKind DENSITY_SENSITIVITY =
            new FigureKind("density-sensitivity", "Sensitivity of density", Scope.PASS, SensitivityPlots::density);
    public static final FigureKind SCALE_HEIGHT_SENSITIVITY = new FigureKind(
            "scale-height-sensitivity", "Sensitivity of scale height", Scope.PASS, SensitivityPlots::scaleHeight);

    public static final List<FigureKind> ALL = List.of(
            RAW,
            RATES,
            WIND,
            CORRECTIONS,
            ARCHIVE_RATIO,
            NAVIGATION,
            BIAS,
            DENSITY,
            ALTITUDE,
            DENSITY_SENSITIVITY,
            SCALE_HEIGHT_SENSITIVITY);

    private PassFigures() {}

    /** The figure that the top view shows for a choice. */
    public static FigureKind of(PassDisplay.Raw raw) {
        return switch (raw) {
            case COUNTS, ACCELERATION -> RAW;
            case RATES -> RATES;
            case WIND -> WIND;
            case CORRECTIONS -> CORRECTIONS;
            case ARCHIVE_RATIO -> ARCHIVE_RATIO;
            case NAVIGATION -> NAVIGATION;
        };
    }

    /** The leg whose bias window or fit range has this drag handle. */
    public static Leg legOf(String handle) {
        return Leg.valueOf(handle);
    }

    static String handle(Leg leg) {
        return leg.name();
    }

    /** The channel that the analyst asked for, or else the one that carries most of the drag. */
    static int channel(Subject subject) {
        List<Signal.Channel> channels = subject.reduction().signal().channels();
        Integer chosen = subject.session().views().display().axis();
        if (chosen != null && chosen < channels.size()) {
            return chosen;
        }
        int periapsis = subject.reduction().track().timeS().nearestIndex(0);
        int best = subject.reduction().signal().mainChannel();
        for (int channel = 0; channel < channels.size(); channel++) {
            best = Math.abs(channels.get(channel).dragWeight().get(periapsis))
                            > Math.abs(channels.get(best).dragWeight().get(periapsis))
                    ? channel
                    : best;
        }
        return best;
    }

    static Plot message(Reduction reduction, String what, String why) {
        return Plot.message(Axes.caption(reduction, what, List.of(why)));
    }
}
