package dragpass.campaigntab;

import dragpass.controls.Controls;
import dragpass.desk.Desk;
import dragpass.plots.FigureKind;
import dragpass.session.CampaignDisplay;
import dragpass.session.Session;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ListCell;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Drop-down lists of results, in groups, and without those that the input lacks. */
final class ResultChoices {
    /** In place of a column, for no choice. */
    static final String NONE = "";

    private enum Group {
        ORBIT("Time and place"),
        AIR("Density and temperature"),
        LEGS("Each leg"),
        GRADIENTS("Gradients and the vortex"),
        RIPPLES("Ripples"),
        DRAG("Drag and navigation"),
        INSTRUMENT("Instrument");

        private final String title;

        Group(String title) {
            this.title = title;
        }
    }

    private final Desk desk;
    private final List<Consumer<List<String>>> lists = new ArrayList<>();

    ResultChoices(Desk desk, String tab) {
        this.desk = desk;
        desk.watch(
                FigureKind.Scope.CAMPAIGN,
                views -> views.tab().equals(tab),
                ResultChoices::offered,
                columns -> lists.forEach(list -> list.accept(columns)));
    }

    static List<String> offered(Subject subject) {
        List<Outcome> outcomes = subject.study().outcomes();
        return subject.memo()
                .get(
                        "results offered",
                        outcomes,
                        () -> Arrays.stream(Quantity.values())
                                .filter(quantity -> quantity != Quantity.PASS
                                        && outcomes.stream()
                                                .anyMatch(outcome -> Double.isFinite(
                                                        quantity.of(outcome).value())))
                                .sorted(Comparator.comparing(ResultChoices::group))
                                .map(Quantity::column)
                                .toList());
    }

    /** One that follows a column of the session, with some other choices before the results. */
    ComboBox<String> create(
            String id, String purpose, List<String> first, Function<Session, String> read, Consumer<String> chosen) {
        ComboBox<String> box = Controls.choice(desk, first, ResultChoices::label, read, chosen);
        box.setId(id);
        box.setAccessibleText(purpose);
        box.setVisibleRowCount(18);
        box.setCellFactory(list -> new GroupedCell());
        lists.add(columns -> {
            String now = read.apply(desk.session());
            List<String> items = Stream.of(first, columns, List.of(now))
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            if (!items.equals(box.getItems())) {
                // Cleared first, or the list would keep its selected row and so report another result.
                box.setValue(null);
                box.getItems().setAll(items);
                box.setValue(now);
            }
        });
        return box;
    }

    private static String label(String column) {
        return column.equals(NONE)
                ? "Nothing"
                : column.equals(CampaignDisplay.Trend.TIME)
                        ? "Time"
                        : Quantity.ofColumn(column).map(Quantity::label).orElse(column);
    }

    private static Group group(Quantity quantity) {
        String name = quantity.name();
        if (name.contains("RIPPLE") || name.endsWith("RMS_DEVIATION")) {
            return Group.RIPPLES;
        }
        if (name.contains("GRADIENT") || name.contains("VORTEX")) {
            return Group.GRADIENTS;
        }
        if (name.contains("BIAS") || name.contains("NOISE") || name.contains("SENSOR") || name.contains("THRUST")) {
            return Group.INSTRUMENT;
        }
        return name.contains("BOUND_")
                ? Group.LEGS
                : switch (quantity) {
                    case PASS, ALTITUDE, LATITUDE, LONGITUDE, LOCAL_TIME, LS, ZENITH_ANGLE, PERIOD -> Group.ORBIT;
                    case DELTA_V, NAV_DELTA_V, NAV_DIFFERENCE, NAV_RATIO, DYNAMIC_PRESSURE, HEAT_FLUX -> Group.DRAG;
                    default -> Group.AIR;
                };
    }

    /** The first of each group carries its heading, so that no row is there but to be skipped. */
    private static final class GroupedCell extends ListCell<String> {
        @Override
        protected void updateItem(@Nullable String column, boolean empty) {
            super.updateItem(column, empty);
            setText(column == null || empty ? null : label(column));
            Optional<Group> own = groupAt(getIndex());
            boolean heads = !empty && own.isPresent() && !own.equals(groupAt(getIndex() - 1));
            setGraphic(
                    heads
                            ? new VBox(Controls.label(own.get().title, "group-heading"), Controls.label(getText()))
                            : null);
            setContentDisplay(heads ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
        }

        private Optional<Group> groupAt(int index) {
            List<String> items = getListView().getItems();
            return index < 0 || index >= items.size() || items.get(index).equals(NONE)
                    ? Optional.empty()
                    : Optional.of(Quantity.ofColumn(items.get(index))
                            .map(ResultChoices::group)
                            .orElse(Group.ORBIT));
        }
    }
}
