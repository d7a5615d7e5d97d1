package dragpass.campaigntab;

import dragpass.browsing.Options;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.NumberField;
import dragpass.desk.Desk;
import dragpass.numeric.Range;
import dragpass.session.Corridor;
import dragpass.session.DensityUnit;
import dragpass.study.ResultUnit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The controls that set the corridor. They supply no limit themselves: a new corridor waits until both are typed. */
final class CorridorChooser {
    private static final String OWN = "Own limits";
    private static final String DECLARED = "The campaign's, by date";

    private final Desk desk;

    private final NumberField low;
    private final NumberField high;
    private final ComboBox<Corridor.Measure> measure =
            new ComboBox<>(FXCollections.observableArrayList(Corridor.Measure.values()));
    private Optional<Corridor> inForce = Optional.empty();
    private double lowLimit = Double.NaN;
    private double highLimit = Double.NaN;

    CorridorChooser(Bench bench) {
        desk = bench.desk();

        low = new NumberField(bench, "The lower limit", 9, typed -> type(unit().toKgKm3(typed), true));
        low.setId("corridor-low");
        high = new NumberField(bench, "The upper limit", 9, typed -> type(unit().toKgKm3(typed), false));
        high.setId("corridor-high");
        measure.setId("corridor-measure");
        measure.setAccessibleText("What the corridor limits");
        measure.setValue(Corridor.Measure.DENSITY);
        desk.follow(session -> session.views().densityUnit(), unit -> {
            Controls.labelOptions(
                    measure,
                    each -> each == Corridor.Measure.DENSITY
                            ? unit.symbol() + " of density"
                            : ResultUnit.W_CM2.symbol() + " of heat flux");
            showLimits(lowLimit, highLimit);
        });
        measure.valueProperty().addListener((property, before, now) -> showLimits());
    }

    Node limits() {
        HBox limits = Options.named("From", low, "to");
        limits.getChildren().addAll(high, measure);
        return limits;
    }

    void show(Optional<Corridor> corridor) {
        if (!corridor.equals(inForce)) {
            inForce = corridor;
            // Without a corridor, the plot and the forecast are of density.
            measure.setValue(corridor.map(Corridor::measure).orElse(Corridor.Measure.DENSITY));
            showLimits();
        }
    }

    /** Limits never outlive a change of unit. */
    private void showLimits() {
        Optional<Range> limits =
                inForce.filter(each -> each.measure() == measure.getValue()).map(Corridor::limits);
        showLimits(
                limits.map(Range::from).orElse(Double.NaN),
                limits.map(Range::to).orElse(Double.NaN));
    }

    private void showLimits(double from, double to) {
        lowLimit = from;
        highLimit = to;
        low.show(unit().of(from));
        high.show(unit().of(to));
    }

    /** That of the fields. A heat flux is kept as it is typed, as a density in kg/km³ is. */
    private DensityUnit unit() {
        return measure.getValue() == Corridor.Measure.DENSITY
                ? desk.session().views().densityUnit()
                : DensityUnit.KG_KM3;
    }

    private void type(double typed, boolean isLow) {
        if (!(typed > 0 && Double.isFinite(typed))) {
            throw new IllegalArgumentException("a corridor needs both limits, above zero");
        }
        double from = isLow ? typed : lowLimit;
        double to = isLow ? highLimit : typed;
        if (from < to) {
            showLimits(from, to);
            choose(new Corridor(measure.getValue(), new Range(from, to)));
        } else {
            showLimits(isLow ? typed : Double.NaN, isLow ? Double.NaN : typed);
            desk.say(
                    "Now type the " + (isLow ? "upper" : "lower") + " limit. Until then the corridor stays as it was.");
        }
    }

    Node presets() {
        Map<String, Corridor> presets = new LinkedHashMap<>();
        Arrays.stream(Corridor.Preset.values()).forEach(preset -> presets.put(preset.label(), preset.corridor()));
        Function<String, String> label = name -> name.equals(DECLARED)
                        && desk.workbook().dataset().extras().phases().isEmpty()
                ? "No corridor"
                : name;
        ComboBox<String> box = Controls.choice(
                desk,
                Stream.of(Stream.of(DECLARED), presets.keySet().stream(), Stream.of(OWN))
                        .flatMap(each -> each)
                        .toList(),
                label,
                session -> Optional.ofNullable(session.campaign().corridor())
                        .map(chosen ->
                                chosen.preset().map(Corridor.Preset::label).orElse(OWN))
                        .orElse(DECLARED),
                name -> {
                    if (name.equals(OWN)) {
                        desk.say("Type the limits.");
                        low.requestFocus();
                    } else {
                        choose(presets.get(name));
                    }
                });
        box.setId("corridor-preset");
        desk.followData(() -> Controls.labelOptions(box, label));
        box.setAccessibleText("The corridor");
        return box;
    }

    private void choose(@Nullable Corridor chosen) {
        Boards.edit(desk, "Change the corridor", choices -> choices.withCorridor(chosen));
    }
}
