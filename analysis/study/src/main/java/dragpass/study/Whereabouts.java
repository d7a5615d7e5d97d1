package dragpass.study;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the user has said of the files that a session names but that are not there.
 *
 * @param moved the new place of each file or folder
 * @param givenUp those that the session is to do without
 */
public record Whereabouts(Map<Path, Path> moved, Set<Path> givenUp) {
    public static final Whereabouts UNCHANGED = new Whereabouts(Map.of(), Set.of());

    public Whereabouts {
        moved = Map.copyOf(moved);
        givenUp = Set.copyOf(givenUp);
    }

    public Whereabouts withMove(Path missing, Path found) {
        Map<Path, Path> all = new HashMap<>(moved);
        all.put(missing, found);
        return new Whereabouts(all, givenUp);
    }

    public Whereabouts without(Path missing) {
        Set<Path> all = new HashSet<>(givenUp);
        all.add(missing);
        return new Whereabouts(moved, all);
    }
}
