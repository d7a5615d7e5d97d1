package dragpass.input;

import dragpass.archive.MavenProduct;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.spacecraft.Aerodynamics;
import dragpass.table.Folder;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.Pass;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** Opens whatever the user points at. Bad input is an {@link InputException}. */
public final class Inputs {
    private Inputs() {}

    /**
     * Reads a campaign folder (or any file of it), a MAVEN profile (its table or its label), or a tree of profiles. A
     * pass that cannot be read is listed in the dataset; if none can be read, the input is refused.
     */
    public static Dataset open(Path input, Progress progress) {
        if (!Files.exists(input)) {
            Path inOtherCase = input.getFileName() != null && Files.isDirectory(input.resolveSibling(""))
                    ? Folder.around(input)
                            .find(String.valueOf(input.getFileName()))
                            .filter(Files::exists)
                            .orElse(null)
                    : null;
            if (inOtherCase == null) {
                throw new InputException(input, "there is no such file or folder");
            }
            return open(inOtherCase, progress);
        }
        if (Files.isDirectory(input)) {
            Folder folder = Folder.list(input);
            return CampaignFolder.isOne(folder)
                    ? new CampaignFolder(folder).read(progress)
                    : profilesBelow(folder, progress);
        }
        Folder folder = Folder.around(input);
        if (MavenProduct.couldBe(input)) {
            Batch batch = new Batch(input);
            batch.add(String.valueOf(input.getFileName()), new MavenProduct(input, folder)::read);
            Dataset profile = batch.read("MAVEN", progress);
            return new Dataset(
                    "MAVEN orbit " + profile.passes().get(0).number(),
                    profile.passes(),
                    profile.unread(),
                    profile.notices(),
                    profile.files());
        }
        if (CampaignFolder.isOne(folder) && CampaignFolder.isPart(input)) {
            return new CampaignFolder(folder).read(progress);
        }
        if (SeriesFile.couldBe(input)) {
            return new SeriesFile(input).read();
        }
        throw new InputException(
                input,
                "is neither part of a campaign folder (spacecraft.json, orbits.csv and pass files such as P076.csv) nor a MAVEN profile (.tab or .xml) nor a density series (.csv)");
    }

    /** Reads a table of coefficients in the form of a campaign's aero.csv. */
    public static Aerodynamics readAeroTable(Path file) {
        return new AeroFile(file).read();
    }

    private static Dataset profilesBelow(Folder folder, Progress progress) {
        SortedMap<Integer, List<MavenProduct>> byOrbit = MavenProduct.findBelow(folder);
        if (byOrbit.isEmpty()) {
            List<Path> tables =
                    folder.entries().stream().filter(SeriesFile::couldBe).toList();
            Optional<Path> series = folder.find("passes.csv", "arcs.csv").or(() -> {
                List<Path> found = tables.size() == 1
                        ? tables
                        : tables.stream().filter(SeriesFile::isOne).limit(2).toList();
                return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
            });
            if (series.isPresent()) {
                return new SeriesFile(series.get()).read();
            }
            throw new InputException(
                    folder.path(),
                    "holds neither a campaign (spacecraft.json and orbits.csv) nor MAVEN profiles (mvn_acc_l3_pro-acc-*.tab)");
        }
        Batch batch = new Batch(folder.path());
        byOrbit.forEach((orbit, versions) -> {
            batch.add(Pass.name(orbit), versions.get(0)::read);
            versions.stream()
                    .skip(1)
                    .forEach(older -> batch.note(
                            older.file(), List.of("left out for a newer version, or another copy, of the same orbit")));
        });
        return batch.read("MAVEN archive", progress);
    }
}
