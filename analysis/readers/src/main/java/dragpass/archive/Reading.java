package dragpass.archive;

import dragpass.telemetry.Pass;
import java.nio.file.Path;
import java.util.List;

/**
 * One pass as it was read.
 *
 * @param notices what was corrected or assumed in the first of the files, without its name
 */
public record Reading(Pass pass, List<Path> files, List<String> notices) {
    public Reading {
        files = List.copyOf(files);
        notices = List.copyOf(notices);
    }
}
