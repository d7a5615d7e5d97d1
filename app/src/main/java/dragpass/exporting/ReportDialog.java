package dragpass.exporting;

import dragpass.campaign.Timeline;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.Form;
import dragpass.controls.Styles;
import dragpass.desk.TypedNumber;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import dragpass.report.DailyReport;
import dragpass.report.ReportRange;
import dragpass.study.Subject;
import dragpass.telemetry.Dataset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.stage.Window;

/** Asks which passes the daily report is to cover, and writes it. */
final class ReportDialog {
    private static final ButtonType WRITE = new ButtonType("Write…", ButtonBar.ButtonData.OK_DONE);

    private final Dialog<ButtonType> dialog = new Dialog<>();
    private final ToggleGroup ways = new ToggleGroup();
    private final Map<RadioButton, Supplier<ReportRange>> ranges = new LinkedHashMap<>();
    private final Label covered = Controls.paragraph("", "muted");
    private final CheckBox passPages = new CheckBox("A page for each pass");
    private final Form form = new Form();
    private final Dataset dataset;

    private ReportDialog(Bench bench, Window owner) {
        dataset = bench.desk().workbook().dataset();
        Timeline timeline = Timeline.of(dataset);
        ReportRange all = ReportRange.ofPasses(dataset, 0, Integer.MAX_VALUE);
        List<Integer> selected = bench.desk().selectedPasses();
        Range inView = bench.desk().session().views().campaign().passes();
        Range passes = selected.size() > 1
                ? new Range(Collections.min(selected), Collections.max(selected))
                : inView != null ? inView : new Range(all.first(), all.last());
        String lastDay = LocalDate.ofEpochDay(
                        (long) Math.floor(timeline.utcDays().max()))
                .toString();

        TextField count = field("last", "Number of days", "1");
        way("The last days", () -> ReportRange.ofLastDays(dataset, TypedNumber.parse(count.getText())), count);
        TextField firstDay = field("first-day", "First day", lastDay);
        TextField finalDay = field("last-day", "Last day", lastDay);
        way("Days (UTC)", () -> ReportRange.ofDays(dataset, day(firstDay), day(finalDay)), firstDay, finalDay);
        TextField first = field("first-pass", "First pass", Digits.fixed(passes.from(), 0));
        TextField last = field("last-pass", "Last pass", Digits.fixed(passes.to(), 0));
        way("Passes", () -> ReportRange.ofPasses(dataset, pass(first), pass(last)), first, last);
        passPages.setSelected(true);
        passPages.setDisable(dataset.passes().isEmpty());
        form.wide(passPages);
        form.wide(covered);
        form.setPrefWidth(400);
        form.setStyle("-fx-padding: 12 12 0 12");
        covered.setId("report-range");
        covered.setMinHeight(36);

        Styles.adopt(dialog, owner, "Daily report");
        dialog.getDialogPane().setContent(form);
        dialog.getDialogPane().getButtonTypes().addAll(WRITE, ButtonType.CANCEL);
        ways.selectedToggleProperty().addListener(toggle -> check());
        ways.selectToggle(ways.getToggles().get(selected.size() > 1 || inView != null ? 2 : 0));
        dialog.getDialogPane().lookupButton(WRITE).addEventFilter(javafx.event.ActionEvent.ACTION, event -> {
            event.consume();
            write(bench, range());
        });
    }

    static void show(Bench bench, Window owner) {
        bench.attempt(() -> new ReportDialog(bench, owner).dialog.show());
    }

    private void write(Bench bench, ReportRange range) {
        Subject subject = bench.desk().subject();
        boolean pages = passPages.isSelected();
        bench.dialogs()
                .chooseFileToWrite("Write the daily report", Path.of(range.fileName()))
                .ifPresent(file -> {
                    dialog.close();
                    bench.jobs()
                            .run(
                                    "Writing the report",
                                    progress ->
                                            DailyReport.write(Exports.reporting(subject, progress), range, pages, file),
                                    count -> bench.desk()
                                            .say("Wrote " + Words.count(count, "page", "pages") + " to " + file));
                });
    }

    private void way(String name, Supplier<ReportRange> range, TextField... fields) {
        RadioButton button = new RadioButton(name);
        button.setToggleGroup(ways);
        ranges.put(button, range);
        HBox row = new HBox(fields);
        row.getStyleClass().add("row");
        if (fields.length > 1) {
            row.getChildren().add(1, new Label("to"));
        }
        form.addRow(form.getRowCount(), button, row);
        Stream.of(fields)
                .forEach(field -> field.textProperty().addListener((property, before, now) -> {
                    button.setSelected(true);
                    check();
                }));
    }

    private ReportRange range() {
        return Objects.requireNonNull(ranges.get((RadioButton) ways.getSelectedToggle()))
                .get();
    }

    private void check() {
        Node write = dialog.getDialogPane().lookupButton(WRITE);
        try {
            covered.setText(range().describe(dataset));
            write.setDisable(false);
        } catch (InputException refused) {
            covered.setText(refused.getMessage());
            write.setDisable(true);
        }
    }

    private static int pass(TextField field) {
        return (int) TypedNumber.parse(field.getText().strip().replaceFirst("^[Pp]", ""));
    }

    private static LocalDate day(TextField field) {
        try {
            return LocalDate.parse(field.getText().strip());
        } catch (DateTimeParseException notADate) {
            throw new InputException("Type a day as year-month-day, such as 2001-12-23.");
        }
    }

    private static TextField field(String name, String purpose, String text) {
        TextField field = new TextField(text);
        field.setId("report-" + name);
        field.setAccessibleText(purpose);
        field.setPrefColumnCount(7);
        return field;
    }
}
