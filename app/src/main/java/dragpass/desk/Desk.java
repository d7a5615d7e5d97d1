package dragpass.desk;

import dragpass.bias.Windows;
import dragpass.figure.Pick;
import dragpass.numeric.Range;
import dragpass.plots.FigureKind;
import dragpass.plots.PassFigures;
import dragpass.reduction.PassResult;
import dragpass.session.Session;
import dragpass.session.Views;
import dragpass.study.News;
import dragpass.study.Outcome;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * The one model behind every view of an open input. Views watch it and send it edits; no view knows another. It belongs
 * to the UI thread, and works out results on another.
 */
public final class Desk {
    private volatile Workbook workbook;
    private final List<Runnable> dataFollowers = new ArrayList<>();
    private final Set<Integer> arrivals = ConcurrentHashMap.newKeySet();
    private final ObjectProperty<Bulletin> bulletin = new SimpleObjectProperty<>(Bulletin.NONE);
    private final ReadOnlyObjectWrapper<Session> session = new ReadOnlyObjectWrapper<>();
    private final ObjectProperty<Optional<Activity>> reading = new SimpleObjectProperty<>(Optional.empty());
    private final ObservableValue<Optional<Activity>> activity;
    private final History history = new History();
    private final Recomputer recomputer;
    private final ObjectProperty<Optional<Pick>> cursor = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<Integer>> listed = new SimpleObjectProperty<>();
    private final ObjectProperty<List<Integer>> marked = new SimpleObjectProperty<>(List.of());
    private final StringProperty message = new SimpleStringProperty("");

    /**
     * Starts on a session.
     *
     * @param ui runs a task on the UI thread
     */
    Desk(Workbook workbook, Session start, Executor ui) {
        this.workbook = workbook;
        this.recomputer = new Recomputer(ui, this::subject, () -> neighbour(1));
        activity = Bindings.createObjectBinding(
                () -> recomputer.activity().getValue().or(reading::get), recomputer.activity(), reading);
        session.set(start);
        listed.set(List.copyOf(workbook.numbers()));
        // The first to hear, so that the work begins while the controls follow.
        session.addListener((property, before, now) -> recomputer.request());
    }

    /** Another takes its place when the input is read again. */
    public Workbook workbook() {
        return workbook;
    }

    /** Calls back now, and whenever the input has been read again. A watch needs no such call. */
    public void followData(Runnable show) {
        show.run();
        dataFollowers.add(show);
    }

    /** Goes on with the input as it now is, carrying the session and every step of undo over to it. */
    void adopt(Workbook fresh, UnaryOperator<Session> carry) {
        int selected = pass();
        workbook = fresh;

        history.amend(carry);
        Session next = carry.apply(session());
        // A new first pass must not take the place of the one on screen.
        session.set(
                next.views().pass() == null
                                && pass(next) != selected
                                && fresh.numbers().contains(selected)
                        ? next.withViews(next.views().withPass(selected))
                        : next);
        dataFollowers.forEach(Runnable::run);
        recomputer.request();
    }

    /** What the analyst has yet to hear of the input. */
    public ObjectProperty<Bulletin> bulletinProperty() {
        return bulletin;
    }

    void announce(News news) {
        arrivals.addAll(news.passes());
        bulletin.set(bulletin.get().with(news));
    }

    /** The passes that have come since the session was saved or the input was opened. */
    public Set<Integer> arrivals() {
        return Collections.unmodifiableSet(arrivals);
    }

    /** It changes at once with every edit; results follow through {@link #watch}. */
    public ReadOnlyObjectProperty<Session> sessionProperty() {
        return session.getReadOnlyProperty();
    }

    public Session session() {
        return session.get();
    }

    public Subject subject() {
        return new Subject(workbook, session());
    }

    public int pass() {
        return pass(session());
    }

    /** The pass that a session has selected. */
    public int pass(Session other) {
        return new Subject(workbook, other).pass();
    }

    /** Calls back now, and whenever this part of the session changes. */
    public <T> void follow(Function<Session, T> part, Consumer<T> show) {
        show.accept(part.apply(session()));
        session.addListener((property, before, now) -> {
            T value = part.apply(now);
            if (!Objects.equals(value, part.apply(before))) {
                show.accept(value);
            }
        });
    }

    /**
     * After every change, works something out off the UI thread and then shows it on the UI thread. All that is shown
     * together comes from one session, and an older result never replaces a newer one.
     *
     * @param onScreen whether it is needed at all
     */
    public <T> void watch(
            FigureKind.Scope scope, Predicate<Views> onScreen, Function<Subject, T> work, Consumer<T> show) {
        recomputer.add(new Recomputer.Watch<>(scope, onScreen, work, show));
    }

