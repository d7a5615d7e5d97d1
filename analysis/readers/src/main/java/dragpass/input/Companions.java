package dragpass.input;

import dragpass.archive.ProfileProduct;
import dragpass.archive.RawChoices;
import dragpass.archive.UnansweredException;
import dragpass.archive.Volume;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.mars.Sun;
import dragpass.navigation.NavigationFiles;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Words;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.UnknownHeadersException;
import dragpass.telemetry.ArchivedLevel;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.Extras;
import dragpass.telemetry.NavigationEvent;
import dragpass.telemetry.Pass;
import dragpass.telemetry.Phase;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.RawPass;
import dragpass.time.Epoch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What goes with one reading of an input: the analyst's choices, and the navigation tables and profiles to compare with. */
final class Companions {
    private final ImportChoices choices;
    private final Progress progress;
    private final Zips zips;
    private final HeaderMap meanings;
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<String> notices = new ArrayList<>();
    private final List<NavigationEvent> events = new ArrayList<>();
    private final List<Volume> volumes = new ArrayList<>();
    private final Map<Integer, ProfilePass> profiles = new HashMap<>();
    private final List<Volume.Product> levelTables = new ArrayList<>();
    private @Nullable Volume surveyed;
    private final Set<Path> attempted = new HashSet<>();
    private List<String> conventions = List.of();
    private List<Phase> phases = List.of();

    Companions(ImportChoices choices, Zips zips, Progress progress) {
        this.zips = zips;
        this.choices = choices;
        this.progress = progress;
        this.meanings = new HeaderMap(choices.columns());
        for (Path named : choices.companions()) {
            Path path = zips.enter(Inputs.existing(named));
            if (Files.isDirectory(path)) {
                Volume volume = Volume.below(Folder.list(path));
                if (volume.navigation().isEmpty()
                        && volume.profiles().isEmpty()
                        && volume.levels().isEmpty()) {
                    throw new InputException(path, "holds no navigation table or archived profile to compare with");
                }
                addNavigation(volume.navigation());
                volumes.add(volume);
            } else if (!NavigationFiles.isOne(path) && Volume.couldHold(path, Folder.around(path))) {
                volumes.add(Volume.of(path, Folder.around(path)));
            } else {
                readNavigation(path);
            }
        }
        volumes.forEach(volume -> levelTables.addAll(volume.levels()));
    }

    ImportChoices choices() {
        return choices;
    }

    Zips zips() {
        return zips;
    }

    Progress progress() {
        return progress;
    }

    HeaderMap meanings() {
        return meanings;
    }

    List<NavigationEvent> navigation() {
        return NavigationFiles.merged(events);
    }

    private void readNavigation(Path file) {
        if (!files.contains(file.toAbsolutePath().normalize())) {
            // Those that the analyst named are read first, and must come last to take precedence.
            events.addAll(
                    0,
                    NavigationFiles.read(
                            file, meanings, notice -> notices.add(file.getFileName() + ": " + notice + ".")));
            files.add(file.toAbsolutePath().normalize());
        }
    }

    /** Tables that were merely found beside the data, so a bad one does not stop it. */
    void addNavigation(List<Path> found) {
        for (Path file : found) {
            try {
                readNavigation(file);
            } catch (InputException failure) {
                notices.add("A navigation table was left out. " + failure.getMessage() + ".");
            }
        }
    }

    /** Says what was done without a table, and how to match its columns if that is what it lacks. */
    void ask(String consequence, InputException failure) {
        String advice =
                failure instanceof UnansweredException question && question.topic() == UnansweredException.Topic.MASS
                        ? " Give it under File > How the input is read…, or with --mass KG."
                        : "";
        boolean unmatched = failure instanceof UnknownHeadersException
                || String.valueOf(failure.getMessage()).contains("not recognised");
        notices.add(consequence + ". " + failure.getMessage() + "."
                + (unmatched
                        ? " Say what its columns hold under File > How the input is read…, or with --map HEADER=COLUMN."
                        : advice));
    }

    void addLevels(List<Volume.Product> tables) {
        levelTables.addAll(tables);
    }

