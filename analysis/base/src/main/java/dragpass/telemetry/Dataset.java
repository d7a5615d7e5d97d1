package dragpass.telemetry;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Everything that was read from one input.
 *
 * @param passes in order of their numbers, which are unique
 * @param series the rows of a density series, in order of time and with unique pass numbers; empty where there are passes
 * @param unread the passes that could not be read
 * @param notices what the readers corrected or assumed, a sentence each
 * @param files every file that the passes depend on
 */
public record Dataset(
        String name,
        List<Pass> passes,
        List<DensityPoint> series,
        List<Unread> unread,
        List<String> notices,
        List<Path> files,
        Extras extras) {
    public Dataset(
            String name,
            List<Pass> passes,
            List<DensityPoint> series,
            List<Unread> unread,
            List<String> notices,
            List<Path> files) {
        this(name, passes, series, unread, notices, files, Extras.NONE);
    }

    public Dataset(String name, List<Pass> passes, List<Unread> unread, List<String> notices, List<Path> files) {
        this(name, passes, List.of(), unread, notices, files);
    }

    public Dataset {
        passes = List.copyOf(passes);
        series = List.copyOf(series);
        unread = List.copyOf(unread);
        notices = List.copyOf(notices);
        files = List.copyOf(files);
    }

    /** A pass that gave no result, with one plain message that says why. */
    public record Unread(String name, String message) {}

    public Optional<Pass> pass(int number) {
        return passes.stream().filter(pass -> pass.number() == number).findFirst();
    }

    public boolean simulated() {
        return passes.stream().anyMatch(Pass::simulated) || series.stream().anyMatch(DensityPoint::simulated);
    }
}
