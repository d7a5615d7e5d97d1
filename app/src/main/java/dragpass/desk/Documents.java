package dragpass.desk;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.input.ImportChoices;
import dragpass.input.InputFiles;
import dragpass.session.Session;
import dragpass.simulate.Simulation;
import dragpass.study.InputWatch;
import dragpass.study.MissingDataException;
import dragpass.study.Opened;
import dragpass.study.Subject;
import dragpass.study.Whereabouts;
import dragpass.telemetry.Dataset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Opens, saves and closes sessions, and sees to it that no work is lost on the way. It belongs to the UI thread. */
public final class Documents {
    private static final String SAVE = "Save";
    private static final String DISCARD = "Discard";
    private static final String CANCEL = "Cancel";

    private final Executor ui;
    private final Dialogs dialogs;
    private final Jobs jobs;
    private final Preferences preferences;
    private final Autosave autosave;
    private final ObjectProperty<Optional<Desk>> desk = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty title = new SimpleStringProperty("DragPass");
    private Optional<Reloader> reloader = Optional.empty();
    private Optional<HeadStart> headStart = Optional.empty();
    private List<String> changes = List.of();
    private @Nullable Path file;
    private long fileModifiedMs;
    /** The session as it was last opened or saved; null for recovered work, which is unsaved from the start. */
    private @Nullable Session saved;

    public Documents(Executor ui, Dialogs dialogs, Jobs jobs, Preferences preferences) {
        this.ui = ui;
        this.dialogs = dialogs;
        this.jobs = jobs;
        this.preferences = preferences;
        this.autosave = new Autosave(
                preferences.folder().resolve("recovery"),
                failure -> ui.execute(() ->
                        desk.get().ifPresent(open -> open.say("Autosave is not working. " + failure.getMessage()))));
    }

    public ObservableValue<Optional<Desk>> deskProperty() {
        return desk;
    }

    public ObservableValue<String> titleProperty() {
        return title;
    }

    /** How the open session's data differs from what it was saved with, and how it has changed since it was opened. */
    public List<String> changes() {
        return changes;
    }

    /** The next opening may use what has been read already. */
    @Internal
    public void expect(HeadStart begun) {
        // A question about recovery may stand for hours, while the session file changes.
        headStart = autosave.orphans().isEmpty() ? Optional.of(begun) : Optional.empty();
    }

    /** Offers work that a crash left behind, and otherwise opens the input. */
    public void start(Path input) {
        for (Autosave.Orphan orphan : autosave.orphans()) {
            String when = Autosave.when(orphan.written());
            String what = orphan.origin() == null
                    ? "a session that was never saved"
                    : orphan.origin().toString();
            String answer = dialogs.ask(
                    "Restore unsaved work?",
                    "DragPass stopped with unsaved changes to " + what + ", last made on " + when + ".",
                    "Restore",
                    DISCARD,
                    "Decide later");
            if (answer.equals("Restore")) {
                load(orphan.copy(), OptionalInt.empty(), Whereabouts.UNCHANGED, null, loaded -> {
                    install(loaded, orphan.origin(), false);
                    autosave.flush();
                    orphan.discard();
                });
                return;
            }
            if (answer.equals(DISCARD)) {
                orphan.discard();
            }
        }
        open(input);
    }

    /** For plain data that has a session beside it, that session is offered first. */
    public void open(Path input) {
        if (mayLeave()) {
            jobs.run(
                    "Opening " + input.getFileName(),
                    progress -> SessionsBeside.of(input),
                    found -> SessionsBeside.offer(dialogs, found)
                            .ifPresentOrElse(
                                    session -> openWithoutAsking(session, InputFiles.passOf(input)),
                                    () -> openWithoutAsking(input, OptionalInt.empty())));
        }
    }

    /** Reads the input again now, keeping the session and its undo. */
    public void reload() {
        reloader.ifPresent(watcher -> watcher.reload(dialogs));
    }

    private void openWithoutAsking(Path input, OptionalInt selected) {
        Optional<Session> agreed = desk.get().map(Desk::session);
        load(input, selected, Whereabouts.UNCHANGED, null, loaded -> {
            Opened opened = loaded.opened();
            // The user may have gone on working while the input was read.
            boolean editedMeanwhile = agreed.isPresent()
                    && desk.get().isPresent()
                    && desk.get().get().session().differsInChoicesFrom(agreed.get());
            if (!editedMeanwhile || mayLeave()) {
                Path sessionFile = opened.sessionFile();
                boolean sample = sessionFile != null && Sample.is(sessionFile);
                install(loaded, sample ? null : sessionFile, !opened.unsaved());
                selected.ifPresent(desk.get().orElseThrow()::select);
                if (!sample) {
                    preferences.addRecent(input);
                }
            }
        });
    }

