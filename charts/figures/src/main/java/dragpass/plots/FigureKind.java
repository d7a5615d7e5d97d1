package dragpass.plots;

import dragpass.figure.Axis;
import dragpass.figure.Caption;
import dragpass.figure.Figure;
import dragpass.figure.Plot;
import dragpass.figure.TrackMap;
import dragpass.figure.Zoom;
import dragpass.files.InputException;
import dragpass.session.DensityUnit;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * One of the figures that the window shows and the command line exports.
 *
 * @param name as the command line and session files have it
 */
public record FigureKind(String name, String title, Scope scope, Function<Subject, Figure> content) {
    /** Every plot against time from periapsis shares this zoom. */
    public static final String TIME_ZOOM = "time";

    /** What a figure is drawn from. */
    public enum Scope {
        /** The selected pass alone. */
        PASS,
        /** The selected pass among the others. */
        PASS_IN_CAMPAIGN,
        CAMPAIGN
    }

    /** The figure with the session's zoom and unit of density, or a message if the data cannot give it. */
    public Figure figure(Subject subject) {
        try {
            Figure made = content.apply(subject);
            Figure whole = scope == Scope.CAMPAIGN ? ListedPasses.thinned(subject, made) : made;
            Views views = subject.session().views();
            Zoom zoom = new Zoom(
                    views.zooms().get(zoomKey(whole, true)), views.zooms().get(zoomKey(whole, false)));
            return DensityAxes.in(views.densityUnit(), whole.zoomed(zoom));
        } catch (InputException unavailable) {
            return Plot.message(
                    new Caption(title, List.of(String.valueOf(unavailable.getMessage())), subject.simulated()));
        }
    }

    /** The views after the user has zoomed this figure as it is shown. */
    public Views zoom(Views views, Figure shown, Zoom zoom) {
        Zoom stored = shown instanceof Plot plot
                ? new Zoom(
                        DensityAxes.in(DensityUnit.KG_KM3, plot.x(), zoom.x()),
                        DensityAxes.in(DensityUnit.KG_KM3, plot.y(), zoom.y()))
                : zoom;
        return views.withZoom(zoomKey(shown, true), stored.x()).withZoom(zoomKey(shown, false), stored.y());
    }

    /** The views without this figure's own zooms; the shared time zoom stays. */
    public Views unzoom(Views views) {
        Views cleared = views;
        for (String key : views.zooms().keySet()) {
            cleared = key.startsWith(name + " ") ? cleared.withZoom(key, null) : cleared;
        }
        return cleared;
    }

    /** The key holds the axis's label, so that a zoom never outlives a change of quantity. One of density follows its unit. */
    private String zoomKey(Figure figure, boolean horizontal) {
        if (figure instanceof Plot plot) {
            Axis axis = DensityAxes.in(DensityUnit.KG_KM3, horizontal ? plot.x() : plot.y());
            return axis.label().equals(Axes.TIME.label())
                    ? TIME_ZOOM
                    : name + (horizontal ? " x " : " y ") + axis.label();
        }
        return name
                + (horizontal ? " x " : " y ")
                + ((TrackMap) figure).projection().name().toLowerCase(Locale.ROOT);
    }
}
