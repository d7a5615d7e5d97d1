package dragpass.study;

import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.session.Views;
import dragpass.telemetry.Dataset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An input that has been read, with the session to go on from.
 *
 * @param sessionFile where the session came from; null if the input was plain data
 * @param relocated whether the data was found somewhere else than the session file says
 * @param changes how the data differs from what the session was saved with
 */
public record Opened(
        Workbook workbook, Session session, @Nullable Path sessionFile, boolean relocated, List<String> changes) {

    public Opened {
        changes = List.copyOf(changes);
    }

    /** Opens a session file, or starts a new session on any other input. */
    public static Opened open(Path input, Progress progress) {
        return open(input, Map.of(), progress);
    }

    /**
     * As the other, for a session whose data has moved.
     *
     * @throws MissingDataException if something is still missing
     */
    public static Opened open(Path input, Map<Path, Path> moved, Progress progress) {
        if (!SessionFile.isNamedAsOne(input) || Files.isDirectory(input)) {
            Optional<Dataset> arcs = ArcInput.open(input);
            Session session = Session.of(input)
                    .withViews(arcs.isPresent() ? Views.INITIAL.withTab("orbit/determination") : Views.INITIAL);
            return new Opened(
                    new Workbook(arcs.orElseGet(() -> Inputs.open(input, progress))), session, null, false, List.of());
        }
        SessionFile stored = SessionFile.read(input, moved);
        Session session = stored.session();
        Stream.concat(Stream.of(session.input()), session.namedFiles().stream())
                .filter(Files::notExists)
                .findFirst()
                .ifPresent(missing -> {
                    throw new MissingDataException(input, missing);
                });
        Workbook workbook =
                new Workbook(ArcInput.open(session.input()).orElseGet(() -> Inputs.open(session.input(), progress)));
        return new Opened(
                workbook,
                session,
                input.toAbsolutePath().normalize(),
                !moved.isEmpty(),
                workbook.checksums(session).changesSince(stored.checksums()));
    }
}
