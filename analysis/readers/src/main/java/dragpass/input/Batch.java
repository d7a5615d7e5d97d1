package dragpass.input;

import dragpass.archive.Reading;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Parallel;
import dragpass.table.Folder;
import dragpass.table.UnknownHeadersException;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The passes of one input, read in parallel so that a bad one does not stop the others. */
final class Batch {
    static final int MAX_PASSES = 100_000;

    private final Path input;
    private final List<Job> jobs = new ArrayList<>();
    private final Set<Path> files = new LinkedHashSet<>();
    /** Thousands of files can share a notice, which is then given once. */
    private final Map<String, List<Path>> notices = new LinkedHashMap<>();

    private final List<InputException> failures = new ArrayList<>();
    private int done;

    private record Job(String name, Supplier<Reading> reader) {}

    private record Outcome(
            String name,
            @Nullable Reading reading,
            @Nullable InputException failure) {}

    Batch(Path input) {
        this.input = input;
    }

    void add(String name, Supplier<Reading> reader) {
        if (jobs.size() == MAX_PASSES) {
            throw new InputException(input, "holds more than the limit of " + MAX_PASSES + " passes");
        }
        jobs.add(new Job(name, reader));
    }

    void addUnreadable(String name, InputException failure) {
        add(name, () -> {
            throw failure;
        });
    }

    void dependOn(Path file) {
        files.add(file);
    }

    List<Path> dependencies() {
        return files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
    }

    void note(Path file, List<String> texts) {
        texts.forEach(
                text -> notices.computeIfAbsent(text, key -> new ArrayList<>()).add(file));
    }

    /** Refuses the input if none of its passes can be read. */
    Dataset read(String name, Progress progress) {
        Dataset data = readAny(name, progress);
        if (data.passes().isEmpty()) {
            throw failures.stream()
                    .filter(UnknownHeadersException.class::isInstance)
                    .findFirst()
                    .orElseGet(() -> new InputException(data.unread().get(0).message()
                            + (data.unread().size() > 1
                                    ? " (none of the " + data.unread().size() + " passes could be read)"
                                    : "")));
        }
        return data;
    }

    Dataset readAny(String name, Progress progress) {
        SortedMap<Integer, Pass> passes = new TreeMap<>();
        List<Dataset.Unread> unread = new ArrayList<>();
        for (Outcome outcome : Parallel.map(jobs, job -> run(job, progress))) {
            Reading reading = outcome.reading();
            if (reading == null) {
                InputException failure = Objects.requireNonNull(outcome.failure());
                failures.add(failure);
                unread.add(new Dataset.Unread(outcome.name(), String.valueOf(failure.getMessage())));
            } else if (passes.putIfAbsent(reading.pass().number(), reading.pass()) != null) {
                unread.add(new Dataset.Unread(
                        outcome.name(),
                        reading.files().get(0) + ": holds " + reading.pass().name()
                                + ", which another file also holds"));
            } else {
                files.addAll(reading.files());
                note(reading.files().get(0), reading.notices());
            }
        }

        return new Dataset(
                name,
                List.copyOf(passes.values()),
                unread,
                notices.entrySet().stream()
                        .map(notice -> sentence(notice.getValue(), notice.getKey()))
                        .toList(),
                List.copyOf(files));
    }

    private Outcome run(Job job, Progress progress) {
        Outcome outcome;
        try {
            outcome = new Outcome(job.name(), job.reader().get(), null);
        } catch (InputException failure) {
            outcome = new Outcome(job.name(), null, failure);
        }
        report(progress);
        return outcome;
    }

    private synchronized void report(Progress progress) {
        done++;
        progress.step("Reading passes", done, jobs.size());
    }

    private static String sentence(List<Path> files, String notice) {
        Path first = files.get(0);
        // Every raw pass has a table of the same name.
        boolean raw = Folder.plainName(first).matches("(accel|counts)\\.tab") && first.getNameCount() > 1;
        return (raw ? first.subpath(first.getNameCount() - 2, first.getNameCount()) : first.getFileName())
                + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "") + ": " + notice + ".";
    }
}
