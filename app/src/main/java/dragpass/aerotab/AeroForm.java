package dragpass.aerotab;

import dragpass.aero.Directions;
import dragpass.aero.Flow;
import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.desk.TypedNumber;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.spacecraft.RamAxis;
import dragpass.spacecraft.Spacecraft.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;

/** The options of {@code dragpass aero}, as controls. Reading one that cannot be right throws an {@link InputException}. */
final class AeroForm {
    private final ComboBox<Method> method = new ComboBox<>(FXCollections.observableArrayList(Method.values()));
    private final ComboBox<RamAxis> ramAxis = new ComboBox<>(FXCollections.observableArrayList(RamAxis.values()));
    private final TextField area;
    private final TextField speed;
    private final TextField gas;
    private final TextField molecularMass;
    private final TextField wall;
    private final TextField specular;

    AeroForm(Form form, Runnable changed) {
        form.heading("Table");
        Controls.labelOptions(method, each -> each == Method.DRAG ? "Drag, every direction" : "Axial force");
        Controls.labelOptions(ramAxis, RamAxis::label);
        method.setId("aero-method");
        method.setValue(Method.DRAG);
        ramAxis.setValue(RamAxis.PLUS_X);
        method.valueProperty().addListener((property, before, now) -> changed.run());
        ramAxis.valueProperty().addListener((property, before, now) -> changed.run());
        form.row("Method", method);
        form.row("Ram axis", ramAxis);
        area = field(form, "area", "Reference area", "m²", Double.NaN, changed);
        form.heading("Flow and surface");
        speed = field(form, "speed", "Speed", "km/s", Flow.USUAL.speedKmS(), changed);
        gas = field(form, "gas", "Gas temperature", "K", Flow.USUAL.gasK(), changed);
        molecularMass = field(form, "mass", "Molecular mass", "Da", Flow.USUAL.molecularMassDa(), changed);
        wall = field(form, "wall", "Wall temperature", "K", Flow.USUAL.wallK(), changed);
        specular = field(form, "specular", "Specular share", "0 to 1", Flow.USUAL.specular(), changed);
    }

    private static TextField field(Form form, String id, String name, String unit, double value, Runnable changed) {
        TextField field = new TextField(text(value));
        field.setId("aero-" + id);
        field.setAccessibleText(name);
        field.getStyleClass().add("number-field");
        field.textProperty().addListener((property, before, now) -> changed.run());
        form.row(name, field, new Label(unit));
        return field;
    }

    private static String text(double value) {
        return Double.isNaN(value)
                ? ""
                : BigDecimal.valueOf(value)
                        .round(new MathContext(5))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    private static double number(TextField field) {
        try {
            return TypedNumber.parse(field.getText());
        } catch (InputException refused) {
            throw new InputException(field.getAccessibleText() + ": " + refused.getMessage());
        }
    }

    void suit(Method chosen, RamAxis axis, double areaM2) {
        method.setValue(chosen);
        ramAxis.setValue(axis);
        area.setText(text(areaM2));
    }

    ComboBox<RamAxis> ramAxis() {
        return ramAxis;
    }

    Method method() {
        return method.getValue();
    }

    Directions directions() {
        return Directions.of(method(), ramAxis.getValue());
    }

    double areaM2() {
        double areaM2 = number(area);
        if (!(areaM2 > 0)) {
            throw new InputException("The reference area must be above zero.");
        }
        return areaM2;
    }

    Flow flow() {
        try {
            return new Flow(number(speed), number(gas), number(wall), number(specular), number(molecularMass));
        } catch (IllegalArgumentException refused) {
            throw new InputException(Words.sentence(String.valueOf(refused.getMessage())));
        }
    }
}