    /** Simulates the whole Odyssey campaign, in the user's DragPass folder, and opens it. */
    public void openWholeOdyssey() {
        Path folder = preferences.folder().resolve("simulated-odyssey-campaign");
        if (mayLeave()) {
            jobs.run(
                    "Simulating Odyssey",
                    progress -> {
                        Simulation.whole(Simulation.Mission.ODYSSEY, Sample.SEED)
                                .write(folder, progress);
                        return folder;
                    },
                    this::openSimulated);
        }
    }

    private void openSimulated(Path folder) {
        openWithoutAsking(folder, OptionalInt.empty());
    }

    private void load(
            Path input,
            OptionalInt wanted,
            Whereabouts moved,
            @Nullable ImportQuestion answers,
            Consumer<Loaded> then) {
        Optional<HeadStart> begun = headStart;
        headStart = Optional.empty();
        AtomicReference<ImportChoices> tried = new AtomicReference<>(ImportChoices.INITIAL);
        jobs.run(
                "Opening " + input.getFileName(),
                progress -> begun.flatMap(start -> start.take(input, progress))
                        .orElseGet(() -> Loaded.read(
                                input,
                                wanted,
                                moved,
                                stored -> tried.updateAndGet(any -> answers == null ? stored : answers.choices()),
                                progress)),
                then,
                failure -> {
                    if (failure instanceof MissingDataException missing) {
                        MissingData.ask(dialogs, missing, moved)
                                .ifPresent(told -> load(input, wanted, told, answers, then));
                    } else {
                        ImportQuestion.after(failure, Objects.requireNonNull(tried.get()))
                                // A wrong answer, such as the wrong unit, is asked again, so that the others are not
                                // lost.
                                .or(() -> Optional.ofNullable(answers)
                                        .map(asked -> asked.again(failure, asked.choices())))
                                .ifPresentOrElse(
                                        question -> dialogs.askImport(question)
                                                .ifPresent(answer ->
                                                        load(input, wanted, moved, question.answered(answer), then)),
                                        () -> dialogs.error(
                                                "Cannot open " + input.getFileName(),
                                                String.valueOf(failure.getMessage())));
                    }
                });
    }

    /** Reads the open input again as the user answers, keeping every other choice. If that fails, nothing changes. */
    public void askAndReadAgain(ImportQuestion question) {
        Desk open = desk.get().orElseThrow();
        dialogs.askImport(question)
                .filter(answer -> !answer.equals(open.session().imports()))
                .ifPresent(answer -> {
                    Session asked = open.session().withImports(any -> answer);
                    InputWatch watch = new InputWatch();
                    jobs.run(
                            "Reading the input again",
                            progress -> watch.read(asked, progress),
                            workbook -> {
                                // The user may have gone on working meanwhile, or have opened something else.
                                if (desk.get().equals(Optional.of(open))) {
                                    long modifiedMs = fileModifiedMs;
                                    install(
                                            new Loaded(
                                                    new Opened(
                                                            workbook,
                                                            Renumbering.carry(
                                                                    open.session()
                                                                            .withImports(any -> answer),
                                                                    open.workbook()
                                                                            .dataset(),
                                                                    workbook.dataset()),
                                                            file,
                                                            true,
                                                            changes),
                                                    watch),
                                            file,
                                            false);
                                    fileModifiedMs = modifiedMs;
                                }
                            },
                            failure -> askAndReadAgain(question.again(failure, answer)));
                });
    }

    private void install(Loaded loaded, @Nullable Path sessionFile, boolean isSaved) {
        Opened opened = loaded.opened();
        leaveDesk();
        Desk fresh = new Desk(opened.workbook(), opened.session(), ui);
        changes = opened.changes();
        fresh.announce(opened.news());
        reloader = Optional.of(new Reloader(fresh, loaded.watch(), ui, update -> {
            if (fresh.workbook().isPartial()) {
                takeInRest(fresh, update);
            } else {
                takeIn(update, loaded.watch());
            }
        }));
        remember(sessionFile, isSaved ? opened.session() : null);
        fresh.sessionProperty().addListener((property, before, now) -> {
            if (now.differsInChoicesFrom(before)) {
                noticeEdits();
            }
        });
        desk.set(Optional.of(fresh));
        noticeEdits();
    }

