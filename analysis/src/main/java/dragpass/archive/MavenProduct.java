package dragpass.archive;

import dragpass.files.InputException;
import dragpass.table.Folder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One MAVEN accelerometer level-3 profile on disk.
 *
 * @param file its table or its label
 * @param folder the folder that holds both
 */
public record MavenProduct(Path file, Folder folder) {
    private static final Pattern NAME =
            Pattern.compile("mvn_acc_l3_pro.acc.p([0-9]{1,6})_[0-9]{8}_(v[0-9]+_r[0-9]+).*\\.(tab|xml)");
    private static final int MAX_DEPTH = 12;
    private static final int MAX_FOLDERS = 20_000;

    /** Whether a file that the user chose has the extension of a profile's table or label. */
    public static boolean couldBe(Path file) {
        String name = Folder.lowerCaseName(file);
        return name.endsWith(".tab") || name.endsWith(".xml");
    }

    /** The profiles in a tree that still have their archive names, by orbit, each with its newest version first. */
    public static SortedMap<Integer, List<MavenProduct>> findBelow(Folder top) {
        SortedMap<Integer, List<MavenProduct>> byOrbit = new TreeMap<>();
        List<Folder> level = List.of(top);
        int folders = 0;
        for (int depth = 0; !level.isEmpty(); depth++) {
            List<Path> next = new ArrayList<>();
            for (Folder folder : level) {
                collect(folder, byOrbit, next);
            }
            folders += next.size();
            if (folders > MAX_FOLDERS || (depth == MAX_DEPTH && !next.isEmpty())) {
                throw new InputException(
                        top.path(),
                        "holds more than the limit of " + MAX_FOLDERS + " folders, or of " + MAX_DEPTH
                                + " levels; choose a folder nearer to the data");
            }
            level = next.stream().map(Folder::list).toList();
        }
        byOrbit.values()
                .forEach(versions -> versions.sort(
                        Comparator.comparing(MavenProduct::version).reversed()));
        return byOrbit;
    }

    private static void collect(Folder folder, Map<Integer, List<MavenProduct>> byOrbit, List<Path> subfolders) {
        for (Path entry : folder.entries()) {
            Matcher name = NAME.matcher(Folder.lowerCaseName(entry));
            if (name.matches()) {
                MavenProduct product = new MavenProduct(entry, folder);
                if (name.group(3).equals("tab") || product.sibling(".tab").isEmpty()) {
                    byOrbit.computeIfAbsent(Integer.parseInt(name.group(1)), orbit -> new ArrayList<>())
                            .add(product);
                }
            } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)
                    && Files.isReadable(entry)
                    && !Folder.lowerCaseName(entry).startsWith(".")) {
                subfolders.add(entry);
            }
        }
    }

    private String version() {
        Matcher name = NAME.matcher(Folder.lowerCaseName(file));
        return name.matches() ? name.group(2) : "";
    }

    private Optional<Path> sibling(String extension) {
        String name = String.valueOf(file.getFileName());
        return folder.find(name.substring(0, name.length() - extension.length()) + extension);
    }

    public Reading read() {
        Path labelFile = sibling(".xml").orElse(null);
        if (labelFile == null) {
            return new MavenProfile(file, null).read(List.of(file));
        }
        Pds4Label label = new Pds4Label(labelFile);
        Path table = sibling(".tab")
                .or(() -> folder.find(label.tableName()))
                .orElseThrow(() ->
                        new InputException(labelFile, "its table " + label.tableName() + " is not in the same folder"));
        return new MavenProfile(table, label).read(List.of(table, labelFile));
    }
}
