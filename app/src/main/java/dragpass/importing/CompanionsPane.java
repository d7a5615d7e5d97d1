package dragpass.importing;

import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.desk.Dialogs;
import dragpass.desk.ImportQuestion;
import dragpass.numeric.Digits;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The navigation tables and archived profiles to compare with, and the offset between altitude datums. */
final class CompanionsPane extends VBox {
    private final ListView<Path> paths = new ListView<>();
    private final TextField offset;

    CompanionsPane(ImportQuestion question, Dialogs dialogs) {
        super(8);
        double offsetKm = question.choices().profileOffsetKm();
        paths.getItems().setAll(question.choices().companions());
        paths.setPrefHeight(130);
        paths.setAccessibleText("Files and folders to compare with");
        paths.setPlaceholder(new Label("None has been added"));
        offset = Picker.number("Offset in kilometres", offsetKm);
        Button remove = Controls.button(
                "Remove",
                "Stop comparing with the selected one",
                () -> paths.getItems().remove(paths.getSelectionModel().getSelectedItem()));
        remove.disableProperty()
                .bind(paths.getSelectionModel().selectedItemProperty().isNull());
        Button match = Controls.button(
                "Match the others",
                "Use the median difference from the raw passes, or else from navigation",
                () -> offset.setText(Digits.fixed(offsetKm + question.shortfallKm(), 3)));
        match.setDisable(Double.isNaN(question.shortfallKm()));
        Form form = new Form();
        form.heading("Altitude datum");
        form.row("Add to archived profiles' altitudes", offset, new Label("km"), match);
        getChildren()
                .addAll(
                        Controls.paragraph(
                                "Navigation tables (.orb, OPTG) and archived profiles inside the input's folder are used already. Add others here. To see the comparisons, choose Ratio to archive or Against navigation above the Pass tab's top plot."),
                        paths,
                        new HBox(
                                8,
                                Controls.button(
                                        "Add a file…",
                                        "A navigation table or one profile",
                                        () -> dialogs.chooseFile("Compare with").ifPresent(paths.getItems()::add)),
                                Controls.button(
                                        "Add a folder…",
                                        "A volume of profiles",
                                        () -> dialogs.chooseFolder("Compare with")
                                                .ifPresent(paths.getItems()::add)),
                                remove),
                        form);
        if (!Double.isNaN(question.shortfallKm())) {
            getChildren()
                    .add(Controls.paragraph("At periapsis the profiles now lie "
                            + Digits.fixed(Math.abs(question.shortfallKm()), 3) + " km "
                            + (question.shortfallKm() > 0 ? "below" : "above") + " the others (median)."));
        }
    }

    List<Path> paths() {
        return paths.getItems();
    }

    double offsetKm() {
        return Objects.requireNonNullElse(Picker.typed(offset), 0.0);
    }
}
