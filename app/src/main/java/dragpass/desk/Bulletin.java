package dragpass.desk;

import dragpass.api.Internal;
import dragpass.files.FileChanges;
import dragpass.numeric.Words;
import dragpass.study.News;
import dragpass.telemetry.Pass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What has happened to the input that the analyst has not yet dismissed.
 *
 * @param added files that are new or have new rows
 * @param overturned files whose old data no longer stands
 * @param waiting files that are still being copied
 * @param trouble why the input could not be read again; otherwise empty
 */
@Internal
public record Bulletin(Set<Integer> passes, Set<Path> added, Set<Path> overturned, Set<Path> waiting, String trouble) {
    public static final Bulletin NONE = new Bulletin(Set.of(), Set.of(), Set.of(), Set.of(), "");

    private static final int MOST_NAMES = 4;

    Bulletin with(News news) {
        return new Bulletin(
                both(passes, news.passes()),
                both(both(added, news.files().added()), news.files().extended()),
                both(overturned, news.files().overturned()),
                waiting,
                trouble);
    }

    Bulletin withState(Set<Path> nowWaiting, String nowTrouble) {
        return new Bulletin(passes, added, overturned, nowWaiting, nowTrouble);
    }

    public Bulletin dismissed() {
        return NONE.withState(waiting, trouble);
    }

    private static <T extends Comparable<T>> Set<T> both(Set<T> some, Collection<T> more) {
        Set<T> all = new TreeSet<>(some);
        all.addAll(more);
        return all;
    }

    /** Whether numbers that the analyst has seen may no longer hold. */
    public boolean isSerious() {
        return !overturned.isEmpty() || !trouble.isEmpty();
    }

    /** The gravest first. */
    public List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        if (!trouble.isEmpty()) {
            sentences.add("The input cannot be read again, so this is the data as it was: " + trouble + ".");
        }
        if (!overturned.isEmpty()) {
            sentences.add("Earlier data has changed or gone: " + FileChanges.names(overturned, MOST_NAMES) + ".");
        }
        if (!passes.isEmpty()) {
            sentences.add(Words.count(passes.size(), "new pass", "new passes") + ": "
                    + Words.firstOf(passes.stream().map(Pass::name).toList(), MOST_NAMES) + ".");
        } else if (!added.isEmpty()) {
            sentences.add("Data was added: " + FileChanges.names(added, MOST_NAMES) + ".");
        }
        if (overturned.isEmpty() && trouble.isEmpty() && !sentences.isEmpty()) {
            sentences.add("The earlier data is as it was.");
        }
        if (!waiting.isEmpty()) {
            sentences.add("Waiting for the copy of " + FileChanges.names(waiting, MOST_NAMES) + " to end.");
        }
        return sentences;
    }
}
