package dragpass.trends;

import dragpass.api.Internal;
import dragpass.figure.Figure;
import dragpass.plots.FigureKind;
import dragpass.plots.ListedPasses;
import dragpass.session.CampaignDisplay;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

/** The plots across passes. Each keeps to the range of passes that the session has in view. */
public final class CampaignFigures {
    public static final FigureKind TREND =
            kind("trend", "Trend", subject -> TrendPlot.chosen(subject, CampaignDisplay.Trend::upper));
    public static final FigureKind SECOND_TREND =
            kind("second-trend", "Second trend", subject -> TrendPlot.chosen(subject, CampaignDisplay.Trend::lower));

    /** Odyssey paper, Figs. 2, 3, 7 and 12. */
    public static final List<FigureKind> MISSION = overviews(
            Quantity.ALTITUDE,
            Quantity.DENSITY,
            Quantity.LATITUDE,
            Quantity.SCALE_HEIGHT,
            Quantity.LOCAL_TIME,
            Quantity.PERIOD,
            Quantity.LS,
            Quantity.NOISE);

    /** Those that a density series can fill. */
    public static final List<FigureKind> SERIES_MISSION = overviews(
            Quantity.ALTITUDE,
            Quantity.DENSITY,
            Quantity.LATITUDE,
            Quantity.SCALE_HEIGHT,
            Quantity.LOCAL_TIME,
            Quantity.LS);

    public static final FigureKind WAVES = kind("waves", "Wave amplitude", WavePlots::amplitude);
    public static final FigureKind WAVE_PHASE = kind("wave-phase", "Wave phase", WavePlots::phase);
    public static final FigureKind WAVE_FIT =
            new FigureKind("wave-fit", "Fit for one day", FigureKind.Scope.PASS_IN_CAMPAIGN, WavePlots::fit);
    public static final FigureKind PREDICTION = kind("prediction", "Measured over predicted", PredictionPlots::ratios);
    public static final FigureKind PREDICTION_HISTOGRAM =
            kind("prediction-histogram", "Distribution of the ratio", PredictionPlots::histogram);
    public static final FigureKind MULTIPLIER =
            kind("reference-multiplier", "Reference multiplier", PredictionPlots::multiplier);
    public static final FigureKind DELTA_V = kind("delta-v", "Drag ΔV", NavigationPlots::deltaV);
    public static final FigureKind NAVIGATION =
            kind("navigation", "Difference from navigation", NavigationPlots::difference);
    public static final FigureKind NAVIGATION_RATIO =
            kind("navigation-ratio", "Ratio to navigation", NavigationPlots::ratio);
    public static final FigureKind NAVIGATION_DENSITY =
            kind("navigation-density", "Density by each", NavigationPlots::density);
    public static final FigureKind CORRIDOR = kind("corridor", "Corridor", CorridorPlots::levels);
    public static final FigureKind CORRIDOR_ALTITUDE =
            kind("corridor-altitude", "Altitude, inside and outside the corridor", CorridorPlots::altitudes);

    @Internal
    public static final FigureKind COMPARISON =
            kind("comparison", "Difference between two sessions", ComparisonPlot::of);

    public static final List<FigureKind> ALL = Stream.concat(
                    Stream.of(
                            TREND,
                            SECOND_TREND,
                            WAVES,
                            WAVE_PHASE,
                            WAVE_FIT,
                            PREDICTION,
                            PREDICTION_HISTOGRAM,
                            MULTIPLIER,
                            DELTA_V,
                            NAVIGATION,
                            NAVIGATION_RATIO,
                            NAVIGATION_DENSITY,
                            CORRIDOR,
                            CORRIDOR_ALTITUDE,
                            COMPARISON),
                    MISSION.stream())
            .toList();

    private CampaignFigures() {}

    private static List<FigureKind> overviews(Quantity... quantities) {
        return Stream.of(quantities)
                .map(quantity -> kind(
                        "mission-" + quantity.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        quantity.label(),
                        subject -> TrendPlot.overview(subject, quantity)))
                .toList();
    }

    private static FigureKind kind(String name, String title, Function<Subject, Figure> content) {
        return new FigureKind(name, title, FigureKind.Scope.CAMPAIGN, subject -> ListedPasses.made(subject, content));
    }
}
