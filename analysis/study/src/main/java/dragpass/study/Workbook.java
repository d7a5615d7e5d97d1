package dragpass.study;

import dragpass.api.Internal;
import dragpass.calibration.Calibration;
import dragpass.calibration.Findings;
import dragpass.files.Checksums;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.input.Inputs;
import dragpass.numeric.Parallel;
import dragpass.reduction.Choices;
import dragpass.reduction.PassResult;
import dragpass.reduction.Reducer;
import dragpass.reduction.Reduction;
import dragpass.reduction.Settings;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.spacecraft.Aerodynamics;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A dataset with a memory of what has been worked out from it, so that a change to one pass reruns that pass alone.
 * Results depend only on the session that is asked about. Any thread may use it.
 */
public final class Workbook {
    /** A reducer holds some twenty series, so only those of the last few passes are kept. */
    private static final int REDUCERS_KEPT = 24;

    private record Setup(int pass, Settings settings, Calibration calibration) {}

    private record Attempt(
            Settings settings,
            Choices choices,
            Calibration calibration,
            double lossSigmaPercent,
            @Nullable Outcome outcome,
            String failure) {}

    private final Dataset dataset;
    private final Map<Integer, Pass> passes;
    private final Map<Path, Aerodynamics> aeroTables = new ConcurrentHashMap<>();
    private final Map<Integer, Attempt> attempts = new ConcurrentHashMap<>();
    private final Map<Setup, Reducer> reducers =
            Collections.synchronizedMap(new LinkedHashMap<>(2 * REDUCERS_KEPT, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Setup, Reducer> eldest) {
                    return size() > REDUCERS_KEPT;
                }
            });
    private final List<Outcome> seriesOutcomes;
    private final SortedSet<Integer> numbers;
    private final int latestPass;
    private final boolean partial;
    private final Instrument instrument;
    private final Memo memo = new Memo();
    private final InputLedger ledger;
    private volatile @Nullable Reduction prepared;

    public Workbook(Dataset dataset) {
        this(dataset, latestOf(dataset), new Instrument(dataset), false);
    }

    /** Of the first few passes to be read from a campaign that goes on to {@code latestPass}. */
    static Workbook ofPart(Dataset part, int latestPass) {
        return new Workbook(part, latestPass, new Instrument(part), true);
    }

    private Workbook(Dataset dataset, int latestPass, Instrument instrument, boolean partial) {
        this.partial = partial;
        this.instrument = instrument;
        this.latestPass = latestPass;
        this.dataset = dataset;
        this.ledger = new InputLedger(dataset);
        this.passes = dataset.passes().stream().collect(Collectors.toMap(Pass::number, pass -> pass));
        this.seriesOutcomes =
                dataset.series().stream().map(point -> new Outcome(point, null)).toList();
        SortedSet<Integer> all = new TreeSet<>(passes.keySet());
        seriesOutcomes.forEach(outcome -> all.add(outcome.pass()));
        this.numbers = Collections.unmodifiableSortedSet(all);
    }

    /** The numbers of the passes, or of the rows of a density series. */
    public SortedSet<Integer> numbers() {
        return numbers;
    }

    /** The last pass that the input knows to have been flown, whether or not it could be read. */
    @Internal
    public int latestPass() {
        return latestPass;
    }

    /** Whether most of the passes are still to be read, so that the calibration and all results across passes are provisional. */
    @Internal
    public boolean isPartial() {
        return partial;
    }

    /** Refuses to let provisional results out. */
    @Internal
    public void requireWhole() {
        if (partial) {
            throw new InputException("The passes are still being read. Try again when they are all here.");
        }
    }

    private static int latestOf(Dataset dataset) {
        TreeMap<Epoch, Integer> byTime = new TreeMap<>();
        dataset.passes().forEach(pass -> byTime.put(pass.periapsis(), pass.number()));
        dataset.series().forEach(point -> byTime.put(point.epoch(), point.pass()));
        return dataset.unread().stream()
                .map(Dataset.Unread::name)
                .filter(name -> name.matches("P\\d{1,9}"))
                .map(name -> Integer.valueOf(name.substring(1)))
                .reduce(byTime.isEmpty() ? 0 : byTime.lastEntry().getValue(), Math::max);
    }

    Memo memo() {
        return memo;
    }

    /** Refuses a pass that is not here, saying why if it could not be read. */
    public void require(int number) {
        if (!numbers.contains(number)) {
            throw noSuchPass(number);
        }
    }

    /** The same data with a memory of its own, so that two sessions do not push out each other's results. */
    @Internal
    public Workbook twin() {
        Workbook twin = new Workbook(dataset, latestPass, instrument.twin(), partial);
        twin.attempts.putAll(attempts);
        return twin;
    }

    /** A workbook of one of these passes alone, still with the calibration of them all. */
    public Workbook only(int number) {
        require(number);
        return new Workbook(
                new Dataset(
                        dataset.name(),
                        dataset.pass(number).stream().toList(),
                        dataset.series().stream()
                                .filter(point -> point.pass() == number)
                                .toList(),
                        List.of(),
                        dataset.notices(),
                        dataset.files(),
                        dataset.extras()),
                latestPass,
                instrument,
                partial);
    }

    private InputException noSuchPass(int number) {
        if (numbers.isEmpty()) {
            return new InputException("This input has no accelerometer passes.");
        }
        String absent = numbers.contains(number)
                ? "A density series has only periapsis values, and no samples."
                : dataset.name() + " has no pass " + number + ". Its passes run from " + numbers.first() + " to "
                        + numbers.last() + ".";
        return new InputException(dataset.unread().stream()
                .filter(unread -> unread.name().equals(Pass.name(number)))
                .map(Dataset.Unread::message)
                .findFirst()
                .orElse(absent));
    }

    public Dataset dataset() {
        return dataset;
    }

    /** Whether there are samples of this pass to reduce; a density series has none. */
    public boolean hasSamples(int pass) {
        return passes.containsKey(pass);
    }

    /** Whether any pass is raw telemetry, and not an archived profile. */
    @Internal
    public boolean hasTelemetry() {
        return instrument.hasTelemetry();
    }

    /** The calibration that every pass is reduced with. The first call looks at every pass. */
    @Internal
    public Calibration calibration(Session session, Progress progress) {
        return instrument.calibration(session, progress);
    }

    /** What the passes show of the instrument, also in the parts that are off or frozen; nothing without raw telemetry. */
    @Internal
    public Optional<Findings> findings(Session session, Progress progress) {
        return instrument.hasTelemetry() ? Optional.of(instrument.findings(session, progress)) : Optional.empty();
    }

    private Calibration calibration(Session session) {
        return calibration(session, Progress.NONE);
    }

    public Reducer reducer(Session session, int number) {
        Reducer reducer = borrowReducer(session, number);
        reducers.put(new Setup(number, reducer.settings(), reducer.calibration()), reducer);
        return reducer.under(session.entry(number).choices().overrules());
    }

    /** Reduces a pass ahead of time, unless the calibration would have to come first. */
    @Internal
    public void prepare(Session session, int number) {
        if (hasSamples(number)
                && instrument.isKnown(session)
                && outcome(session, number).isPresent()) {
            prepared = reduction(session, number);
        }
    }

    /** A new one is not kept, or a run through every pass would push out those that the analyst is working on. */
    private Reducer borrowReducer(Session session, int number) {
        Pass pass = passes.get(number);
        if (pass == null) {
            throw noSuchPass(number);
        }
        Settings settings = session.settingsOf(number);
        Calibration calibration = calibration(session);
        Reducer kept = reducers.get(new Setup(number, settings, calibration));
        return kept != null
                ? kept
                : Reducer.of(
                        pass, settings, file -> aeroTables.computeIfAbsent(file, Inputs::readAeroTable), calibration);
    }

    public Reduction reduce(Session session, int pass) {
        Reduction reduction = reduction(session, pass);
        // An outcome that is already remembered stays the same object, so that what was drawn from it can be kept.
        if (remembered(session, reduction.pass()) == null) {
            remember(session, pass, reduction.result(), "");
        }
        return reduction;
    }

    private Reduction reduction(Session session, int pass) {
        Reducer reducer = reducer(session, pass);
        Choices choices = session.entry(pass).choices();
        Reduction ready = prepared;
        return ready != null
                        && ready.reducer().equals(reducer)
                        && ready.choices().equals(choices)
                ? ready
                : reducer.reduce(choices);
    }

    /** For a run through many passes: it remembers nothing, and so pushes nothing out. */
    @Internal
    public Reducer reducerAside(Session session, int pass) {
        return borrowReducer(session, pass).under(session.entry(pass).choices().overrules());
    }

    /** The result of one pass or row; empty if it gives none. */
    @Internal
    public Optional<Outcome> outcome(Session session, int number) {
        Pass pass = passes.get(number);
        if (pass == null) {
            return seriesOutcomes.stream().filter(row -> row.pass() == number).findFirst();
        }
        Attempt attempt = remembered(session, pass);
        return Optional.ofNullable((attempt == null ? attempt(session, number, null) : attempt).outcome());
    }

    /** The number of passes that {@link #study} would have to reduce. */
    public int stale(Session session) {
        if (!instrument.isKnown(session)) {
            return passes.size();
        }
        Calibration calibration = calibration(session);
        return (int) dataset.passes().stream()
                .filter(pass -> remembered(session, pass, calibration) == null)
                .count();
    }

    /** Reduces, in parallel, the passes whose choices have changed. */
    public Study study(Session session, Progress progress) {
        return study(session, progress, null);
    }

    /** As the other; but with a consumer, every pass is reduced afresh and handed to it, on any thread. */
    public Study study(Session session, Progress progress, @Nullable Consumer<Reduction> each) {
        Calibration calibration = calibration(session, progress);
        Map<Integer, Attempt> done = new HashMap<>();
        List<Pass> stale = new ArrayList<>();
        for (Pass pass : dataset.passes()) {
            Attempt attempt = each == null ? remembered(session, pass, calibration) : null;
            if (attempt == null) {
                stale.add(pass);
            } else {
                done.put(pass.number(), attempt);
            }
        }
        AtomicInteger count = new AtomicInteger();
        Parallel.map(stale, pass -> {
                    progress.step("Reducing passes", count.getAndIncrement(), stale.size());
                    return Map.entry(pass.number(), attempt(session, pass.number(), each));
                })
                .forEach(fresh -> done.put(fresh.getKey(), fresh.getValue()));
        List<Outcome> outcomes = new ArrayList<>(seriesOutcomes);
        List<Dataset.Unread> unread = new ArrayList<>(dataset.unread());
        for (Pass pass : dataset.passes()) {
            Attempt attempt = Objects.requireNonNull(done.get(pass.number()));
            if (attempt.outcome() == null) {
                unread.add(new Dataset.Unread(pass.name(), attempt.failure()));
            } else {
                outcomes.add(attempt.outcome());
            }
        }
        return new Study(dataset, session, outcomes, unread);
    }

    private Attempt attempt(Session session, int pass, @Nullable Consumer<Reduction> each) {
        Reduction reduction;
        try {
            reduction = borrowReducer(session, pass).reduce(session.entry(pass).choices());
        } catch (InputException failure) {
            return remember(session, pass, null, String.valueOf(failure.getMessage()));
        }
        if (each != null) {
            each.accept(reduction);
        }
        Attempt attempt = remember(session, pass, reduction.result(), "");
        if (each != null && attempt.outcome() != null) {
            // The tables that follow would ask for these one pass after another, on one core.
            attempt.outcome().roughness().workOut();
        }
        return attempt;
    }

    private Attempt remember(Session session, int pass, @Nullable PassResult result, String failure) {
        double percent = session.exosphere().energy().lossSigmaPercent();
        Outcome outcome = result == null ? null : Outcome.of(result.withLossSigmaPercent(percent));
        Attempt attempt = new Attempt(
                session.settingsOf(pass),
                session.entry(pass).choices(),
                calibration(session),
                percent,
                outcome,
                failure);
        attempts.put(pass, attempt);
        return attempt;
    }

    private @Nullable Attempt remembered(Session session, Pass pass) {
        return instrument.isKnown(session) ? remembered(session, pass, calibration(session)) : null;
    }

    private @Nullable Attempt remembered(Session session, Pass pass, Calibration calibration) {
        Attempt attempt = attempts.get(pass.number());
        return attempt != null
                        && Objects.equals(attempt.calibration(), calibration)
                        && attempt.lossSigmaPercent()
                                == session.exosphere().energy().lossSigmaPercent()
                        && Objects.equals(attempt.settings(), session.settingsOf(pass.number()))
                        && Objects.equals(
                                attempt.choices(), session.entry(pass.number()).choices())
                ? attempt
                : null;
    }

    /** Of every file that the session's results depend on, each as it was when it was first asked about. */
    public Checksums checksums(Session session) {
        return ledger.checksums(session);
    }

    /** Takes over what still holds of an earlier reading of the same input. */
    void succeed(Workbook earlier, Checksums unchanged) {
        ledger.takeOver(unchanged);
        memo.inherit(earlier.memo);
    }

    /** A comparison in progress is not saved, or the session could not be opened without the other one. */
    public void save(Session session, Path file) {
        Session alone = session.withViews(session.views().withCampaign(display -> display.withComparedWith(null)));
        requireNotInput(alone, file);
        new SessionFile(alone, checksums(alone), numbers.isEmpty() ? null : partial ? latestPass : numbers.last())
                .write(file);
    }

    /** Refuses a file to be written if it is one that the session reads. */
    public void requireNotInput(Session session, Path output) {
        ledger.requireNotInput(session, output);
    }

    /** Whether results rest on this file as it was read, so that writing to it would leave them stale. */
    @Internal
    public boolean hasRead(Path file) {
        Path place = file.toAbsolutePath().normalize();
        return Stream.concat(dataset().files().stream(), aeroTables.keySet().stream())
                .anyMatch(read -> read.toAbsolutePath().normalize().equals(place));
    }
}
