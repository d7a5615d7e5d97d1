package dragpass.desk;

import dragpass.files.InputException;
import dragpass.input.InputFiles;
import dragpass.numeric.Words;
import dragpass.session.Review;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sessions of an input that lie in its folder or beside it, and the place for a new one. */
final class SessionsBeside {
    private static final int MOST_OFFERED = 3;

    private SessionsBeside() {}

    /** A session file, with how far its review has got. */
    record Found(Path file, long reviewed) {}

    /** The latest first. */
    static List<Found> of(Path input) {
        if (SessionFile.isNamedAsOne(input) || Files.notExists(input)) {
            return List.of();
        }
        Path whole = InputFiles.whole(input.toAbsolutePath().normalize());
        return Stream.of(whole, whole.resolveSibling(""))
                .flatMap(folder -> Stream.ofNullable(folder.toFile().list())
                        .flatMap(Arrays::stream)
                        .map(folder::resolve))
                .filter(file -> SessionFile.isNamedAsOne(file) && !Sample.is(file))
                .flatMap(file -> read(file, whole).stream())
                .sorted(Comparator.comparingLong(found -> -found.file().toFile().lastModified()))
                .toList();
    }

    private static Optional<Found> read(Path file, Path whole) {
        try {
            Session session = SessionFile.read(file).session();
            return Files.isSameFile(InputFiles.whole(session.input()), whole)
                    ? Optional.of(new Found(
                            file,
                            session.passes().values().stream()
                                    .filter(entry -> entry.review() != Review.UNREVIEWED)
                                    .count()))
                    : Optional.empty();
        } catch (InputException | IOException notOfThisInput) {
            return Optional.empty();
        }
    }

    /** The session that the user would rather go on with, if any. */
    static Optional<Path> offer(Dialogs dialogs, List<Found> all) {
        List<Found> offered = all.stream().limit(MOST_OFFERED).toList();
        if (offered.isEmpty()) {
            return Optional.empty();
        }
        List<String> answers = new ArrayList<>();
        StringBuilder message = new StringBuilder();
        for (Found found : offered) {
            String name = String.valueOf(found.file().getFileName());
            String answer = "Open " + name.substring(0, name.length() - SessionFile.EXTENSION.length());
            answers.add(answers.contains(answer) ? answer + " (" + (answers.size() + 1) + ")" : answer);
            message.append(name + ", saved "
                    + Autosave.when(Instant.ofEpochMilli(found.file().toFile().lastModified())) + ", has "
                    + Words.count(found.reviewed(), "pass", "passes") + " reviewed.\n");
        }
        if (all.size() > offered.size()) {
            message.append("Older ones open from the File menu.\n");
        }
        answers.add("Start afresh");
        int chosen = answers.indexOf(dialogs.ask(
                "Go on with the saved session?",
                message + "\nA fresh session replaces none of this work.",
                answers.toArray(String[]::new)));
        return chosen < offered.size() ? Optional.of(offered.get(chosen).file()) : Optional.empty();
    }

    /** Beside the data, so that the two move together; but not among the samples, and never over another session. */
    static Path freePlace(Path input) {
        Path whole = InputFiles.whole(input);
        String stem = String.valueOf(whole.getFileName()).replaceFirst("\\.\\w{3,4}$", "");
        Path folder = Sample.is(whole.resolveSibling(stem + SessionFile.EXTENSION))
                ? Path.of(System.getProperty("user.home"))
                : whole.resolveSibling("");
        return IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> folder.resolve(stem + (count == 1 ? "" : "-" + count) + SessionFile.EXTENSION))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }
}
