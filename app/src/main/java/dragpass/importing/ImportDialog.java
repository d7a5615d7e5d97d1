package dragpass.importing;

import dragpass.controls.Controls;
import dragpass.controls.Styles;
import dragpass.desk.Dialogs;
import dragpass.desk.ImportQuestion;
import dragpass.files.InputException;
import dragpass.input.ImportChoices;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.geometry.Insets;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;

/** Asks how an input is to be read. */
public final class ImportDialog {
    private ImportDialog() {}

    public static Optional<ImportChoices> show(Window owner, Dialogs dialogs, ImportQuestion question) {
        Dialog<ButtonType> dialog = new Dialog<>();
        Styles.adopt(dialog, owner, "How the input is read");
        RawPane raw = new RawPane(question.choices(), question.findings());
        ColumnsPane columns =
                new ColumnsPane(question.tables(), question.choices().columns());
        CompanionsPane companions = new CompanionsPane(question, dialogs);
        TabPane tabs = new TabPane(tab("Spacecraft", raw), tab("Compare with", companions));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        if (!question.tables().isEmpty()) {
            tabs.getTabs().add(0, tab("Columns", columns));
        }
        tabs.getSelectionModel()
                .select(question.findings() != null && !question.tables().isEmpty() ? 1 : 0);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        Label problem = Controls.paragraph(question.problem(), "danger");
        problem.setId("import-problem");
        Controls.show(problem, !question.problem().isEmpty());
        VBox content = new VBox(8, problem, tabs);
        content.setPrefSize(1000, 470);
        content.getStyleClass().add("import");
        dialog.getDialogPane().setContent(content);
        // The theme holds dialogs to a width that is too narrow for a table.
        dialog.getDialogPane().setStyle("-fx-max-width: infinity");
        ButtonType read =
                new ButtonType(question.problem().isEmpty() ? "Read again" : "Read", ButtonBar.ButtonData.OK_DONE);
        dialog.getDialogPane().getButtonTypes().addAll(read, ButtonType.CANCEL);
        Supplier<ImportChoices> answer = () -> new ImportChoices(
                columns.entries(), raw.choices(), companions.paths(), companions.offsetKm(), raw.profilesOnly());
        dialog.getDialogPane().lookupButton(read).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                Objects.requireNonNull(answer.get());
            } catch (InputException | IllegalArgumentException refused) {
                String reason = String.valueOf(refused.getMessage());
                problem.setText(Character.toUpperCase(reason.charAt(0)) + reason.substring(1));
                Controls.show(problem, true);
                event.consume();
            }
        });
        Platform.runLater(() -> (question.findings() == null ? tabs : raw.first()).requestFocus());
        return dialog.showAndWait().filter(read::equals).map(any -> answer.get());
    }

    private static Tab tab(String name, Region pane) {
        pane.setPadding(new Insets(10, 4, 4, 4));
        if (pane instanceof ColumnsPane) {
            return new Tab(name, pane);
        }
        ScrollPane scroll = new ScrollPane(pane);
        scroll.setFitToWidth(true);
        return new Tab(name, scroll);
    }
}