    /** The volume whose unread files are to be named. */
    void survey(Volume volume) {
        surveyed = volume;
    }

    /** A file that is reported as unread if it fails, and so is not among those that were skipped. */
    void attempt(Path file) {
        attempted.add(file.toAbsolutePath().normalize());
    }

    /** A bad table of corridors does not stop the data, which is then without a corridor. */
    void addCorridors(Folder folder) {
        folder.find(CorridorsFile.NAMES.toArray(String[]::new)).ifPresent(file -> {
            files.add(file.toAbsolutePath().normalize());
            try {
                phases = CorridorsFile.read(file, notice -> notices.add(file.getFileName() + ": " + notice + "."));
            } catch (InputException failure) {
                notices.add("The campaign's corridors were left out. " + failure.getMessage() + ".");
            }
        });
    }

    Dataset navigationAlone(List<Path> tables) {
        tables.forEach(this::readNavigation);
        Set<Integer> orbits = new HashSet<>();
        List<DensityPoint> points = navigation().stream()
                .filter(event -> orbits.add(event.orbit()))
                .map(event -> new DensityPoint(
                        event.orbit(),
                        event.periapsis(),
                        event.place(),
                        Sun.at(event.periapsis()).localTimeH(event.place().longitudeDeg()),
                        Estimate.UNKNOWN,
                        Estimate.UNKNOWN,
                        false))
                .toList();
        if (points.size() < navigation().size()) {
            notices.add("Periapses that repeat an orbit number were left out.");
        }
        events.clear();
        return new Dataset(
                String.valueOf(tables.get(0).getFileName()),
                List.of(),
                points,
                List.of(),
                List.of(
                        "A navigation table has periapses, but no densities. To compare with it, open the passes and add it to them."),
                List.of());
    }

    /** Lists a volume's profiles for reading, except where the test leaves a pass out. */
    void listProfiles(Volume volume, IntPredicate wanted, Map<Integer, Epoch> ownPeriapses, Batch batch) {
        Map<Integer, Epoch> periapses = new HashMap<>();
        navigation().forEach(event -> periapses.put(event.orbit(), event.periapsis()));
        periapses.putAll(ownPeriapses);
        volume.profiles().forEach((number, copies) -> {
            if (wanted.test(number)) {
                copies.forEach(copy -> attempt(copy.file()));
                batch.add(
                        number < 0 ? String.valueOf(copies.get(0).file().getFileName()) : Pass.name(number),
                        () -> new ProfileProduct(copies.get(0), meanings)
                                .read(
                                        periapses,
                                        choices.profileOffsetKm(),
                                        choices.raw().massKg()));
                copies.stream()
                        .skip(1)
                        .forEach(older -> batch.note(
                                older.file(),
                                List.of("left out for a newer version, or another copy, of the same orbit")));
            }
        });
    }

    /** Reads the archive's own profiles of raw passes, from their volume and from those that the analyst named. */
    Map<Integer, ProfilePass> readProfiles(Path input, List<Volume> own, Map<Integer, Epoch> periapses) {
        for (Volume volume : Stream.concat(volumes.stream(), own.stream()).toList()) {
            Batch batch = new Batch(input);
            listProfiles(
                    volume,
                    number -> number < 0 || (periapses.containsKey(number) && !profiles.containsKey(number)),
                    periapses,
                    batch);
            Dataset read = batch.readAny("", progress);
            read.unread()
                    .forEach(unread -> notices.add(
                            "The archive's profile of " + unread.name() + " was left out. " + unread.message() + "."));
            notices.addAll(read.notices());
            files.addAll(read.files());
            int strangers = 0;
            for (Pass pass : read.passes()) {
                Epoch periapsis = periapses.get(pass.number());
                if (periapsis != null
                        && Math.abs(periapsis.secondsAfter(pass.periapsis())) < NavigationEvent.SAME_PERIAPSIS_S) {
                    profiles.putIfAbsent(pass.number(), (ProfilePass) pass);
                } else {
                    strangers++;
                }
            }
            if (strangers > 0) {
                notices.add(
                        "Archived profiles that are of another time than the raw pass of their number were left out: "
                                + strangers + ".");
            }
        }
        if (!volumes.isEmpty()
                && profiles.isEmpty()
                && volumes.stream().anyMatch(volume -> !volume.profiles().isEmpty())) {
            notices.add("None of the archived profiles to compare with is of a raw pass that is open.");
        }
        volumes.clear();
        return profiles;
    }

