package dragpass.browsing;

import dragpass.api.Internal;
import dragpass.controls.Bench;
import dragpass.controls.NumberField;
import dragpass.numeric.Digits;
import dragpass.session.MapDisplay;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.scene.Node;

/** The altitude that the map and the sections share. */
@Internal
public final class AltitudeField {
    private static final double STEP_KM = 1;

    private final NumberField field;
    private double inUseKm = Double.NaN;

    public AltitudeField(Bench bench, String id) {
        Consumer<UnaryOperator<MapDisplay>> change =
                edit -> Options.view(bench.desk(), display -> display.withMap(edit));
        field = Options.number(
                bench,
                id,
                "The altitude of the map and of the field's figures. Empty for automatic; Up and Down change it",
                1,
                session -> session.views().campaign().map().referenceKm(),
                typed -> change.accept(map -> map.withReferenceKm(Options.orAutomatic(typed))));
        field.onStep(steps -> bench.attempt(() -> change.accept(
                map -> map.withReferenceKm(Objects.requireNonNullElse(map.referenceKm(), inUseKm) + steps * STEP_KM))));
    }

    public Node node() {
        return field;
    }

    /** Shown while the field is empty. */
    public void showInUse(double altitudeKm) {
        inUseKm = altitudeKm;
        field.setPromptText(Digits.fixed(altitudeKm, 0));
    }
}
