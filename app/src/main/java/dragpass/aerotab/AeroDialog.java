package dragpass.aerotab;

import dragpass.aero.BuiltIn;
import dragpass.aero.CoefficientTable;
import dragpass.aero.Directions;
import dragpass.aero.Flow;
import dragpass.aero.Specimen;
import dragpass.api.Internal;
import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.controls.Styles;
import dragpass.desk.Activity;
import dragpass.desk.Desk;
import dragpass.desk.Dialogs;
import dragpass.desk.Jobs;
import dragpass.desk.PassEdits;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Words;
import dragpass.shape.LengthUnit;
import dragpass.spacecraft.AeroTable;
import dragpass.spacecraft.Spacecraft;
import dragpass.telemetry.RawPass;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.value.ChangeListener;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Makes an aerodynamic table from a shape, as {@code dragpass aero} does. It needs no input to be open. */
@Internal
public final class AeroDialog {
    private static final ButtonType WRITE = new ButtonType("Write the table…", ButtonBar.ButtonData.OK_DONE);

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final Dialogs dialogs;
    private final Jobs jobs;
    private final Optional<Desk> desk;
    private final Optional<Spacecraft> flown;
    private final ComboBox<LengthUnit> unit = new ComboBox<>(FXCollections.observableArrayList(LengthUnit.values()));
    private final CheckBox use = new CheckBox("Use it for all passes");
    private final Label about = label("shape", "muted");
    private final Label readout = label("readout");
    private final Label message = label("message", "caution");
    private final WindView view;
    private final AeroForm options;
    private @Nullable Path file;
    private @Nullable Specimen specimen;
    private String trouble = "Choose a shape: STL, OBJ, a CSV list of boxes and plates, or a built-in one.";
    private boolean writing;