    void setConventions(List<String> findings) {
        conventions = findings;
    }

    /** The dataset with all that was read beside it. */
    Dataset beside(Dataset data) {
        readProfiles(
                Path.of(data.name().replaceAll("\\W", "")),
                List.of(),
                data.passes().stream()
                        .filter(RawPass.class::isInstance)
                        .collect(Collectors.toMap(Pass::number, Pass::periapsis)));
        List<NavigationEvent> navigation = navigation();
        if (!navigation.isEmpty()
                && Stream.concat(
                                data.passes().stream().map(Pass::periapsis),
                                data.series().stream().map(DensityPoint::epoch))
                        .noneMatch(
                                epoch -> NavigationEvent.near(navigation, epoch).isPresent())) {
            notices.add("Navigation has no periapsis at the time of any of these passes.");
        }
        List<ArchivedLevel> levels = readLevels(data);
        noteChoices(data);
        noteDatums(data, !navigation.isEmpty());
        if (surveyed != null) {
            Stream.concat(data.files().stream(), files.stream()).forEach(this::attempt);
            Skipped.notice(surveyed, attempted).ifPresent(notices::add);
        }
        return new Dataset(
                data.name(),
                data.passes(),
                data.series(),
                data.unread(),
                Stream.of(conventions, data.notices(), notices)
                        .flatMap(List::stream)
                        .toList(),
                Stream.concat(data.files().stream(), files.stream())
                        .map(zips::onDisk)
                        .distinct()
                        .toList(),
                new Extras(profiles, navigation, meanings.previews(), conventions, phases, levels));
    }

    private List<ArchivedLevel> readLevels(Dataset data) {
        if (levelTables.isEmpty()) {
            return List.of();
        }
        LevelTables tables =
                new LevelTables(levelTables, this, levelTables.get(0).file());
        Dataset read = tables.reading(this);
        notices.addAll(read.notices());
        files.addAll(read.files());
        List<ArchivedLevel> levels =
                tables.of(data.passes().stream().collect(Collectors.toMap(Pass::number, Pass::periapsis)));
        notices.add("The archive's values at constant altitudes were read for comparison, for "
                + levels.stream().map(ArchivedLevel::pass).distinct().count() + " of "
                + Words.count(data.passes().size(), "pass", "passes") + ".");
        return levels;
    }

    private void noteChoices(Dataset data) {
        RawChoices raw = choices.raw();
        meanings.unused()
                .forEach(entry -> notices.add("No table has a header " + Names.quote(entry.header())
                        + " that could mean " + Names.quote(entry.meaning()) + ", so that choice was not used."));
        if (raw.massKg() != null && !data.passes().isEmpty()) {
            notices.add("The mass is " + Digits.significant(raw.massKg(), 5) + " kg for every pass, as you gave it.");
        }
        if (conventions.isEmpty()
                && !raw.equals(new RawChoices(raw.massKg(), null, null, null, null, null, null, false, false))) {
            notices.add(
                    "The area and the conventions that you gave hold only for an archive's raw passes, and were not used.");
        }
    }

    private void noteDatums(Dataset data, boolean navigated) {
        Set<String> datums = new TreeSet<>();
        Stream.concat(data.passes().stream(), profiles.values().stream())
                .forEach(pass -> datums.add(
                        pass instanceof ProfilePass profile ? profile.altitudeDatum() : ProfileProduct.ELLIPSOID));
        if (navigated && !datums.isEmpty()) {
            datums.add(ProfileProduct.ELLIPSOID);
        }
        if (datums.size() > 1) {
            notices.add("Altitudes are measured from different surfaces: " + String.join("; ", datums) + "."
                    + (choices.profileOffsetKm() == 0 ? " An offset can be added to the profiles' altitudes." : ""));
        }
    }
}
