package dragpass.study;

import dragpass.api.Internal;
import dragpass.files.Progress;
import dragpass.input.ImportChoices;
import dragpass.input.InputFiles;
import dragpass.input.Inputs;
import dragpass.input.Shelf;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.session.Views;
import dragpass.telemetry.Dataset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input that has been read, with the session to go on from.
 *
 * @param sessionFile where the session came from; null if the input was plain data
 * @param unsaved whether the data was found somewhere else, or read in another way, than the session file says
 * @param changes how the data differs from what the session was saved with
 * @param news the same, for the program
 */
public record Opened(
        Workbook workbook,
        Session session,
        @Nullable Path sessionFile,
        boolean unsaved,
        List<String> changes,
        @Internal News news) {
    public Opened {
        changes = List.copyOf(changes);
    }

    public Opened(
            Workbook workbook, Session session, @Nullable Path sessionFile, boolean unsaved, List<String> changes) {
        this(workbook, session, sessionFile, unsaved, changes, News.NONE);
    }

    @Internal
    public Opened withSession(Session other) {
        return new Opened(workbook, other, sessionFile, unsaved, changes, news);
    }

    /** Opens a session file, or starts a new session on any other input. */
    public static Opened open(Path input, Progress progress) {
        return open(input, Whereabouts.UNCHANGED, UnaryOperator.identity(), progress);
    }

    /**
     * As the other, for a session whose data has moved, or with a change to how the input is read.
     *
     * @throws MissingDataException if something is still missing
     */
    public static Opened open(Path input, Whereabouts told, UnaryOperator<ImportChoices> answers, Progress progress) {
        return open(input, told, answers, session -> read(session, progress));
    }

    static Opened open(
            Path input, Whereabouts told, UnaryOperator<ImportChoices> answers, Function<Session, Workbook> reader) {
        if (!SessionFile.isNamedAsOne(input) || Files.isDirectory(input)) {
            Session session = Session.of(input).withImports(answers);
            Workbook workbook = reader.apply(session);
            Views views = Views.INITIAL.withTab(firstTab(workbook.dataset()));
            OptionalInt named = InputFiles.passOf(input);
            if (named.isPresent() && workbook.hasSamples(named.getAsInt())) {
                views = views.withPass(named.getAsInt());
            }
            return new Opened(
                    workbook,
                    session.withViews(views),
                    null,
                    !session.imports().equals(ImportChoices.INITIAL),
                    List.of());
        }
        SessionFile stored = SessionFile.read(input, told.moved());
        Session session = stored.session().without(told.givenUp()).withImports(answers);
        Stream.concat(Stream.of(session.input()), session.namedFiles().stream())
                .filter(Files::notExists)
                .findFirst()
                .ifPresent(missing -> {
                    throw new MissingDataException(input, missing, missing.equals(session.input()));
                });
        Workbook workbook = reader.apply(session);
        News news = workbook.isPartial() ? News.NONE : News.since(stored, workbook, session);
        return new Opened(
                workbook,
                news.followedBy(session),
                input.toAbsolutePath().normalize(),
                !told.moved().isEmpty() || !session.equals(stored.session()),
                news.files().sentences("since the session was saved"),
                news);
    }

    /** The tab that has most to show of this kind of input. */
    private static String firstTab(Dataset dataset) {
        if (!dataset.passes().isEmpty()) {
            return Views.INITIAL.tab();
        }
        return dataset.series().isEmpty() ? "orbit/determination" : "campaign/trends";
    }

    /** Reads a session's input afresh, as its import choices say. */
    public static Workbook read(Session session, Progress progress) {
        return read(session, new Shelf(), progress);
    }

    static Workbook read(Session session, Shelf shelf, Progress progress) {
        Dataset dataset = ArcInput.open(session.input())
                .orElseGet(() -> Inputs.open(session.input(), session.imports(), shelf, progress));
        OptionalInt last = shelf.lastOfPart();
        return last.isPresent() ? Workbook.ofPart(dataset, last.getAsInt()) : new Workbook(dataset);
    }
}