    /** One step that can be undone. */
    public void edit(String label, UnaryOperator<Session> change) {
        history.endGesture();
        continueEdit(label, change);
        history.endGesture();
    }

    /** Part of a drag or of typing: it joins the step before if that has the same label, pass and gesture. */
    void continueEdit(String label, UnaryOperator<Session> change) {
        Session before = session();
        Session after = change.apply(before);
        if (after.differsInChoicesFrom(before)) {
            history.record(label, pass(), before);
            message.set("");
            // Until now the first pass may only have stood in for a selection, which a map is free to move.
            after = after.views().pass() == null
                            && workbook.hasSamples(pass())
                            && !after.passes().equals(before.passes())
                    ? after.withViews(after.views().withPass(pass()))
                    : after;
        }
        set(after);
    }

    public void endGesture() {
        history.endGesture();
    }

    public void undo() {
        history.undo(session()).ifPresent(step -> restore(step, "Undid: "));
    }

    public void redo() {
        history.redo(session()).ifPresent(step -> restore(step, "Redid: "));
    }

    /** Also goes to the pass where the step was made, so that the change is seen. */
    private void restore(History.Step step, String verb) {
        set(step.session().withViews(selecting(session().views(), step.pass())));
        say(verb + step.label() + " (" + Pass.name(step.pass()) + ")");
    }

    /** The label of the step that undo would take back; empty if there is none. */
    public ObservableValue<String> undoLabel() {
        return history.undoLabel();
    }

    public ObservableValue<String> redoLabel() {
        return history.redoLabel();
    }

    /** Changes what is on screen, which is not an edit. */
    public void view(UnaryOperator<Views> change) {
        set(session().withViews(change.apply(session().views())));
    }

    public void select(int pass) {
        if (pass != pass() && workbook.numbers().contains(pass)) {
            history.endGesture();
            view(views -> selecting(views, pass));
        }
    }

    /** Another pass has other values, so only the shared time zoom carries over; and not if it would hide the windows. */
    private Views selecting(Views views, int pass) {
        Views changed = views.withPass(pass);
        if (pass == pass()) {
            return changed;
        }
        for (FigureKind kind : PassFigures.ALL) {
            changed = kind.unzoom(changed);
        }
        Range zoomS = views.zooms().get(FigureKind.TIME_ZOOM);
        return zoomS != null && hidesWindows(zoomS, pass) ? changed.withZoom(FigureKind.TIME_ZOOM, null) : changed;
    }

    private boolean hidesWindows(Range zoomS, int pass) {
        Windows windows = workbook.outcome(session(), pass)
                .map(Outcome::result)
                .map(PassResult::windows)
                .orElse(Windows.NONE);
        return windows.count() > 0
                && Stream.of(windows.inboundS(), windows.outboundS())
                        .noneMatch(windowS -> windowS != null && zoomS.contains(windowS.middle()));
    }

    /** Moves through the pass list as it is filtered and sorted. */
    public void step(int by) {
        neighbour(by).ifPresent(this::select);
    }

    OptionalInt neighbour(int by) {
        List<Integer> order = listed.get();
        int here = order.indexOf(pass());
        int there = here < 0 ? 0 : here + by;
        return there >= 0 && there < order.size() ? OptionalInt.of(order.get(there)) : OptionalInt.empty();
    }

    /** The passes in the order of the list. */
    public ObjectProperty<List<Integer>> listedProperty() {
        return listed;
    }

    /** The passes that are picked out in the list. */
    public ObjectProperty<List<Integer>> markedProperty() {
        return marked;
    }

    /** What a command for several passes acts on: those picked out in the list, or else the selected one. */
    public List<Integer> selectedPasses() {
        return marked.get().contains(pass()) ? marked.get() : List.of(pass());
    }

    public ObjectProperty<Optional<Pick>> cursorProperty() {
        return cursor;
    }

    /** Redraws the views after something that is not part of the session has changed, such as a background fit. */
    public void refresh() {
        recomputer.request();
    }

    /** Puts a remark in the status bar, until the next edit. */
    public void say(String text) {
        message.set(text);
    }

    public ObservableValue<String> messageProperty() {
        return message;
    }

    /** The long work that is under way, if any. */
    public ObservableValue<Optional<Activity>> activityProperty() {
        return activity;
    }

    ObjectProperty<Optional<Activity>> reading() {
        return reading;
    }

    /** Whether every view shows the present session. */
    public boolean isSettled() {
        return recomputer.isSettled();
    }

    void close() {
        recomputer.close();
    }

    private void set(Session next) {
        if (!next.equals(session())) {
            session.set(next);
        }
    }
}
