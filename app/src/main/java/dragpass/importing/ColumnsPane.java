package dragpass.importing;

import dragpass.controls.Controls;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.Preview;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The top of a table, with the meaning and the unit of each header above it. */
final class ColumnsPane extends VBox {
    private static final String NOT_READ = "Not read";
    private static final double COLUMN_PX = 150;

    private final List<HeaderMap.Entry> entries;
    private final Button forget;

    ColumnsPane(List<Preview> tables, List<HeaderMap.Entry> chosen) {
        super(8);
        entries = new ArrayList<>(chosen);
        ScrollPane scroll = new ScrollPane();
        VBox.setVgrow(scroll, Priority.ALWAYS);
        forget = Controls.button("Forget my meanings", "Go back to reading every header by its name", () -> {
            entries.clear();
            scroll.setDisable(true);
            getChildren()
                    .set(
                            0,
                            Controls.paragraph(
                                    "Your meanings will be forgotten when the input is read. Cancel keeps them."));
        });
        forget.setDisable(entries.isEmpty());
        ComboBox<Preview> table = Picker.of(
                "The table to show",
                tables,
                preview -> String.valueOf(preview.file().getFileName()));
        Map<Preview, GridPane> grids = new HashMap<>();
        table.valueProperty()
                .addListener((property, before, now) -> scroll.setContent(grids.computeIfAbsent(now, this::grid)));
        table.getSelectionModel().selectFirst();
        getChildren()
                .addAll(
                        Controls.paragraph(
                                "Say what each column holds, and in which unit. Your answer applies to every table of this input with the same header."),
                        new HBox(8, table, Controls.spacer(), forget),
                        scroll);
    }

    List<HeaderMap.Entry> entries() {
        return entries;
    }

    private GridPane grid(Preview table) {
        GridPane grid = new GridPane();
        grid.setHgap(10);
        grid.setVgap(5);
        grid.setPadding(new Insets(4));
        for (int position = 0; position < Math.min(100, table.headers().size()); position++) {
            grid.getColumnConstraints().add(new ColumnConstraints(COLUMN_PX));
            grid.add(Controls.label(table.headers().get(position), "section"), position, 0);
            grid.add(
                    choosers(
                            table,
                            table.headers().get(position),
                            table.meanings().get(position)),
                    position,
                    1);
            for (int row = 0; row < table.rows().size(); row++) {
                List<String> cells = table.rows().get(row);
                grid.add(new Label(position < cells.size() ? cells.get(position) : ""), position, row + 2);
            }
        }
        return grid;
    }

    private Node choosers(Preview table, String header, String meant) {
        // A name may stand for two columns, as an acceleration does for its counts.
        Map<String, Map<String, String>> headersByName = new LinkedHashMap<>();
        headersByName.put(NOT_READ, Map.of("", HeaderMap.IGNORE));
        table.columns()
                .forEach(column -> headersByName
                        .computeIfAbsent(column.name(), name -> new LinkedHashMap<>())
                        .putAll(column.headersByUnit()));
        ComboBox<String> name = Picker.of(
                "What " + header + " holds", List.copyOf(headersByName.keySet()), text -> text.replace('_', ' '));
        ComboBox<String> unit = Picker.of("The unit of " + header, List.of(), text -> text);
        Supplier<Map<String, String>> units = () -> headersByName.getOrDefault(name.getValue(), Map.of());
        Consumer<String> offerUnits = wanted -> {
            unit.getItems().setAll(units.get().keySet());
            unit.setValue(units.get().entrySet().stream()
                    .filter(option -> option.getValue().equals(wanted))
                    .map(Map.Entry::getKey)
                    .findFirst()
                    .orElseGet(() -> likeliest(unit.getItems(), header)));
            unit.setDisable(unit.getItems().size() < 2);
        };
        name.setValue(headersByName.entrySet().stream()
                .filter(option -> option.getValue().containsValue(meant))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(NOT_READ));
        offerUnits.accept(meant);
        Runnable record =
                () -> Optional.ofNullable(unit.getValue()).map(units.get()::get).ifPresent(meaning -> {
                    entries.removeIf(entry -> Names.key(entry.header()).equals(Names.key(header))
                            && headersByName.values().stream().anyMatch(known -> known.containsValue(entry.meaning())));
                    entries.add(0, new HeaderMap.Entry(header, meaning));
                    forget.setDisable(false);
                });
        name.valueProperty().addListener((property, before, now) -> {
            offerUnits.accept("");
            record.run();
        });
        unit.valueProperty().addListener((property, before, now) -> record.run());
        name.setPrefWidth(COLUMN_PX);
        unit.setPrefWidth(COLUMN_PX);
        return new VBox(4, name, unit);
    }

    /** The longest unit that the header ends in, or else the usual one. */
    private static String likeliest(List<String> units, String header) {
        return units.stream()
                .filter(unit -> !Names.key(unit).isEmpty()
                        && header.matches("(?s).*[_ (\\[].*")
                        && Names.key(header).endsWith(Names.key(unit)))
                .max(Comparator.comparingInt(String::length))
                .orElse(units.get(0));
    }
}
