package dragpass.inspector;

import dragpass.reduction.Flag;
import dragpass.study.Quantity;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javafx.scene.layout.VBox;

/** The numbers of a pass, its flags, and why any number is missing. */
final class ResultsSection extends VBox {
    private final ResultGrid grid = new ResultGrid();
    private final Remarks remarks = new Remarks();

    ResultsSection() {
        Predicate<Inspection> always = inspection -> inspection.outcome().isPresent();
        Predicate<Inspection> reduced = inspection -> inspection.reduction().isPresent();
        Predicate<Inspection> raw = inspection -> inspection
                .reduction()
                .filter(reduction -> reduction.pass() instanceof RawPass)
                .isPresent();
        Predicate<Inspection> archived = reduced.and(raw.negate());
        grid.heading("At periapsis", always);
        grid.row("Density", Quantity.DENSITY, always);
        grid.row("Scale height", Quantity.SCALE_HEIGHT, always);
        grid.row("Temperature", Quantity.TEMPERATURE, reduced);
        grid.heading("Four-parameter model", reduced);
        grid.row("Density", Quantity.GRADIENT_FIT_DENSITY, reduced);
        grid.row("Scale height", Quantity.GRADIENT_FIT_SCALE_HEIGHT, reduced);
        grid.heading("Bias", reduced);
        grid.row("At time 0", Quantity.BIAS, raw);
        grid.row("Rate", Quantity.BIAS_RATE, raw);
        grid.row("Noise", Quantity.NOISE, raw);
        grid.row("At time 0", Quantity.RESIDUAL_BIAS, archived);
        grid.row("Noise", Quantity.WING_NOISE, archived);
        grid.heading("Loads", reduced);
        grid.row("Peak density", Quantity.MAX_DENSITY, reduced);
        grid.row("Drag ΔV", Quantity.DELTA_V, reduced);
        grid.row("Pressure", Quantity.DYNAMIC_PRESSURE, reduced);
        grid.row("Heat flux", Quantity.HEAT_FLUX, reduced);
        getChildren().addAll(grid, remarks);
    }

    void show(Inspection inspection) {
        grid.show(inspection);
        List<Remarks.Remark> lines = new ArrayList<>();
        if (!inspection.failure().isEmpty()) {
            lines.add(new Remarks.Remark(inspection.failure(), 3));
        }
        inspection.reduction().ifPresent(reduction -> {
            // The rest are shown beside the windows, or said better by the remarks.
            reduction.result().flags().stream()
                    .filter(flag ->
                            !WindowsSection.FLAGS.contains(flag) && flag != Flag.NO_FIT && flag != Flag.MAPPING_BOUND)
                    .forEach(flag -> lines.add(new Remarks.Remark(flag.meaning(), flag.urgency())));
            reduction.result().remarks().forEach(remark -> lines.add(new Remarks.Remark(remark + ".", 0)));
            if (reduction.pass() instanceof ProfilePass profile) {
                lines.add(new Remarks.Remark("Altitudes are the archive's: " + profile.altitudeDatum() + ".", 0));
            }
        });
        remarks.show(lines);
    }
}
