package dragpass.exporting;

import dragpass.plots.FigureKind;
import dragpass.session.FigureEdits;
import dragpass.session.Views;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The panels that the export dialog is working on. It knows no controls. */
final class Draft {
    /** A figure, and how it is finished. */
    record Panel(FigureKind kind, FigureEdits edits) {}

    final ObservableList<Panel> panels = FXCollections.observableArrayList();

    /** The index of the panel that is being finished. */
    final IntegerProperty selected = new SimpleIntegerProperty();

    /** The pass, zooms and unit of a named figure, while they stand in for the window's. */
    final ObjectProperty<Optional<Views>> keptViews = new SimpleObjectProperty<>(Optional.empty());

    /** So that a tick taken off by mistake loses nothing. */
    private final Map<FigureKind, FigureEdits> unticked = new HashMap<>();

    Draft() {
        panels.addListener((InvalidationListener) list ->
                selected.set(Math.max(0, Math.min(selected.get(), panels.size() - 1))));
    }

    void load(List<FigureKind> kinds, List<FigureEdits> edits) {
        unticked.clear();
        selected.set(0);
        panels.setAll(IntStream.range(0, kinds.size())
                .mapToObj(k -> new Panel(kinds.get(k), edits.get(k)))
                .toList());
    }

    List<FigureKind> kinds() {
        return panels.stream().map(Panel::kind).toList();
    }

    List<FigureEdits> edits() {
        return panels.stream().map(Panel::edits).toList();
    }

    void toggle(FigureKind kind) {
        int place = kinds().indexOf(kind);
        if (place >= 0) {
            remove(place);
        } else {
            panels.add(new Panel(kind, unticked.getOrDefault(kind, FigureEdits.NONE)));
            selected.set(panels.size() - 1);
        }
    }

    void remove(int index) {
        Panel gone = panels.remove(index);
        unticked.put(gone.kind(), gone.edits());
    }

    void moveSelected(int by) {
        int to = selected.get() + by;
        if (to >= 0 && to < panels.size()) {
            List<Panel> order = new ArrayList<>(panels);
            Collections.swap(order, selected.get(), to);
            panels.setAll(order);
            selected.set(to);
        }
    }

    void editSelected(UnaryOperator<FigureEdits> change) {
        Panel panel = panels.get(selected.get());
        panels.set(selected.get(), new Panel(panel.kind(), change.apply(panel.edits())));
    }

    static String letter(int index) {
        return "(" + (char) ('a' + index) + ")";
    }
}