    private AeroDialog(Window owner, Dialogs dialogs, Jobs jobs, Optional<Desk> desk) {
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.desk = desk;
        flown = desk.flatMap(open -> open.workbook().dataset().pass(open.pass()))
                .filter(RawPass.class::isInstance)
                .map(pass -> ((RawPass) pass).spacecraft());
        Form form = shapeForm();
        view = new WindView(this::refresh);
        options = new AeroForm(form, this::refresh);
        options.ramAxis().valueProperty().addListener((property, before, now) -> view.face(now));
        use.setId("aero-use");
        Controls.show(use, flown.isPresent());
        form.wide(use);
        form.setMinWidth(330);
        VBox picture = new VBox(6, view, readout);
        picture.setMaxWidth(view.getWidth());
        readout.setMinHeight(36);
        message.setMinHeight(72);
        message.setPrefWidth(720);
        VBox content = new VBox(6, new HBox(12, form, picture), message, progressBar());
        Styles.adopt(dialog, owner, "Make an aerodynamic table");
        content.setStyle("-fx-padding: 12 12 0 12");
        dialog.getDialogPane().setStyle("-fx-max-width: 800");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().addAll(WRITE, ButtonType.CLOSE);
        dialog.getDialogPane().lookupButton(WRITE).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            write();
        });
        flown.ifPresent(craft -> options.suit(
                craft.method(),
                craft.ramAxis(),
                Objects.requireNonNullElse(
                        desk.orElseThrow().session().settings().vehicle().areaM2(), craft.referenceAreaM2())));
        refresh();
    }

    public static void show(Window owner, Dialogs dialogs, Jobs jobs, Optional<Desk> desk) {
        new AeroDialog(owner, dialogs, jobs, desk).dialog.show();
    }

    private static Label label(String id, String... styles) {
        Label label = Controls.paragraph("", styles);
        label.setId("aero-" + id);
        return label;
    }

    private Form shapeForm() {
        MenuButton builtIn = new MenuButton("Built-in");
        builtIn.setId("aero-built-in");
        for (BuiltIn craft : BuiltIn.values()) {
            builtIn.getItems().add(Controls.item(craft.label(), () -> choose(craft)));
        }
        unit.setId("aero-unit");
        Controls.labelOptions(unit, LengthUnit::plural);
        unit.setValue(LengthUnit.M);
        unit.valueProperty()
                .addListener(
                        (property, before, now) -> Optional.ofNullable(file).ifPresent(this::read));
        Form form = new Form();
        form.heading("Shape, in body axes");
        form.row(
                "From",
                Controls.button(
                        "A file…",
                        "STL, OBJ, or a CSV list of boxes and plates",
                        () -> dialogs.chooseFile("Choose a shape").ifPresent(this::read)),
                builtIn);
        form.row("File's unit", unit);
        about.setMinHeight(36);
        form.wide(about);
        return form;
    }

    /** Closing the dialog stops the work. */
    private Node progressBar() {
        ProgressBar bar = new ProgressBar();
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setVisible(false);
        ChangeListener<Optional<Activity>> follow = (property, before, now) -> {
            bar.setVisible(now.isPresent());
            bar.setProgress(now.map(Activity::fraction).orElse(0.0));
            if (now.isEmpty() && writing) {
                writing = false;
                refresh();
            }
        };
        jobs.activityProperty().addListener(follow);
        dialog.setOnHidden(event -> {
            jobs.activityProperty().removeListener(follow);
            if (writing) {
                jobs.cancel();
            }
        });
        return bar;
    }

    private void read(Path chosen) {
        file = chosen;
        LengthUnit chosenUnit = unit.getValue();
        load(() -> Specimen.read(chosen, chosenUnit), () -> {});
    }

    private void choose(BuiltIn craft) {
        file = null;
        load(craft::specimen, () -> {
            if (flown.isEmpty()) {
                options.suit(
                        options.method(),
                        craft.ramAxis(),
                        Objects.requireNonNull(specimen).usualAreaM2());
            }
        });
    }

    private void load(Supplier<Specimen> source, Runnable then) {
        show(null, "Reading the shape…");
        jobs.run(
                "Reading the shape",
                progress -> source.get(),
                read -> {
                    show(read, "");
                    then.run();
                },
                refused -> show(null, String.valueOf(refused.getMessage())));
    }

    private void show(@Nullable Specimen shown, String otherwise) {
        specimen = shown;
        trouble = otherwise;
        about.setText(shown == null ? "" : shown.describe());
        view.show(shown == null ? null : shown.tunnel());
        refresh();
    }

    private void refresh() {
        Node write = dialog.getDialogPane().lookupButton(WRITE);
        write.setDisable(true);
        readout.setText("");
        // A table of the other method, or about another axis, would give wrong densities.
        use.setDisable(flown.filter(craft -> craft.method() == options.method()
                        && (craft.method() == Spacecraft.Method.DRAG
                                || craft.ramAxis() == options.ramAxis().getValue()))
                .isEmpty());
        Specimen shape = specimen;
        if (shape == null) {
            message.setText(trouble);
            return;
        }
        Vector3D wind = view.wind();
        String seen = view.direction() + ": the wind sees "
                + Digits.significant(shape.tunnel().outlineM2(wind), 4) + " m².";
        readout.setText(seen + "\nDrag the picture to turn it.");
        try {
            shape.checkArea(options.areaM2());
            double coefficient = options.directions().measured(shape.tunnel().resistanceM2(wind, options.flow()), wind)
                    / options.areaM2();
            readout.setText(seen + "\nFree-molecular coefficient " + Digits.fixed(coefficient, 3) + ". Drag to turn.");
            message.setText(shape.notices().stream().map(Words::sentence).collect(Collectors.joining("\n")));
            write.setDisable(writing);
        } catch (InputException refused) {
            message.setText(refused.getMessage());
        }
    }

    private void write() {
        Specimen shape = Objects.requireNonNull(specimen);
        Flow flow = options.flow();
        double areaM2 = options.areaM2();
        Directions directions = options.directions();
        boolean adopt = use.isSelected() && !use.isDisabled();
        dialogs.chooseFileToWrite("Write the aerodynamic table", Path.of("aero-from-shape.csv"))
                .ifPresent(target -> {
                    writing = true;
                    refresh();
                    jobs.run(
                            "Making the table",
                            progress -> {
                                shape.checkTarget(target);
                                if (desk.filter(open -> open.workbook().hasRead(target))
                                        .isPresent()) {
                                    throw new InputException(
                                            target, "is in use by the open session; give the table another name");
                                }
                                AeroTable table =
                                        CoefficientTable.of(shape.tunnel(), flow, areaM2, directions, progress);
                                CoefficientTable.write(table, target);
                                return CoefficientTable.describe(table, directions, areaM2);
                            },
                            summary -> {
                                message.setText("Wrote " + target + ". " + summary);
                                if (adopt) {
                                    adopt(target.toAbsolutePath().normalize(), areaM2);
                                }
                            });
                });
    }

    private void adopt(Path table, double areaM2) {
        new PassEdits(desk.orElseThrow())
                .settings(
                        "Aerodynamic table",
                        true,
                        settings -> settings.withVehicle(
                                settings.vehicle().withTable(table).withAreaM2(areaM2)));
    }
}
