package dragpass.study;

import dragpass.api.Internal;
import dragpass.files.Checksums;
import dragpass.files.FileChanges;
import dragpass.input.InputFiles;
import dragpass.numeric.Range;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What has happened to an input since it was last read, or since its session was saved.
 *
 * @param passes those that are new
 * @param lastBefore the highest number that there was, if that is known
 */
@Internal
public record News(FileChanges files, SortedSet<Integer> passes, OptionalInt lastBefore) {
    public static final News NONE = new News(FileChanges.NONE, new TreeSet<>(), OptionalInt.empty());

    static News between(Workbook before, Workbook now, Session session) {
        SortedSet<Integer> passes = new TreeSet<>(now.numbers());
        passes.removeAll(before.numbers());
        return new News(
                changes(before.checksums(session), now, session),
                passes,
                before.numbers().stream().mapToInt(number -> number).max());
    }

    static News since(SessionFile saved, Workbook now, Session session) {
        FileChanges files = changes(saved.checksums(), now, session);
        Set<Integer> known = owners(saved.checksums().sha256().keySet());
        Set<Integer> added = owners(files.added());
        Integer last = saved.lastPass();
        SortedSet<Integer> passes = new TreeSet<>(now.numbers());
        passes.removeIf(pass ->
                known.contains(pass) || !((added.contains(pass) && !known.isEmpty()) || (last != null && pass > last)));
        return new News(
                files,
                passes,
                last != null
                        ? OptionalInt.of(last)
                        : known.stream().mapToInt(number -> number).max());
    }

    /** How the files that a session reads differ from some that were noted. */
    public static FileChanges changes(Checksums before, Workbook now, Session session) {
        boolean series = !now.dataset().series().isEmpty();
        return FileChanges.between(
                before,
                now.checksums(session),
                file -> InputFiles.listsOrbits(file)
                        || (series && now.dataset().files().contains(file)));
    }

    private static Set<Integer> owners(Collection<Path> files) {
        return files.stream()
                .flatMap(file -> InputFiles.owner(file).stream().boxed())
                .collect(Collectors.toSet());
    }

    /** The passes whose own files no longer hold what they did. */
    public Set<Integer> alteredPasses() {
        return owners(files.altered());
    }

    /** With each range that reached the last pass carried on to the new last one. */
    Session followedBy(Session session) {
        return session.withViews(session.views()
                .withCampaign(display ->
                        display.withPasses(extended(display.passes())).withMapPasses(extended(display.mapPasses()))));
    }

    private @Nullable Range extended(@Nullable Range range) {
        return range == null || passes.isEmpty() || lastBefore.isEmpty() || range.to() < lastBefore.getAsInt()
                ? range
                : new Range(range.from(), Math.max(range.to(), passes.last()));
    }
}
