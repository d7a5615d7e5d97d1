package dragpass.importing;

import dragpass.archive.RawChoices;
import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.input.ImportChoices;
import dragpass.mars.Frame;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The spacecraft's mass and, for an archive's raw passes, the conventions. */
final class RawPane extends VBox {
    private final TextField mass;
    private final TextField area;
    private final ComboBox<Optional<RawChoices.Order>> order;
    private final ComboBox<Optional<RawChoices.Direction>> direction;
    private final ComboBox<Optional<Frame>> attitudeFrame;
    private final ComboBox<Optional<Frame>> elementsFrame;
    private final ComboBox<Optional<RawChoices.Sign>> ramSign;
    private final CheckBox reversed = new CheckBox("The accelerometer's sign is reversed");
    private final CheckBox ignoreAttitude = new CheckBox("Ignore the attitude");
    private final CheckBox profilesOnly = new CheckBox("Read the archive's profiles, not its raw passes");

    RawPane(ImportChoices choices, @Nullable List<String> findings) {
        super(6);
        RawChoices raw = choices.raw();
        mass = Picker.number("Mass in kilograms", raw.massKg());
        mass.setId("import-mass");
        area = Picker.number("Reference area in square metres", raw.areaM2());
        order = Picker.convention("Quaternion order", "The order", RawChoices.Order.values(), raw.order());
        direction = Picker.convention(
                "Quaternion direction", "The direction", RawChoices.Direction.values(), raw.direction());
        attitudeFrame = Picker.convention("Quaternion frame", "The frame", Frame.values(), raw.attitudeFrame());
        elementsFrame = Picker.convention("Frame of the elements", "The frame", Frame.values(), raw.elementsFrame());
        ramSign = Picker.convention("Sign of the ram axis", "The sign", RawChoices.Sign.values(), raw.ramSign());
        reversed.setSelected(raw.reversed());
        ignoreAttitude.setSelected(raw.ignoreAttitude());
        profilesOnly.setSelected(choices.profilesOnly());
        Form form = new Form();
        form.row("Mass", mass, new Label("kg, for every pass; empty to take it from the files"));
        getChildren().add(form);
        if (findings != null) {
            form.row("Reference area", area, new Label("m²; empty for the built-in one"));
            form.row("Quaternions", order, direction, attitudeFrame, ignoreAttitude);
            form.row("Orbital elements", elementsFrame);
            form.row("Ram axis", ramSign, reversed);
            form.wide(profilesOnly);
            if (!findings.isEmpty()) {
                form.heading("As it is read now");
                findings.forEach(finding -> getChildren().add(Controls.paragraph(finding)));
            }
        }
    }

    Node first() {
        return mass;
    }

    RawChoices choices() {
        return new RawChoices(
                Picker.typed(mass),
                Picker.typed(area),
                order.getValue().orElse(null),
                direction.getValue().orElse(null),
                attitudeFrame.getValue().orElse(null),
                elementsFrame.getValue().orElse(null),
                ramSign.getValue().orElse(null),
                reversed.isSelected(),
                ignoreAttitude.isSelected());
    }

    boolean profilesOnly() {
        return profilesOnly.isSelected();
    }
}
