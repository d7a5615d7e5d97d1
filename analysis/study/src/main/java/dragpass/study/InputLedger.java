package dragpass.study;

import dragpass.files.Checksums;
import dragpass.files.InputException;
import dragpass.session.Session;
import dragpass.telemetry.Dataset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that a dataset and a session rest on, each with its checksum as it was when first asked about. Any thread may use it. */
final class InputLedger {
    private final Dataset dataset;
    private Checksums checksums = Checksums.NONE;

    InputLedger(Dataset dataset) {
        this.dataset = dataset;
    }

    synchronized Checksums checksums(Session session) {
        List<Path> files = inputFiles(session);
        checksums = checksums.including(files);
        SortedMap<Path, String> needed = new TreeMap<>(checksums.sha256());
        needed.keySet()
                .retainAll(files.stream()
                        .map(file -> file.toAbsolutePath().normalize())
                        .collect(Collectors.toSet()));
        return new Checksums(needed);
    }

    synchronized void takeOver(Checksums unchanged) {
        checksums = unchanged;
    }

    void requireNotInput(Session session, Path output) {
        if (Files.exists(output) && inputFiles(session).stream().anyMatch(input -> isSameFile(input, output))) {
            throw new InputException(
                    output, "this is one of the input files, which are never written. Choose another name or folder");
        }
    }

    private List<Path> inputFiles(Session session) {
        return Stream.of(
                        dataset.files(),
                        session.namedFiles(),
                        ArcInput.filesNamedBy(session.orbit().arcs()))
                .flatMap(List::stream)
                .toList();
    }

    private static boolean isSameFile(Path input, Path output) {
        try {
            return Files.isSameFile(input, output);
        } catch (IOException inputIsGone) {
            return false;
        }
    }
}
