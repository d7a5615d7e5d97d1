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
        Companions companions = new Companions(choices, progress);
        Folder folder = Files.isDirectory(found) ? Folder.list(found) : Folder.around(found);
        companions.addCorridors(folder);
        return companions.beside(
                Files.isDirectory(found) ? folder(folder, companions, shelf) : file(found, folder, companions, shelf));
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
        if (SeriesFile.couldBe(file) || SeriesFile.isOne(file, companions.meanings())) {
            return new SeriesFile(file, companions.meanings()).read();
        }
        throw new InputException(
                file,
                "is neither part of a campaign folder (spacecraft.json, orbits.csv and pass files such as P076.csv), an archive's table or label (.tab, .lbl, .xml), a density series (.csv) nor a navigation table (.orb, .optg)");
    }

    private static Dataset folder(Folder folder, Companions companions, Shelf shelf) {
        if (CampaignFolder.isOne(folder) && CampaignFolder.hasPassFiles(folder)) {
            return new CampaignFolder(folder).read(companions, shelf);
        }
        Volume volume = Volume.below(folder);
        if (!volume.raw().isEmpty() || !volume.profiles().isEmpty()) {
            return new ArchiveInput(folder.path(), folder, volume, companions).read();
        }
        if (CampaignFolder.isOne(folder)) {
            return new CampaignFolder(folder).read(companions, shelf);
        }
        List<Path> tables = folder.entries().stream()
                .filter(SeriesFile::couldBe)
                .filter(table -> !NavigationFiles.isOne(table))
                .filter(table -> !CorridorsFile.NAMES.contains(Folder.lowerCaseName(table)))
                .toList();
        List<Path> series = folder.find("passes.csv", "arcs.csv")
                .map(List::of)
                .orElseGet(() -> tables.stream()
                        .filter(table -> SeriesFile.isOne(table, companions.meanings())
                                || (tables.size() == 1
                                        && Folder.lowerCaseName(table).endsWith(".csv")))
                        .limit(2)
                        .toList());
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
        if (!volume.navigation().isEmpty()) {
            return companions.navigationAlone(volume.navigation());
        }
        throw new InputException(
                folder.path(),
                "holds neither a campaign (spacecraft.json and orbits.csv), an archive's passes or profiles (such as P076/ACCEL.TAB, L2P076.TAB or mvn_acc_l3_pro-acc-*.tab) nor a density series");
    }
}
