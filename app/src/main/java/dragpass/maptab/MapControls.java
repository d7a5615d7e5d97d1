package dragpass.maptab;

import dragpass.browsing.AltitudeField;
import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.NumberField;
import dragpass.desk.Desk;
import dragpass.maps.MapRange;
import dragpass.session.DensityUnit;
import dragpass.session.MapDisplay;
import dragpass.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;

/** The choices of what the map shows. */
final class MapControls {

    private final Desk desk;
    private final List<Node> nodes = new ArrayList<>();
    private final AltitudeField altitude;

    MapControls(Bench bench, boolean hasTracks) {
        desk = bench.desk();
        nodes.add(choice(
                "map-projection",
                "The part of the planet in view",
                List.of(MapDisplay.View.values()),
                MapControls::label,
                MapDisplay::view,
                MapDisplay::withView));
        nodes.add(choice(
                "map-rim",
                "What runs round the rim, or along the foot of a flat map",
                List.of(false, true),
                local -> local ? "Local time" : "East longitude",
                MapDisplay::localTime,
                MapDisplay::withLocalTime));
        nodes.add(choice(
                "map-colouring",
                "What the colours stand for",
                Look.offered(hasTracks),
                Look::label,
                Look::of,
                (map, look) -> look.applied(map)));
        altitude = new AltitudeField(bench, "map-reference");
        nodes.add(Options.named("Altitude", altitude.node(), "km"));
        NumberField limit = Options.number(
                bench,
                "map-limit",
                "The top of the colour bar, in its unit. Empty for automatic",
                12,
                session -> Optional.ofNullable(map(session).colourLimit())
                        .map(limitUnit(session)::of)
                        .orElse(null),
                typed -> change(map -> map.withColourLimit(
                        Options.orAutomatic(limitUnit(desk.session()).toKgKm3(typed)))));
        limit.setPromptText("auto");
        nodes.add(Options.named("Colour limit", limit, ""));
        if (hasTracks) {
            nodes.add(Controls.check(
                    desk,
                    "Vortex edge",
                    session -> map(session).edges(),
                    shown -> change(map -> map.withEdges(shown))));
        }
        CheckBox steady = Controls.check(
                desk, "Hold still", session -> map(session).steady(), held -> change(map -> map.withSteady(held)));
        steady.setId("map-steady");
        steady.setTooltip(
                new Tooltip("Keep one rim, altitude and colour bar for the whole campaign. Playback turns this on"));
        nodes.add(steady);
    }

    Node[] nodes() {
        return nodes.toArray(Node[]::new);
    }

    void show(MapRange range) {
        altitude.showInUse(range.referenceKm());
    }

    private <T> Node choice(
            String id,
            String purpose,
            List<T> options,
            Function<T, String> label,
            Function<MapDisplay, T> read,
            BiFunction<MapDisplay, T, MapDisplay> write) {
        ComboBox<T> box = Controls.choice(
                desk,
                options,
                label,
                session -> read.apply(map(session)),
                value -> change(map -> write.apply(map, value)));
        box.setId(id);
        box.setAccessibleText(purpose);
        box.setTooltip(new Tooltip(purpose));
        return box;
    }

    /** A limit of anything but density is kept as it is typed, as one in kg/km³ is. */
    private static DensityUnit limitUnit(Session session) {
        return Look.of(map(session)).isDensity() ? session.views().densityUnit() : DensityUnit.KG_KM3;
    }

    private static MapDisplay map(Session session) {
        return session.views().campaign().map();
    }

    private void change(UnaryOperator<MapDisplay> change) {
        Options.view(desk, display -> display.withMap(change));
    }

    private static String label(MapDisplay.View view) {
        return switch (view) {
            case AUTOMATIC -> "Automatic view";
            case NORTH -> "North pole";
            case SOUTH -> "South pole";
            case LATITUDE_LONGITUDE -> "Latitude-longitude";
        };
    }
}