    private void takeInRest(Desk open, InputWatch.Update whole) {
        UnaryOperator<Session> completed =
                Loaded.withAcceptedNumbers(new Subject(whole.workbook(), open.session()), whole.news());
        UnaryOperator<Session> carry = session -> completed.apply(whole.followedBy(session));
        changes = whole.news().files().sentences("since the session was saved");
        saved = saved == null ? null : carry.apply(saved);
        open.announce(whole.news());
        open.adopt(whole.workbook(), carry);
        noticeEdits();
    }

    private void takeIn(InputWatch.Update update, InputWatch watch) {
        Desk open = desk.get().orElseThrow();
        Dataset before = open.workbook().dataset();
        Dataset after = update.workbook().dataset();
        // Only the rows of a series can be numbered by their places.
        UnaryOperator<Session> carry = session ->
                update.followedBy(after.series().isEmpty() ? session : Renumbering.carry(session, before, after));
        changes = Stream.concat(
                        changes.stream(),
                        update.news().files().sentences("at " + Autosave.when(Instant.now())).stream())
                .toList();
        if (before.passes().isEmpty() != after.passes().isEmpty()
                || before.series().isEmpty() != after.series().isEmpty()) {
            // Another kind of input has other views.
            long modifiedMs = fileModifiedMs;
            install(
                    new Loaded(
                            new Opened(
                                    update.workbook(),
                                    carry.apply(open.session()),
                                    file,
                                    isUnsaved(),
                                    changes,
                                    update.news()),
                            watch),
                    file,
                    !isUnsaved());
            fileModifiedMs = modifiedMs;
        } else {
            open.announce(update.news());
            open.adopt(update.workbook(), carry);
            noticeEdits();
        }
    }

    private void leaveDesk() {
        reloader.ifPresent(Reloader::close);
        desk.get().ifPresent(Desk::close);
    }

    private void remember(@Nullable Path sessionFile, @Nullable Session asSaved) {
        file = sessionFile;
        fileModifiedMs = sessionFile == null ? 0 : sessionFile.toFile().lastModified();
        saved = asSaved;
    }

    private void noticeEdits() {
        desk.get().ifPresent(open -> {
            if (isUnsaved()) {
                autosave.keep(open.workbook(), open.session(), file);
            } else {
                autosave.clear();
            }
            title.set((isUnsaved() ? "• " : "")
                    + (file == null ? open.workbook().dataset().name() : file.getFileName()) + " – DragPass");
        });
    }

    public boolean isUnsaved() {
        Session reference = saved;
        return desk.get()
                .filter(open -> reference == null || open.session().differsInChoicesFrom(reference))
                .isPresent();
    }

    /** Whether it was saved. */
    public boolean save() {
        Path target = file;
        if (target == null) {
            return saveAs();
        }
        if (Files.exists(target) && target.toFile().lastModified() != fileModifiedMs) {
            String answer = dialogs.ask(
                    "The file has changed",
                    target + " has been written by someone else since you opened it.",
                    "Save under another name…",
                    "Replace it",
                    CANCEL);
            return answer.startsWith(SAVE) ? saveAs() : !answer.equals(CANCEL) && write(target);
        }
        return write(target);
    }

    public boolean saveAs() {
        return desk.get()
                .flatMap(open -> dialogs.chooseFileToWrite(
                        "Save the session",
                        file != null
                                ? file
                                : SessionsBeside.freePlace(open.session().input())))
                .map(this::write)
                .orElse(false);
    }

    private boolean write(Path target) {
        Desk open = desk.get().orElseThrow();
        try {
            open.workbook().save(open.session(), target);
        } catch (InputException failure) {
            dialogs.error(
                    "The session was not saved",
                    failure.getMessage() + ".\nYour work is still open, and any earlier file is as it was.");
            return false;
        }
        remember(target.toAbsolutePath().normalize(), open.session());
        preferences.addRecent(target);
        noticeEdits();
        open.say("Saved " + target);
        return true;
    }

    /** Asks about unsaved work, and closes unless the user would rather stay. */
    public boolean close() {
        if (!mayLeave()) {
            return false;
        }
        jobs.cancel();
        autosave.clear();
        leaveDesk();
        return true;
    }

    private boolean mayLeave() {
        String answer = isUnsaved()
                ? dialogs.ask(
                        "Save your changes?", "This session has changes that are not saved.", SAVE, DISCARD, CANCEL)
                : DISCARD;
        return answer.equals(DISCARD) || (answer.equals(SAVE) && save());
    }
}
