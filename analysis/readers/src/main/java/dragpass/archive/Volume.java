package dragpass.archive;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.navigation.NavigationFiles;
import dragpass.table.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The products in a tree of folders, found by their archive names. Links to folders are not followed. */
public final class Volume {
    private static final Pattern PROFILE = Pattern.compile(
            "(?:mvn_acc_l3_pro.acc.p([0-9]{1,6})_[0-9]{8}_v[0-9]+_r[0-9]+.*|(?:l2p|accprofp|p)([0-9]{1,6}))\\.(?:tab|xml|lbl)");
    private static final Pattern LEVELS =
            Pattern.compile("(?:l3p([0-9]{1,6})|acccalt\\w*?(?:p([0-9]{1,6}))?)\\.(?:tab|xml|lbl)");
    /** Withers and Murphy keep a pass's raw accelerations in one table, and all such tables in one folder. */
    private static final Pattern LONE_RAW = Pattern.compile("acc(?:hi|lo|raw)[a-z]*p([0-9]{1,6})\\.(?:tab|xml|lbl)");

    private static final Pattern PERIAPSES = Pattern.compile("accanc\\w*?(?:p([0-9]{1,6}))?\\.(?:tab|xml|lbl)");
    private static final Pattern PASS_FOLDER = Pattern.compile("p([0-9]{1,6})");
    private static final int MAX_DEPTH = 12;
    private static final int MAX_FOLDERS = 50_000;

    private final SortedMap<Integer, List<Product>> profiles = new TreeMap<>();
    private final List<Product> raw = new ArrayList<>();
    private final SortedMap<Integer, Product> loneRaw = new TreeMap<>();
    private final List<Product> levels = new ArrayList<>();
    private final List<Product> periapses = new ArrayList<>();
    private final List<Path> navigation = new ArrayList<>();
    private final List<Folder> folders = new ArrayList<>();

    /**
     * A table or its label, with the folder that holds it.
     *
     * @param number of the pass; negative if the names do not give it
     */
    public record Product(int number, Path file, Folder folder) {
        LabelledTable open() {
            return LabelledTable.open(file, folder);
        }

        /** The number from the names, or else from the label. */
        int numberOf(LabelledTable table) {
            Matcher found = Pattern.compile("(?i)(?:^|[-_ ]|l2|prof)p([0-9]{3,6})(?![0-9])")
                    .matcher(table.text("logical_identifier", "PRODUCT_ID") + " " + file.getFileName());
            String stated = table.text("ORBIT_NUMBER");
            if (number >= 0 || stated.matches("[0-9]{1,6}")) {
                return number >= 0 ? number : Integer.parseInt(stated);
            }
            if (!found.find()) {
                throw new InputException(
                        file,
                        "is not an accelerometer product: neither its name, its folder nor a label gives a pass, such as P076");
            }
            return Integer.parseInt(found.group(1));
        }
    }

    private Volume() {}

    public static Volume below(Folder top) {
        Volume volume = new Volume();
        List<Folder> level = List.of(top);
        int folders = 0;
        for (int depth = 0; !level.isEmpty(); depth++) {
            List<Path> next = new ArrayList<>();
            level.forEach(folder -> volume.collect(folder, next));
            folders += next.size();
            if (folders > MAX_FOLDERS || (depth == MAX_DEPTH && !next.isEmpty())) {
                throw new InputException(
                        top.path(),
                        "holds more than the limit of " + MAX_FOLDERS + " folders, or of " + MAX_DEPTH
                                + " levels; choose a folder nearer to the data");
            }
            level = next.stream().map(Folder::list).toList();
        }
        // By name, MAVEN's newest version comes first, and Tolson's L2P before Withers and Murphy's ACCPROFP.
        volume.profiles
                .values()
                .forEach(copies ->
                        copies.sort(Comparator.comparing((Product product) -> Folder.plainName(product.file()))
                                .reversed()));
        if (!volume.loneRaw.isEmpty() && volume.periapses.isEmpty()) {
            volume.addPeriapsesAbove(top);
        }
        return volume;
    }

    /** The one product that a file belongs to, with the navigation tables beside it. */
    public static Volume of(Path file, Folder folder) {
        Volume volume = new Volume();

        if (!volume.addNamed(file, folder) && !volume.addRaw(folder)) {
            volume.profiles.put(-1, List.of(new Product(-1, file, folder)));
        }
        if (!volume.loneRaw.isEmpty()) {
            volume.addPeriapsesAbove(folder);
        }
        folder.originals().stream().filter(NavigationFiles::isOne).forEach(volume.navigation::add);
        return volume;
    }

