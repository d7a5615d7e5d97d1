package dragpass.exporting;

import dragpass.catalogue.Catalogue;
import dragpass.controls.Controls;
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
import javafx.collections.ObservableList;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** The choices of the export dialog. Figures become panels in the order in which they are ticked. */
final class ExportForm extends VBox {
    private static final List<PageSize> SIZES = List.of(PageSize.COLUMN, PageSize.DOUBLE, PageSize.SLIDE);
    private static final List<String> SIZE_NAMES = List.of("Journal column", "Double column", "Slide", "Custom");

    /** The figures of one paper should match, so the page is as it was for the last export. */
    private static PageStyle last = PageStyle.PLAIN;

    private static Format lastFormat = Format.PDF;

    private final ObservableList<FigureKind> ticked;
    private final ComboBox<String> size = new ComboBox<>(FXCollections.observableArrayList(SIZE_NAMES));
    private final ComboBox<String> columns =
            new ComboBox<>(FXCollections.observableArrayList("Automatic", "1", "2", "3", "4"));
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

    ExportForm(List<FigureKind> first, int selectedPasses, Runnable changed) {
        super(6);
        this.selectedPasses = selectedPasses;
        ticked = FXCollections.observableArrayList(first);
        boolean several = first.size() > 1;
        show(several && last.size().equals(PageSize.COLUMN) ? PageSize.DOUBLE : last.size());
        font.setText(plain(last.fontPt()));
        dpi.setText(plain(last.dpi()));
        columns.getSelectionModel().select(0);
        format.setValue(lastFormat);
        headings.setSelected(last.headings());
        grey.setSelected(last.grey());
        everyPass.setText(
                selectedPasses > 1
                        ? "A file for each of the " + selectedPasses + " selected passes"
                        : "A file for each selected pass");
        everyPass.setTooltip(new Tooltip("Select several passes in the list with Shift or Ctrl"));
        height.setPromptText("auto");
        Map.of("size", size, "format", format, "title", title, "grey", grey, "every-pass", everyPass)
                .forEach((name, control) -> control.setId("export-" + name));
        followTicks();
        letters.setSelected(several);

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
        ticked.addListener((InvalidationListener) list -> followTicks());
        Stream.of(
                        ticked,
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
        getChildren().addAll(Controls.label("Figures, in the order ticked", "section"), figureList(first), form());
    }

    static PageStyle lastStyle() {
        return new PageStyle(last.size(), last.fontPt(), 0, "", last.headings(), false, last.grey(), last.dpi());
    }

    static void remember(PageStyle style, Format format) {
        last = style;
        lastFormat = format;
    }

    List<FigureKind> kinds() {
        return List.copyOf(ticked);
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
        everyPass.setDisable(
                selectedPasses < 2 || ticked.stream().allMatch(kind -> kind.scope() == FigureKind.Scope.CAMPAIGN));
        if (columns.isDisabled() != (ticked.size() < 2)) {
            columns.setDisable(ticked.size() < 2);
            letters.setSelected(ticked.size() > 1);
        }
    }

    private Form form() {
        Form form = new Form();
        form.row("Size", size);
        form.row("Width, height", width, new Label("×"), height, new Label("mm"));
        form.row("Font size", font, new Label("pt"));
        form.row("Columns", columns);
        form.row("Title", title);
        HBox.setHgrow(title, Priority.ALWAYS);
        form.wide(new HBox(12, headings, letters));
        form.wide(grey);
        form.row("Format", format, dpi, new Label("dpi"));
        dpi.setTooltip(new Tooltip("The resolution of a PNG, and of a copied picture"));
        form.wide(everyPass);
        return form;
    }

    private ListView<FigureKind> figureList(List<FigureKind> first) {
        ListView<FigureKind> list = new ListView<>(FXCollections.observableArrayList(
                Stream.concat(first.stream(), Catalogue.ALL.stream()).distinct().toList()));
        list.setId("export-figures");
        list.setAccessibleText("Figures. Space ticks one.");
        list.setFixedCellSize(23);
        list.setPrefHeight(140);
        list.setCellFactory(view -> new Tick());
        list.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.SPACE) {
                list.getSelectionModel().getSelectedItems().forEach(this::toggle);
            }
        });
        ticked.addListener((InvalidationListener) changed -> list.refresh());
        setVgrow(list, Priority.ALWAYS);
        return list;
    }

    private void toggle(FigureKind kind) {
        if (!ticked.remove(kind)) {
            ticked.add(kind);
        }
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

    private final class Tick extends ListCell<FigureKind> {
        @Override
        protected void updateItem(@Nullable FigureKind kind, boolean empty) {
            super.updateItem(kind, empty);
            setGraphic(null);
            if (kind != null && !empty) {
                int place = ticked.indexOf(kind);
                CheckBox box = new CheckBox(
                        kind.title() + (place >= 0 && ticked.size() > 1 ? "  (" + (char) ('a' + place) + ")" : ""));
                box.setSelected(place >= 0);
                box.setFocusTraversable(false);
                box.setOnAction(event -> toggle(kind));
                setGraphic(box);
            }
        }
    }
}
