package dragpass.input;

import dragpass.files.InputException;
import dragpass.navigation.NavigationFiles;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A folder with spacecraft.json, orbits.csv and a file of telemetry for each pass. */
final class CampaignFolder {
    static final String SPACECRAFT = "spacecraft.json";
    /** A spreadsheet changes the extension when it saves with tabs. */
    static final List<String> ORBITS = List.of("orbits.csv", "orbits.tsv", "orbits.txt", "orbits.xlsx");

    private static final Pattern PASS_FILE = Pattern.compile("p([0-9]{1,9})\\.(csv|tsv|txt|xlsx)");

    private final Folder folder;
    private final SortedMap<Integer, List<Path>> passFiles = new TreeMap<>();

    CampaignFolder(Folder folder) {
        this.folder = folder;
        for (Path entry : folder.originals()) {
            Matcher name = PASS_FILE.matcher(Folder.plainName(entry));
            if (name.matches()) {
                passFiles
                        .computeIfAbsent(Integer.parseInt(name.group(1)), number -> new ArrayList<>())
                        .add(entry);
            }
        }
    }

    static boolean isOne(Folder folder) {
        return folder.find(SPACECRAFT)
                .or(() -> folder.find(ORBITS.toArray(String[]::new)))
                .isPresent();
    }

    static boolean hasPassFiles(Folder folder) {
        return folder.originals().stream()
                .anyMatch(entry -> PASS_FILE.matcher(Folder.plainName(entry)).matches());
    }

    static boolean isPart(Path file) {
        String name = Folder.plainName(file);
        return name.equals(SPACECRAFT)
                || name.equals("aero.csv")
                || ORBITS.contains(name)
                || CorridorsFile.NAMES.contains(name)
                || PASS_FILE.matcher(name).matches();
    }

    static OptionalInt passOf(Path file) {
        Matcher name = PASS_FILE.matcher(Folder.plainName(file));
        return name.matches() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
    }

    Dataset read(Companions companions, Shelf shelf) {
        HeaderMap meanings = companions.meanings();
        companions.addNavigation(
                folder.originals().stream().filter(NavigationFiles::isOne).toList());
        Batch batch = new Batch(folder.path());
        SpacecraftFile description = SpacecraftFile.read(required(SPACECRAFT), folder, batch, meanings);
        OrbitsFile orbits = new OrbitsFile(
                required(ORBITS.toArray(String[]::new)),
                meanings,
                companions.choices().raw().massKg());
        orbits.requireMass();
        List<Path> described = batch.dependencies();
        TreeSet<Integer> numbers = new TreeSet<>(orbits.numbers());
        numbers.addAll(passFiles.keySet());
        orbits.unnumbered().forEach(batch::addUnreadable);
        Set<Integer> chosen = shelf.choose(numbers);
        for (int number : numbers) {
            if (!chosen.contains(number)) {
                // A session that is saved meanwhile must still describe every file.
                SeriesFile.preferringText(passFiles.getOrDefault(number, List.of()))
                        .forEach(batch::dependOn);
                continue;
            }
            try {
                OrbitsFile.Row row = orbits.row(number);
                Path file = passFile(number);
                boolean afresh = number == numbers.first()
                        || !companions.choices().columns().isEmpty();
                batch.add(
                        Pass.name(number),
                        () -> shelf.take(
                                file,
                                row,
                                described,
                                afresh,
                                () -> new PassFile(file, description, row, meanings).read()));
            } catch (InputException failure) {
                batch.addUnreadable(Pass.name(number), failure);
            }
        }
        orbits.reportTo(batch);
        return batch.read(description.spacecraft().name(), companions.progress());
    }

    private Path required(String... names) {
        return folder.find(names)
                .orElseThrow(() ->
                        new InputException(folder.path().resolve(names[0]), "is missing; a campaign folder needs it"));
    }

    private Path passFile(int number) {
        List<Path> files = SeriesFile.preferringText(passFiles.getOrDefault(number, List.of()));
        if (files.isEmpty()) {
            throw new InputException(
                    folder.path().resolve(Pass.name(number) + ".csv"),
                    "is missing, although orbits.csv lists pass " + number);
        }
        if (files.size() > 1) {
            throw new InputException(
                    files.get(0), "holds the same pass as " + files.get(1).getFileName() + "; remove or rename one");
        }
        return files.get(0);
    }
}
