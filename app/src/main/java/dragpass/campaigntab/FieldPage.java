package dragpass.campaigntab;

import dragpass.browsing.AltitudeField;
import dragpass.browsing.Options;
import dragpass.campaign.Campaign;
import dragpass.campaign.Timeline;
import dragpass.controls.Bench;
import dragpass.controls.Controls;
import dragpass.controls.FigureBoard;
import dragpass.controls.FigurePane;
import dragpass.controls.NumberField;
import dragpass.controls.Page;
import dragpass.desk.Desk;
import dragpass.field.Field;
import dragpass.field.Fields;
import dragpass.field.Scale;
import dragpass.fieldplots.FieldFigures;
import dragpass.fieldplots.FieldView;
import dragpass.files.InputException;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.plots.FigureKind;
import dragpass.session.FieldChoices;
import dragpass.session.FieldDisplay;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.Subject;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;

/** Sections of the field that all the passes imply, and the scales that it is fitted with. */
final class FieldPage {
    private static final String NAME = "campaign/field";
    static final Page PAGE = new Page(NAME, "Field", FieldPage::create);

    /** A series that is longer has seen enough local times to open on them. */
    private static final double LONG_DAYS = 150;

    private FieldPage() {}

    private static Node create(Bench bench) {
        Desk desk = bench.desk();
        Samples days = Timeline.of(desk.workbook().dataset()).utcDays();
        FieldDisplay.Against usual =
                days.max() - days.min() > LONG_DAYS ? FieldDisplay.Against.LOCAL_TIME : FieldDisplay.Against.TIME;
        Function<Views, FieldDisplay.Against> against =
                views -> Objects.requireNonNullElse(views.campaign().field().against(), usual);
        FigureBoard board = new FigureBoard(bench, NAME);
        FigurePane latitudes = board.pane("field-latitudes", views -> figure(against.apply(views)), views -> true);
        ComboBox<FieldDisplay.Against> choice = Controls.choice(
                desk,
                List.of(FieldDisplay.Against.values()),
                each -> figure(each).title(),
                session -> against.apply(session.views()),
                chosen -> change(desk, display -> display.withAgainst(chosen)));
        choice.setId("field-against");
        choice.setAccessibleText("What latitude is drawn against");
        choice.getStyleClass().add("heading-choice");
        latitudes.replaceHeading(choice);
        board.setContent(FigureBoard.grid(
                2,
                board.pane(FieldFigures.SECTION),
                board.pane(FieldFigures.LATITUDE_CUT),
                board.pane(FieldFigures.LONGITUDE_TIME),
                latitudes));

        List<Node> controls = new ArrayList<>();
        if (Boards.opensPasses(desk)) {
            ComboBox<Boolean> quantity = Controls.choice(
                    desk,
                    List.of(true, false),
                    warmth -> warmth ? "Temperature" : "Density",
                    session -> display(session).temperature(),
                    warmth -> change(desk, display -> display.withTemperature(warmth)));
            quantity.setId("field-quantity");
            quantity.setAccessibleText("What the sections show");
            controls.add(quantity);
        }
        controls.add(Options.named("Altitude", altitude(bench), "km"));
        controls.add(Options.named(
                "Latitude",
                latitude(
                        bench,
                        "field-latitude",
                        "Of the longitude-time diagram, and the one compared against; south is negative. Empty for automatic",
                        FieldDisplay::latitudeDeg,
                        FieldDisplay::withLatitudeDeg),
                "°"));
        controls.add(Options.named(
                "Compare with",
                latitude(
                        bench,
                        "field-other-latitude",
                        "The other latitude of the comparison. Empty for the one nearest to the pole that the data constrain",
                        FieldDisplay::otherLatitudeDeg,
                        FieldDisplay::withOtherLatitudeDeg),
                "°"));
        Node scales = scales(bench);
        ToggleButton showScales = new ToggleButton("Scales");
        showScales.setId("field-scales");
        showScales.setTooltip(new Tooltip("See or set the distances over which the field is smooth"));
        controls.add(showScales);
        controls.add(Controls.label("The upper figures are for the selected pass's moment.", "hint"));
        BorderPane page = Options.above(board, controls.toArray(Node[]::new));
        showScales.selectedProperty().addListener((property, before, shown) -> page.setRight(shown ? scales : null));
        return page;
    }

