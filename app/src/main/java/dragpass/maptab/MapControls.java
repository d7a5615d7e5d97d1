package dragpass.maptab;

import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.NumberField;
import dragpass.desk.Desk;
import dragpass.maps.MapRange;
import dragpass.numeric.Digits;
import dragpass.session.DensityUnit;
import dragpass.session.MapDisplay;
import dragpass.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;

/** The choices of what the map shows. */
final class MapControls {
    private static final double REFERENCE_STEP_KM = 1;

    private final Desk desk;
    private final List<Node> nodes = new ArrayList<>();
    private final NumberField reference;
    private double referenceKm = Double.NaN;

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
        if (hasTracks) {
            nodes.add(Options.named(
                    "Colour",
                    choice(
                            "map-colouring",
                            "What the colours stand for",
                            List.of(MapDisplay.Colouring.values()),
                            MapControls::label,
                            MapDisplay::colouring,
                            MapDisplay::withColouring),
                    ""));
        }
        reference = Options.number(
                bench,
                "map-reference",
                "The altitude that densities are carried to. Empty for automatic; Up and Down change it",
                1,
                session -> map(session).referenceKm(),
                typed -> change(map -> map.withReferenceKm(Options.orAutomatic(typed))));
        reference.onStep(steps -> bench.attempt(() -> change(map -> map.withReferenceKm(
                Objects.requireNonNullElse(map.referenceKm(), referenceKm) + steps * REFERENCE_STEP_KM))));
        nodes.add(Options.named("Altitude", reference, "km"));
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
    }

    Node[] nodes() {
        return nodes.toArray(Node[]::new);
    }

    void show(MapRange range) {
        referenceKm = range.referenceKm();
        reference.setPromptText(Digits.fixed(referenceKm, 0));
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
        return map(session).colouring() == MapDisplay.Colouring.DENSITY
                ? session.views().densityUnit()
                : DensityUnit.KG_KM3;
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

    private static String label(MapDisplay.Colouring colouring) {
        return switch (colouring) {
            case DENSITY -> "Density";
            case RATIO -> "Ratio to model";
            case VARIABILITY -> "Variability";
        };
    }
}
