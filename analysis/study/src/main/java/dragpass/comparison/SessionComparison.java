package dragpass.comparison;

import dragpass.api.Internal;
import dragpass.files.Checksums;
import dragpass.files.FileChanges;
import dragpass.files.InputException;
import dragpass.input.InputFiles;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import dragpass.session.ChoiceWords;
import dragpass.session.PassEntry;
import dragpass.session.Session;
import dragpass.session.SessionFile;
import dragpass.session.SettingChanges;
import dragpass.session.Views;
import dragpass.study.Acceptances;
import dragpass.study.News;
import dragpass.study.Outcome;
import dragpass.study.Quantity;
import dragpass.study.Shift;
import dragpass.study.Subject;
import dragpass.study.Workbook;
import dragpass.table.CsvTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Where another analyst's session differs from this one. Both are applied to this one's data, so the other file can
 * come without it, and every difference in a result follows from a choice.
 */
@Internal
public final class SessionComparison {
    private final Subject subject;
    private final Path file;
    private final Session theirs;
    private final List<String> remarks = new ArrayList<>();
    private final List<PassDifference> differences;

    /**
     * With the session that the subject's views name.
     *
     * @throws InputException if they name none, or it cannot be read or is of other data
     */
    public static SessionComparison of(Subject subject) {
        Path file = subject.session().views().campaign().comparedWith();
        if (file == null) {
            throw new InputException("No other session is chosen to compare with.");
        }
        if (subject.workbook().numbers().isEmpty()) {
            throw new InputException("This input has no passes to compare.");
        }
        List<Object> version =
                List.of(file, file.toFile().lastModified(), file.toFile().length());
        SessionFile stored = subject.memo()
                .get(
                        "other session",
                        version,
                        () -> read(file, subject.session().input()));
        return subject.memo()
                .get(
                        "comparison",
                        List.of(version, subject.session().withViews(Views.INITIAL)),
                        () -> new SessionComparison(subject, file, stored));
    }

    private static SessionFile read(Path file, Path myInput) {
        Path theirInput = SessionFile.read(file).session().input();
        // Their data need not be on this machine, so only its name can tell that it was one file of a campaign.
        Path theirWhole = InputFiles.passOf(theirInput).isPresent()
                ? theirInput.resolveSibling("")
                : InputFiles.whole(theirInput);
        return SessionFile.read(file, Map.of(theirWhole, InputFiles.whole(myInput)));
    }

    private SessionComparison(Subject subject, Path file, SessionFile stored) {
        this.subject = subject;
        this.file = file;
        theirs = stored.session();
        remarkOnData(stored.checksums());
        remarkOnChoices();
        Workbook twin = subject.memo().get("other workbook", "", subject.workbook()::twin);
        List<Integer> numbers = List.copyOf(subject.workbook().numbers());
        AtomicInteger done = new AtomicInteger();
        differences = numbers.parallelStream()
                .flatMap(pass -> {
                    subject.progress().step("Comparing the sessions", done.getAndIncrement(), numbers.size());
                    return difference(pass, twin).stream();
                })
                .toList();
    }

    private void remarkOnData(Checksums saved) {
        FileChanges changes = News.changes(saved, subject.workbook(), subject.session());
        List<Path> ofPasses = saved.sha256().keySet().stream()
                .filter(path -> InputFiles.owner(path).isPresent())
                .toList();
        Set<Path> telling = new HashSet<>(ofPasses.isEmpty() ? saved.sha256().keySet() : ofPasses);
        if (!telling.isEmpty() && Set.copyOf(changes.overturned()).containsAll(telling)) {
            throw new InputException(
                    file, "is a session of other data: none of the passes that it was saved with is here");
        }
        if (!changes.overturned().isEmpty()) {
            remarks.add(name() + " was saved with files that differ from these, or are not here: "
                    + FileChanges.names(changes.overturned(), 6)
                    + ". Its choices are applied to the data here, so its author may have seen other numbers.");
        }
    }

    private void remarkOnChoices() {
        Session mine = subject.session();
        if (!mine.settings().equals(theirs.settings())) {
            remarks.add(name() + " has other settings for all passes. "
                    + String.join("; ", SettingChanges.between(mine.settings(), theirs.settings())) + ".");
        }
        if (!mine.instrument().equals(theirs.instrument())) {
            remarks.add(
                    name()
                            + " uses the calibration in another way. That moves the results too, and is not taken with a pass.");
        }
        if (!mine.imports().equals(theirs.imports())) {
            remarks.add(name() + " reads the input in another way, which is not compared.");
        }
        if (!Objects.equals(mine.campaign().corridor(), theirs.campaign().corridor())) {
            remarks.add(name() + " has another corridor.");
        }
        if (!mine.campaign().withCorridor(null).equals(theirs.campaign().withCorridor(null))) {
            remarks.add(name() + " has other choices for the results across passes, which are not compared.");
        }
        theirs.namedFiles().stream()
                .filter(Files::notExists)
                .forEach(missing -> remarks.add(name() + " names " + missing.getFileName() + ", which is not here."));
    }