    private static FigureKind figure(FieldDisplay.Against against) {
        return switch (against) {
            case TIME -> FieldFigures.LATITUDE_TIME;
            case LOCAL_TIME -> FieldFigures.LATITUDE_LOCAL_TIME;
            case SEASON -> FieldFigures.LATITUDE_SEASON;
        };
    }

    private static Node altitude(Bench bench) {
        AltitudeField field = new AltitudeField(bench, "field-altitude");
        bench.desk()
                .watch(
                        FigureKind.Scope.CAMPAIGN,
                        views -> views.tab().equals(NAME),
                        subject -> FieldView.altitudeKm(
                                subject, Campaign.plotted(subject).outcomes()),
                        field::showInUse);
        return field.node();
    }

    private static Node latitude(
            Bench bench,
            String id,
            String purpose,
            Function<FieldDisplay, @Nullable Double> read,
            BiFunction<FieldDisplay, @Nullable Double, FieldDisplay> write) {
        NumberField field = Options.number(
                bench,
                id,
                purpose,
                1,
                session -> read.apply(display(session)),
                typed -> change(bench.desk(), display -> write.apply(display, Options.orAutomatic(typed))));
        field.setPromptText("auto");
        return field;
    }

    /** A row for each scale, whose prompt is the learned value. */
    private static Node scales(Bench bench) {
        Desk desk = bench.desk();
        GridPane form = new GridPane();
        form.setHgap(6);
        form.setVgap(4);
        form.setPrefWidth(230);
        form.add(
                Controls.paragraph(
                        "The field is smooth over these. Leave one empty to have it learned from the data.", "hint"),
                0,
                0,
                3,
                1);
        Map<FieldChoices.Setting, NumberField> fields = new EnumMap<>(FieldChoices.Setting.class);
        for (FieldChoices.Setting setting : FieldChoices.Setting.values()) {
            String name = setting.label().toLowerCase(Locale.ROOT);
            NumberField field = Options.number(
                    bench,
                    "scale-" + name.replace(' ', '-'),
                    "The field's " + name + " scale",
                    1,
                    session -> session.campaign().field().get(setting),
                    typed -> Boards.edit(
                            desk,
                            "Change the field's " + name + " scale",
                            choices -> choices.withField(choices.field().with(setting, Options.orAutomatic(typed)))));
            fields.put(setting, field);
            form.addRow(fields.size(), Controls.label(setting.label()), field, Controls.label(setting.unit()));
        }
        Label notes = Controls.paragraph("", "hint");
        form.add(notes, 0, fields.size() + 1, 3, 1);
        desk.watch(
                FigureKind.Scope.CAMPAIGN,
                views -> views.tab().equals(NAME),
                FieldPage::fitted,
                fitted -> fitted.ifPresent(field -> {
                    fields.forEach((setting, box) -> {
                        double value = field.scale(Scale.of(setting));
                        box.setPromptText(Double.isNaN(value) ? "unused" : Digits.significant(value, 3));
                    });
                    notes.setText(String.join(" ", field.notes()));
                }));
        form.getStyleClass().add("side-panel");
        return form;
    }

    private static Optional<Field> fitted(Subject subject) {
        try {
            return Fields.density(subject).ifCurrent();
        } catch (InputException shownInTheFigures) {
            return Optional.empty();
        }
    }

    private static FieldDisplay display(Session session) {
        return session.views().campaign().field();
    }

    private static void change(Desk desk, UnaryOperator<FieldDisplay> change) {
        Options.view(desk, display -> display.withField(change));
    }
}
