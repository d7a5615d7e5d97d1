package dragpass.arcs;

import dragpass.api.Internal;
import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Sharing;
import dragpass.arcfile.Variant;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.orbit.ArcFit;
import dragpass.orbit.Joint;
import dragpass.orbit.JointFit;
import dragpass.orbit.SideBySide;
import dragpass.orbit.Solution;
import dragpass.session.OrbitChoices;
import dragpass.study.Memo;
import dragpass.study.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arcs of a subject, and such fits of them as have been made. Only {@link #solve} starts one. A fit is remembered by
 * its choices and by the size and date of its files. Any thread may use it.
 */
public final class ArcFits {
    private static final int KEPT = 2000;
    private static final int JOINT_KEPT = 8;

    private record Task(Path file, Variant variant) {}

    private record Made(Map<Path, String> stamps, Solution solution) {}

    private record Together(List<Path> files, Variant variant, Sharing sharing) {}

    /** It holds for as long as the fits that it started from do. */
    private record Combined(List<Solution> alone, Joint joint) {}

    private final Subject subject;
    private final OrbitChoices choices;
    private final List<Path> files;
    private final Map<Task, Made> made;
    private final Map<Together, Combined> combined;

    /** Spares a look at every arc's files for each arc that is asked for. */
    private volatile @Nullable Joint found;

    public ArcFits(Subject subject) {
        this.subject = subject;
        choices = subject.session().orbit();
        Path input = subject.session().input();
        Memo memo = subject.memo();
        synchronized (memo) {
            boolean hasArcs = subject.workbook().numbers().isEmpty();
            files = Stream.concat(
                            memo.get("arc files", input, () -> hasArcs ? ArcFile.in(input) : List.<Path>of()).stream(),
                            choices.arcs().stream())
                    .distinct()
                    .toList();
            made = memo.lasting("arc fits", input, () -> latest(KEPT));
            combined = memo.lasting("joint fits", input, () -> latest(JOINT_KEPT));
        }
    }

    private static <K, V> Map<K, V> latest(int kept) {
        return Collections.synchronizedMap(new LinkedHashMap<K, V>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
                return size() > kept;
            }
        });
    }

    /** Whether the file of any arc says so, fitted or not. */
    public boolean simulated() {
        return subject.memo().get("simulated arcs", files, () -> files.stream().anyMatch(ArcFits::saysSimulated));
    }

    private static boolean saysSimulated(Path file) {
        try {
            return ArcFile.read(file).simulated();
        } catch (InputException reportedByItsFit) {
            return false;
        }
    }

    /** Makes every fit that the subject's figures and tables need, if it has any arcs. It can take minutes. */
    public static void solve(Subject subject) {
        new ArcFits(subject).solve(() -> {});
    }

    /** Fits arcs side by side, and then together if that is chosen. It calls back as each is done. Those that are done are kept if the rest are cancelled. */
    public void solve(Runnable eachDone) {
        found = null;
        SideBySide.map(unsolved(), subject.progress(), (task, share) -> {
            made.put(task, fit(task, share));
            eachDone.run();
            return task;
        });
        List<Solution> alone = alone();
        together().filter(wanted -> joint().isEmpty()).ifPresent(wanted -> {
            combined.put(
                    wanted,
                    new Combined(
                            alone,
                            alone.stream().allMatch(arc -> arc.status() == Solution.Status.UNREAD)
                                    ? Joint.failed("no arc could be read", List.of(), alone)
                                    : JointFit.solve(alone, wanted.variant(), wanted.sharing(), subject.progress())));
            eachDone.run();
        });
    }

    private Optional<Together> together() {
        return Optional.ofNullable(choices.joint())
                .filter(sharing -> !files.isEmpty())
                .map(sharing -> new Together(files, choices.variant(), sharing));
    }

    /** The joint solution, if it can be used. */
    @Internal
    public Optional<Joint> convergedJoint() {
        return joint().filter(Joint::converged);
    }

    /** The joint solution, if one is chosen and has been made. */
    public Optional<Joint> joint() {
        if (found == null) {
            found = together()
                    .map(combined::get)
                    .filter(kept -> kept.alone().equals(alone()))
                    .map(Combined::joint)
                    .orElse(null);
        }
        return Optional.ofNullable(found);
    }

    /** The arcs as each was fitted by itself under the present choices, which is before any joint solution. */
    public List<Solution> alone() {
        return files.stream()
                .flatMap(file -> find(new Task(file, choices.variant())).stream())
                .toList();
    }

    private static Made fit(Task task, Progress progress) {
        Map<Path, String> stamps = new HashMap<>();
        Stream.of(task.file(), task.variant().gravityFile())
                .filter(Objects::nonNull)
                .forEach(file -> stamps.put(file, stamp(file)));
        try {
            ArcFile arc = ArcFile.read(task.file());
            arc.files().forEach(file -> stamps.putIfAbsent(file, stamp(file)));
            return new Made(stamps, ArcFit.solve(arc, task.variant(), progress));
        } catch (InputException fault) {
            return new Made(stamps, Solution.unread(task.file(), String.valueOf(fault.getMessage())));
        }
    }

    private static String stamp(Path file) {
        try {
            return Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException gone) {
            return "";
        }
    }

    private Optional<Solution> find(Task task) {
        return Optional.ofNullable(made.get(task))
                .filter(fit -> fit.stamps().entrySet().stream()
                        .allMatch(file -> stamp(file.getKey()).equals(file.getValue())))
                .map(Made::solution);
    }

    private Stream<Task> tasks() {
        return Stream.of(choices.variant(), choices.comparedWith())
                .filter(Objects::nonNull)
                .distinct()
                .flatMap(variant -> files.stream().map(file -> new Task(file, variant)));
    }

    /** An arc that could not be read is tried again, since a missing file may have been put back. */
    private List<Task> unsolved() {
        return tasks().filter(task -> find(task)
                        .filter(arc -> arc.status() != Solution.Status.UNREAD)
                        .isEmpty())
                .toList();
    }

    /** The number of fits that {@link #solve} would make. */
    public int outstanding() {
        return unsolved().size() + (together().isPresent() && joint().isEmpty() ? files.size() : 0);
    }

    public List<Path> files() {
        return files;
    }

    /** The arc that is on screen, if there are any. */
    public Optional<Path> selected() {
        return files.isEmpty()
                ? Optional.empty()
                : Optional.of(files.get(Math.min(
                        files.size() - 1, subject.session().views().orbit().arc())));
    }

    /** Under the present choices, and so from the joint solution if one is chosen. */
    public Optional<Solution> solution(Path file) {
        return choices.joint() == null
                ? find(new Task(file, choices.variant()))
                : joint().flatMap(joint -> joint.arcs().stream()
                        .filter(arc -> arc.file().equals(file))
                        .findFirst());
    }

    /** Under the choices that they are compared with. */
    public Optional<Solution> comparison(Path file) {
        return Optional.ofNullable(choices.comparedWith()).flatMap(variant -> find(new Task(file, variant)));
    }

    public List<Solution> solutions() {
        return files.stream().flatMap(file -> solution(file).stream()).toList();
    }

    public List<Solution> comparisons() {
        return files.stream().flatMap(file -> comparison(file).stream()).toList();
    }
}
