package dragpass.study;

import dragpass.arcfile.ArcFile;
import dragpass.files.InputException;
import dragpass.telemetry.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

final class ArcInput {
    private ArcInput() {}

    /** The tracking, trajectories and models of some arcs. A faulty arc names none, and is reported when it is fitted. */
    static List<Path> filesNamedBy(List<Path> arcs) {
        List<Path> files = new ArrayList<>();
        for (Path arc : arcs) {
            try {
                files.addAll(ArcFile.read(arc).files());
            } catch (InputException reportedByItsFit) {
                // The others still count.
            }
        }
        return files;
    }

    /** A dataset without passes, if the input is an arc file or a folder of them. */
    static Optional<Dataset> open(Path input) {
        List<Path> arcs = ArcFile.in(input);
        if (arcs.isEmpty()) {
            return Optional.empty();
        }
        Set<Path> files = new LinkedHashSet<>(arcs);
        boolean simulated = false;
        for (Path file : arcs) {
            try {
                ArcFile arc = ArcFile.read(file);
                files.addAll(arc.files());
                simulated |= arc.simulated();
            } catch (InputException fault) {
                // Among others, a faulty arc is reported when they are fitted.
                if (arcs.size() == 1) {
                    throw fault;
                }
            }
        }
        String name = ArcFile.nameOf(input.toAbsolutePath().normalize());
        return Optional.of(new Dataset(
                simulated && !name.contains("simulated") ? name + " (simulated)" : name,
                List.of(),
                List.of(),
                List.of(),
                List.copyOf(files)));
    }
}
