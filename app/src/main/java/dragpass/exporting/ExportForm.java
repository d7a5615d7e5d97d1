package dragpass.exporting;

import dragpass.controls.Form;
import dragpass.desk.TypedNumber;
import dragpass.export.Format;
import dragpass.export.PageSize;
import dragpass.export.PageStyle;
import dragpass.plots.FigureKind;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The page and the file of the export dialog. */
final class ExportForm extends VBox {
    private static final List<PageSize> SIZES = List.of(PageSize.COLUMN, PageSize.DOUBLE, PageSize.SLIDE);
    private static final List<String> SIZE_NAMES = List.of("Journal column", "Double column", "Slide", "Custom");

    /** The figures of one paper should match, so the page is as it was for the last export. */
    private static PageStyle last = PageStyle.PLAIN;

    private static Format lastFormat = Format.PDF;

    private final Draft draft;
    private final ComboBox<String> size = new ComboBox<>(FXCollections.observableArrayList(SIZE_NAMES));
    private final ComboBox<String> columns =
            new ComboBox<>(FXCollections.observableArrayList("Automatic", "1", "2", "3", "4", "5", "6", "7", "8"));
    private final ComboBox<Format> format = new ComboBox<>(FXCollections.observableArrayList(Format.values()));
    private final TextField width = field("width", "Width in mm");
    private final TextField height = field("height", "Height in mm");
    private final TextField font = field("font", "Font size in points");
    private final TextField dpi = field("dpi", "Resolution in dots per inch");
    private final TextField title = new TextField();
    private final CheckBox headings = new CheckBox("Panel titles");
    private final CheckBox letters = new CheckBox("Panel letters");
    private final CheckBox grey = new CheckBox("Greyscale, with dashes");
    private final CheckBox everyPass = new CheckBox();
    private final int selectedPasses;

    /** The unit is a choice of the session's, or of a named figure's, so the dialog makes its control. */
    ExportForm(Draft draft, Node unit, int selectedPasses, Runnable changed) {
        super(6);
        this.draft = draft;
        this.selectedPasses = selectedPasses;
        everyPass.setText(
                selectedPasses > 1
                        ? "A file for each of the " + selectedPasses + " selected passes"
                        : "A file for each selected pass");
        everyPass.setTooltip(new Tooltip("Select several passes in the list with Shift or Ctrl"));
        height.setPromptText("auto");
        Map.of("size", size, "format", format, "title", title, "grey", grey, "every-pass", everyPass)
                .forEach((name, control) -> control.setId("export-" + name));

        size.setOnAction(event -> {
            int chosen = size.getSelectionModel().getSelectedIndex();
            if (chosen < SIZES.size()) {
                show(SIZES.get(chosen));
                font.setText(plain(SIZES.get(chosen).usualFontPt()));
            }
        });
        Stream.of(width, height)
                .forEach(field -> field.textProperty().addListener((property, before, now) -> {
                    if (field.isFocused()) {
                        size.getSelectionModel().selectLast();
                    }
                }));
        draft.panels.addListener((InvalidationListener) list -> followTicks());
        Stream.of(
                        columns.valueProperty(),
                        format.valueProperty(),
                        width.textProperty(),
                        height.textProperty(),
                        font.textProperty(),
                        dpi.textProperty(),
                        title.textProperty(),
                        headings.selectedProperty(),
                        letters.selectedProperty(),
                        grey.selectedProperty())
                .forEach(choice -> choice.addListener(observable -> changed.run()));
        getChildren().add(form(unit));
    }

    void load(PageStyle style, Format kind) {
        show(style.size());
        font.setText(plain(style.fontPt()));
        dpi.setText(plain(style.dpi()));
        columns.getSelectionModel().select(style.columns());
        title.setText(style.title());
        format.setValue(kind);
        headings.setSelected(style.headings());
        letters.setSelected(style.letters());
        grey.setSelected(style.grey());
    }

    /** The page of the last export, wider and lettered if there are several panels. */
    void loadLast() {
        boolean several = draft.panels.size() > 1;
        load(
                new PageStyle(
                        several && last.size().equals(PageSize.COLUMN) ? PageSize.DOUBLE : last.size(),
                        last.fontPt(),
                        0,
                        "",
                        last.headings(),
                        several,
                        last.grey(),
                        last.dpi()),
                lastFormat);
    }

    static PageStyle lastStyle() {
        return new PageStyle(last.size(), last.fontPt(), 0, "", last.headings(), false, last.grey(), last.dpi());
    }

    static void remember(PageStyle style, Format format) {
        last = style;
        lastFormat = format;
    }

    Format format() {
        return format.getValue();
    }

    boolean everyPass() {
        return everyPass.isSelected() && !everyPass.isDisabled();
    }

    /** Refuses, as {@link Bench#attempt} describes, what is not a page. */
    PageStyle style() {
        PageSize page = new PageSize(
                TypedNumber.parse(width.getText()),
                height.getText().isBlank() ? Double.NaN : TypedNumber.parse(height.getText()));
        return new PageStyle(
                page,
                TypedNumber.parse(font.getText()),
                columns.getSelectionModel().getSelectedIndex(),
                title.getText(),
                headings.isSelected(),
                letters.isSelected(),
                grey.isSelected(),
                (int) Math.round(TypedNumber.parse(dpi.getText())));
    }

    private void followTicks() {
        List<FigureKind> ticked = draft.kinds();
        everyPass.setDisable(
                selectedPasses < 2 || ticked.stream().allMatch(kind -> kind.scope() == FigureKind.Scope.CAMPAIGN));
        if (columns.isDisabled() != (ticked.size() < 2)) {
            columns.setDisable(ticked.size() < 2);
            letters.setSelected(ticked.size() > 1);
        }
    }

    private Form form(Node unit) {
        Form form = new Form();
        form.row("Size", size);
        form.row("Width, height", width, new Label("×"), height, new Label("mm"));
        form.row("Font size", font, new Label("pt"));
        form.row("Columns", columns);
        form.row("Title", title);
        HBox.setHgrow(title, Priority.ALWAYS);
        form.wide(new HBox(12, headings, letters));
        form.wide(grey);
        form.row("Density in", unit);
        form.row("Format", format, dpi, new Label("dpi"));
        dpi.setTooltip(new Tooltip("The resolution of a PNG, and of a copied picture"));
        form.wide(everyPass);
        return form;
    }

    private void show(PageSize page) {
        size.getSelectionModel().select(SIZES.contains(page) ? SIZES.indexOf(page) : SIZES.size());
        width.setText(plain(page.widthMm()));
        height.setText(plain(page.heightMm()));
    }

    private static String plain(double number) {
        return Double.isNaN(number)
                ? ""
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    private static TextField field(String name, String purpose) {
        TextField field = new TextField();
        field.setId("export-" + name);
        field.setAccessibleText(purpose);
        field.setPrefColumnCount(4);
        return field;
    }
}