    private Optional<PassDifference> difference(int pass, Workbook twin) {
        Session mine = subject.session();
        PassEntry my = mine.entry(pass);
        PassEntry their = theirs.entry(pass);
        boolean chosenAlike =
                my.choices().equals(their.choices()) && mine.settingsOf(pass).equals(theirs.settingsOf(pass));
        boolean reducedAlike = chosenAlike && mine.instrument().equals(theirs.instrument());
        if (reducedAlike && my.review() == their.review()) {
            return Optional.empty();
        }
        Optional<Outcome> myOutcome = subject.workbook().outcome(mine, pass);
        Optional<Outcome> theirOutcome = reducedAlike ? myOutcome : twin.outcome(theirs, pass);
        List<Shift> shifts = Shift.JUDGED.stream()
                .map(quantity -> new Shift(
                        quantity,
                        myOutcome.map(quantity::of).orElse(Estimate.UNKNOWN),
                        theirOutcome.map(quantity::of).orElse(Estimate.UNKNOWN)))
                .sorted(Comparator.comparingDouble(Shift::size).reversed())
                .toList();
        if (chosenAlike && my.review() == their.review() && shifts.stream().noneMatch(Shift::shows)) {
            return Optional.empty();
        }
        return Optional.of(new PassDifference(
                pass,
                my,
                their,
                ChoiceWords.against(my.choices(), mine.settingsOf(pass), their.choices(), theirs.settingsOf(pass)),
                ChoiceWords.against(their.choices(), theirs.settingsOf(pass), my.choices(), mine.settingsOf(pass)),
                shifts));
    }

    /** Of the other session's file. */
    public String name() {
        return String.valueOf(file.getFileName());
    }

    /** In order of pass. */
    public List<PassDifference> differences() {
        return differences;
    }

    /** What differs apart from single passes, a sentence each. */
    public List<String> remarks() {
        return List.copyOf(remarks);
    }

    public String summary() {
        int all = subject.workbook().numbers().size();
        if (differences.isEmpty()) {
            return "The sessions agree on " + (all == 1 ? "the one pass" : "all " + Words.count(all, "pass", "passes"))
                    + ".";
        }
        return "The sessions differ on " + differences.size() + " of " + Words.count(all, "pass", "passes") + ": "
                + count(PassDifference::inVerdict) + " in verdict, "
                + count(each -> !each.theirChoices().isEmpty()) + " in windows or settings, and "
                + count(each -> each.shifts().stream().anyMatch(shift -> shift.size() > 1))
                + " in a result by more than 1σ.";
    }

    private long count(Predicate<PassDifference> test) {
        return differences.stream().filter(test).count();
    }

    /** A session with the other's verdict, windows and settings for some passes. Their notes follow its own. */
    public Session take(Session session, Collection<Integer> passes) {
        Session taken = session.withEntries(passes.stream().distinct().collect(Collectors.toMap(pass -> pass, pass -> {
            String myNote = session.entry(pass).note();
            String theirNote = theirs.entry(pass).note();
            return theirs.entry(pass)
                    .withSettings(theirs.settingsOf(pass))
                    .withNote(
                            theirNote.contains(myNote)
                                    ? theirNote
                                    : myNote.contains(theirNote) ? myNote : myNote + "\n" + theirNote);
        })));
        return new Acceptances(new Subject(subject.workbook(), taken))
                .completion(Set.of())
                .apply(taken);
    }

    /** A row for each pass that differs. The first session is this one. */
    public CsvTable table() {
        CsvTable.Builder table = CsvTable.builder()
                .numbers("pass", Samples.from(differences, PassDifference::pass))
                .text("first_review", texts(each -> each.mine().review().label()))
                .text("second_review", texts(each -> each.theirs().review().label()))
                .text("first_choices", texts(each -> String.join("; ", each.myChoices())))
                .text("second_choices", texts(each -> String.join("; ", each.theirChoices())));
        for (Quantity quantity : Shift.JUDGED) {
            List<Shift> shifts =
                    differences.stream().map(each -> each.shift(quantity)).toList();
            String sigma = quantity.sigmaColumn().orElseThrow();
            table.numbers(
                            "first_" + quantity.column(),
                            Samples.from(shifts, shift -> shift.from().value()))
                    .numbers(
                            "first_" + sigma,
                            Samples.from(shifts, shift -> shift.from().sigma()))
                    .numbers(
                            "second_" + quantity.column(),
                            Samples.from(shifts, shift -> shift.to().value()))
                    .numbers(
                            "second_" + sigma,
                            Samples.from(shifts, shift -> shift.to().sigma()))
                    .numbers(
                            quantity.name().toLowerCase(Locale.ROOT) + "_difference_sigmas",
                            Samples.from(shifts, Shift::sigmas));
        }
        return table.text("first_note", texts(each -> each.mine().note()))
                .text("second_note", texts(each -> each.theirs().note()))
                .text("simulated", texts(each -> String.valueOf(subject.simulated())))
                .build();
    }

    private List<String> texts(Function<PassDifference, String> text) {
        return differences.stream().map(text).toList();
    }
}
