package dragpass.controls;

import dragpass.desk.Desk;
import dragpass.figure.Figure;
import dragpass.figure.Pick;
import dragpass.figure.Zoom;
import dragpass.numeric.Range;
import dragpass.plots.FigureKind;
import dragpass.screen.FigureListener;
import dragpass.screen.FigureView;
import dragpass.session.Views;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** One figure under its heading, tied to the desk: it follows the session, shares the cursor, and selects what is clicked. */
public final class FigurePane extends StackPane {
    /** Told of every move of a span, and once more on release. */
    public interface SpanDrag {
        void moved(String handle, Range range);
    }

    private final Desk desk;
    private final String name;
    private final Function<Views, FigureKind> kind;
    private final FigureView view = new FigureView(new Listener());
    private final HBox tools = new HBox();
    private final Label heading = new Label();
    private final VBox body;
    private final Predicate<Views> onScreen;
    private SpanDrag drag = (handle, range) -> {};
    private Consumer<Range> brush = range -> {};
    private Consumer<Pick> click = pick -> {};
    private boolean compact;

    FigurePane(Bench bench, String name, Function<Views, FigureKind> kind, Predicate<Views> onScreen) {
        this.desk = bench.desk();
        this.name = name;
        this.kind = kind;
        this.onScreen = onScreen;
        setId(name);
        setMinSize(0, 0);
        setPrefSize(100, 100);

        heading.getStyleClass().add("figure-heading");
        heading.setMinWidth(USE_PREF_SIZE);
        tools.getStyleClass().add("figure-tools");
        tools.setMinWidth(0);
        HBox.setHgrow(tools, Priority.ALWAYS);
        MenuButton menu = new MenuButton("", Icon.MORE.node());
        menu.getStyleClass().addAll("icon-button", "no-arrow");
        menu.setAccessibleText("Figure menu");
        menu.setTooltip(new Tooltip("Figure menu"));
        menu.getItems().add(Controls.item("Reset the zoom", () -> zoom(Zoom.NONE)));
        bench.figureCommands()
                .forEach(command -> menu.getItems()
                        .add(Controls.item(
                                command.label(), () -> command.action().accept(bench, kind()))));
        HBox bar = new HBox(
                heading, tools, menu, Icon.ENLARGE.button("Enlarge, or shrink again (Esc)", this::toggleEnlarged));
        bar.getStyleClass().add("figure-bar");
        body = new VBox(bar, view);
        body.getStyleClass().add("figure");
        body.setMinSize(0, 0);
        VBox.setVgrow(view, Priority.ALWAYS);
        view.setId(name + "-view");
        view.setMinSize(0, 0);
        getChildren().add(body);

        desk.follow(session -> kind.apply(session.views()).title(), heading::setText);
        desk.watch(
                kind().scope(),
                onScreen,
                subject -> {
                    Figure figure = kind.apply(subject.session().views()).figure(subject);
                    return Bench.announcesSimulated(subject) ? figure.untagged() : figure;
                },
                view::show);
        desk.cursorProperty().addListener((property, before, now) -> {
            if (now.isEmpty() || isOnScreen()) {
                view.mark(now.orElse(null));
            }
        });
        view.setDark(bench.dark().getValue());
        bench.dark().addListener((property, before, now) -> view.setDark(now));
    }

    public FigureKind kind() {
        return kind.apply(desk.session().views());
    }

    boolean isOnScreen() {
        return onScreen.test(desk.session().views());
    }

    public FigureView view() {
        return view;
    }

    /** Controls that go beside the heading. */
    public void addTools(Node... nodes) {
        tools.getChildren().addAll(nodes);
    }

    /** Puts a control, such as a choice of figure, in place of the heading. */
    public void replaceHeading(Node node) {
        heading.setText("");
        heading.setManaged(false);
        heading.setVisible(false);
        tools.getChildren().add(0, node);
    }

    /** Each whole drag becomes one undo step, if the handler uses {@link Desk#continueEdit}. */
    public void onSpanDrag(SpanDrag handler) {
        drag = handler;
    }

    /** What a click does beyond selecting the pass. */
    public void onClick(Consumer<Pick> handler) {
        click = handler;
    }

    public void onBrush(Consumer<Range> handler) {
        brush = handler;
    }

    /** Leaves out the title of the horizontal axis, for a plot that has another with the same axis below it. */
    public void setCompact() {
        compact = true;
        view.setCompact(true);
    }

    void moveTo(Pane parent) {
        if (!parent.getChildren().contains(body)) {
            parent.getChildren().add(body);
            view.setCompact(compact && parent.equals(this));
        }
    }

    private void toggleEnlarged() {
        desk.view(views ->
                views.withDisplay(display -> display.withEnlarged(name.equals(display.enlarged()) ? null : name)));
    }

    private void zoom(Zoom zoom) {
        desk.view(views -> kind().zoom(views, view.figure(), zoom));
    }

    private final class Listener implements FigureListener {
        @Override
        public void hovered(@Nullable Pick pick) {
            desk.cursorProperty().set(Optional.ofNullable(pick));
        }

        @Override
        public void clicked(Pick pick) {
            desk.select(pick.pass());
            click.accept(pick);
        }

        @Override
        public void zoomed(Zoom zoom) {
            zoom(zoom);
        }

        @Override
        public void dragged(String handle, Range range, boolean finished) {
            drag.moved(handle, range);
            if (finished) {
                desk.endGesture();
            }
        }

        @Override
        public void brushed(Range range) {
            brush.accept(range);
        }
    }
}