    /** Whether a file that the user chose is an archive's table or label. */
    public static boolean couldHold(Path file, Folder folder) {
        return Folder.plainName(file).endsWith(".tab")
                || LabelledTable.isLabel(file)
                || folder.find(LabelledTable.stem(file) + ".xml", LabelledTable.stem(file) + ".lbl")
                        .isPresent();
    }

    private void collect(Folder folder, List<Path> subfolders) {
        folders.add(folder);
        addRaw(folder);
        for (Path entry : folder.originals()) {
            boolean labelOfTable = LabelledTable.isLabel(entry)
                    && folder.find(LabelledTable.stem(entry) + ".tab").isPresent();
            if (labelOfTable || addNamed(entry, folder)) {
                continue;
            }
            if (NavigationFiles.isOne(entry)) {
                navigation.add(entry);
            } else if (Folder.isSubfolder(entry)) {
                subfolders.add(entry);
            }
        }
    }

    /** Whether the file's name, or its folder's, is that of a product. */
    private boolean addNamed(Path file, Folder folder) {
        String name = Folder.plainName(file);
        String within = name.endsWith(".tab")
                ? Folder.plainName(folder.path().toAbsolutePath().normalize())
                : "";
        Matcher found = PROFILE.matcher(name);
        if (found.matches()) {
            Product product = new Product(number(found), file, folder);
            boolean ofLevels = name.startsWith("p") && LevelProduct.isOne(file, folder);
            (ofLevels ? levels : profiles.computeIfAbsent(product.number(), pass -> new ArrayList<>())).add(product);
        } else if (found.usePattern(LONE_RAW).matches()) {
            // By name, the high rate comes before the low.
            loneRaw.putIfAbsent(number(found), new Product(number(found), file, folder));
        } else if (found.usePattern(LEVELS).matches() || within.equals("calt")) {
            levels.add(new Product(found.matches() ? number(found) : -1, file, folder));
        } else if (found.usePattern(PERIAPSES).matches() || within.equals("anc")) {
            periapses.add(new Product(found.matches() ? number(found) : -1, file, folder));
        } else {
            return false;
        }
        return true;
    }

    private void addPeriapsesAbove(Folder folder) {
        folder.above("ANC").filter(Files::isDirectory).map(Folder::list).ifPresent(found -> {
            Volume beside = new Volume();
            beside.collect(found, new ArrayList<>());
            periapses.addAll(beside.periapses);
        });
    }

    /** Negative if the name has none. */
    private static int number(Matcher name) {
        return IntStream.rangeClosed(1, name.groupCount())
                .mapToObj(name::group)
                .filter(Objects::nonNull)
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(-1);
    }

    /** The raw passes that are one table each, with no folder of their own. */
    @Internal
    public List<Product> loneRaw() {
        return List.copyOf(loneRaw.values());
    }

    /** The tables of values at constant altitudes. */
    @Internal
    public List<Product> levels() {
        return List.copyOf(levels);
    }

    /** The tables of orbital elements that go with the lone raw tables. */
    @Internal
    public List<Product> periapses() {
        return List.copyOf(periapses);
    }

    @Internal
    public boolean hasProducts() {
        return !(raw.isEmpty() && loneRaw.isEmpty() && profiles.isEmpty() && levels.isEmpty());
    }

    private boolean addRaw(Folder folder) {
        Matcher name = PASS_FOLDER.matcher(
                Folder.plainName(folder.path().toAbsolutePath().normalize()));
        // A pass folder that has lost its accelerations is still listed, so that it is named as unread.
        Optional<Path> table = folder.find("ACCEL.TAB", "COUNTS.TAB")
                .or(() -> folder.find("RATEQUAT.TAB")
                        .filter(any -> name.matches())
                        .map(rates -> rates.resolveSibling("ACCEL.TAB")));
        table.ifPresent(
                file -> raw.add(new Product(name.matches() ? Integer.parseInt(name.group(1)) : -1, file, folder)));
        return table.isPresent();
    }

    /** The copies of each pass's profile, the best first. */
    public SortedMap<Integer, List<Product>> profiles() {
        return Collections.unmodifiableSortedMap(profiles);
    }

    /** The accelerometer table of each raw pass. */
    public List<Product> raw() {
        return List.copyOf(raw);
    }

    /** Every folder that was searched, the top one first. */
    public List<Folder> folders() {
        return List.copyOf(folders);
    }

    public List<Path> navigation() {
        return List.copyOf(navigation);
    }
}
