package dragpass.fieldplots;

import dragpass.api.Internal;
import dragpass.figure.Figure;
import dragpass.plots.FigureKind;
import dragpass.plots.ListedPasses;
import dragpass.study.Subject;
import java.util.List;
import java.util.function.Function;

/** The sections of the field. Each keeps to the range of passes that the session has in view. */
@Internal
public final class FieldFigures {
    public static final FigureKind SECTION = kind("section", "Latitude and altitude", Sections::section);
    public static final FigureKind LATITUDE_CUT = kind("latitude-cut", "Along one altitude", Sections::cut);
    public static final FigureKind LONGITUDE_TIME =
            kind("longitude-time", "Longitude and time", Histories::longitudeTime);
    public static final FigureKind LATITUDE_TIME = kind("latitude-time", "Latitude and time", Histories::latitudeTime);
    public static final FigureKind LATITUDE_LOCAL_TIME =
            kind("latitude-local-time", "Latitude and local time", Histories::localTime);
    public static final FigureKind LATITUDE_SEASON = kind("latitude-season", "Latitude and season", Histories::season);

    public static final List<FigureKind> ALL =
            List.of(SECTION, LATITUDE_CUT, LONGITUDE_TIME, LATITUDE_TIME, LATITUDE_LOCAL_TIME, LATITUDE_SEASON);

    private FieldFigures() {}

    private static FigureKind kind(String name, String title, Function<Subject, Figure> content) {
        return new FigureKind(name, title, FigureKind.Scope.CAMPAIGN, subject -> ListedPasses.made(subject, content));
    }
}
