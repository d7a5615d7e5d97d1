package dragpass.input;

import dragpass.api.Internal;
import dragpass.archive.Volume;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.navigation.NavigationFiles;
import dragpass.spacecraft.Aerodynamics;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.telemetry.Dataset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens whatever the user points at. Bad input is an {@link InputException}. */
public final class Inputs {
    private Inputs() {}

    public static Dataset open(Path input, Progress progress) {
        return open(input, ImportChoices.INITIAL, progress);
    }

    /**
     * Reads a campaign, a density series, an archive's product or volume, or a navigation table. A pass that cannot be
     * read is listed in the dataset; if none can be read, the input is refused.
     *
     * @throws UnansweredException if the files lack something that the choices could give
     * @throws UnknownHeadersException if the choices could say what a table's headers mean
     */
    public static Dataset open(Path input, ImportChoices choices, Progress progress) {
        return open(input, choices, new Shelf(), progress);
    }

    /** As the other. The shelf must not have been used with other choices. */
    @Internal
    public static Dataset open(Path input, ImportChoices choices, Shelf shelf, Progress progress) {
        Path found = existing(input);
        try (Zips zips = new Zips()) {
            Companions companions = new Companions(choices, zips, progress);
            return companions.beside(read(found, companions, shelf));
        }
    }

    private static Dataset read(Path input, Companions companions, Shelf shelf) {
        Path path = companions.zips().enter(input);
        Folder folder = Files.isDirectory(path) ? Folder.list(path) : Folder.around(path);
        companions.addCorridors(folder);
        // What is read from a zip file cannot be known again by its path.
        return Files.isDirectory(path)
                ? folder(folder, companions, path.equals(input) ? shelf : new Shelf())
                : file(path, folder, companions, shelf);
    }

    /** Reads a table of coefficients in the form of a campaign's aero.csv. */
    public static Aerodynamics readAeroTable(Path file) {
        return new AeroFile(file, new HeaderMap(List.of())).read();
    }

    static Path existing(Path input) {
        if (Files.exists(input)) {
            return input;
        }
        Optional<Path> inOtherCase = input.getFileName() != null && Files.isDirectory(input.resolveSibling(""))
                ? Folder.around(input).find(String.valueOf(input.getFileName()))
                : Optional.empty();
        return inOtherCase
                .filter(Files::exists)
                .orElseThrow(() -> new InputException(input, "there is no such file or folder"));
    }

    private static Dataset file(Path file, Folder folder, Companions companions, Shelf shelf) {
        if (NavigationFiles.isOne(file)) {
            return companions.navigationAlone(List.of(file));
        }
        if (CampaignFolder.isOne(folder) && CampaignFolder.isPart(file)) {
            return folder(folder, companions, shelf);
        }
        if (Volume.couldHold(file, folder) && !SeriesFile.isOne(file, companions.meanings())) {
            return new ArchiveInput(file, folder, Volume.of(file, folder), companions).read();
        }
        if (SeriesFile.couldBe(file)
                || Folder.plainName(file).matches(".*\\.(xls|ods)")
                || SeriesFile.isOne(file, companions.meanings())) {
            return new SeriesFile(file, companions.meanings()).read();
        }
        throw new InputException(
                file,
                "is neither part of a campaign folder (spacecraft.json, orbits.csv and pass files such as P076.csv), an archive's table or label (.tab, .lbl, .xml), a density series (.csv, .xlsx), a navigation table (.orb, .optg) nor a zip file of these");
    }

    private static Dataset folder(Folder folder, Companions companions, Shelf shelf) {
        if (CampaignFolder.isOne(folder) && CampaignFolder.hasPassFiles(folder)) {
            return new CampaignFolder(folder).read(companions, shelf);
        }
        Volume volume = Volume.below(folder);
        if (volume.hasProducts()) {
            return new ArchiveInput(folder.path(), folder, volume, companions).read();
        }
        if (CampaignFolder.isOne(folder)) {
            return new CampaignFolder(folder).read(companions, shelf);
        }
        List<Path> tables = folder.originals().stream()
                .filter(SeriesFile::couldBe)
                .filter(table -> !NavigationFiles.isOne(table))
                .filter(table -> !CorridorsFile.NAMES.contains(Folder.plainName(table)))
                .toList();
        List<Path> series = folder.find("passes.csv", "arcs.csv")
                .map(List::of)
                .orElseGet(() -> SeriesFile.preferringText(tables.stream()
                        .filter(table -> SeriesFile.isOne(table, companions.meanings())
                                || (tables.size() == 1
                                        && Folder.plainName(table).matches(".*\\.(csv|xlsx)")))
                        .toList()));
        if (series.size() > 1) {
            throw new InputException(
                    folder.path(),
                    "holds several density series, such as " + series.get(0).getFileName() + " and "
                            + series.get(1).getFileName() + "; open one of them");
        }
        if (series.size() == 1) {
            companions.addNavigation(volume.navigation());
            return new SeriesFile(series.get(0), companions.meanings()).read();
        }
        Optional<Path> inner = onlyInputIn(folder, volume);
        if (inner.isPresent()) {
            return read(inner.get(), companions, shelf);
        }
        if (!volume.navigation().isEmpty()) {
            return companions.navigationAlone(volume.navigation());
        }
        throw new InputException(
                folder.path(),
                "holds neither a campaign (spacecraft.json and orbits.csv), an archive's passes or profiles (such as P076/ACCEL.TAB, L2P076.TAB or mvn_acc_l3_pro-acc-*.tab) nor a density series");
    }

    /** The one campaign at any depth, or else the one folder or zip file, that a folder holds. */
    private static Optional<Path> onlyInputIn(Folder folder, Volume volume) {
        List<Path> campaigns = volume.folders().stream()
                .filter(inner -> CampaignFolder.isOne(inner) && CampaignFolder.hasPassFiles(inner))
                .map(Folder::path)
                .toList();
        if (campaigns.size() > 1) {
            throw new InputException(
                    folder.path(),
                    "holds several campaigns, such as " + folder.path().relativize(campaigns.get(0)) + " and "
                            + folder.path().relativize(campaigns.get(1))
                            + (folder.path().getFileSystem().equals(FileSystems.getDefault())
                                    ? "; open"
                                    : "; unpack it, and open")
                            + " one of them");
        }
        List<Path> inner = campaigns.isEmpty() && volume.navigation().isEmpty()
                ? folder.entries().stream()
                        .filter(entry -> Folder.isSubfolder(entry) || Zips.isOne(entry))
                        .toList()
                : campaigns;
        return inner.size() == 1 ? Optional.of(inner.get(0)) : Optional.empty();
    }
}
