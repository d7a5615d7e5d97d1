package dragpass.input;

import dragpass.api.Internal;
import dragpass.navigation.NavigationFiles;
import dragpass.table.Folder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be told of an input's files from their names, without reading them. */
@Internal
public final class InputFiles {
    /** As deep as an archive's volume goes. */
    private static final int DEEPEST = 6;

    private static final Pattern DATA = Pattern.compile("[^.~].*\\.(csv|tsv|txt|tab|dat|lbl|fmt|xml|json|xlsx|zip)");
    private static final Pattern NUMBERED = Pattern.compile("(?:^|l\\d|[-_])p(\\d{1,9})(?:$|[._])");

    private InputFiles() {}

    /** The number in the name of a campaign's pass file, such as P160.csv. */
    public static OptionalInt passOf(Path file) {
        return CampaignFolder.passOf(file);
    }

    /** The pass that a file of a campaign or an archive belongs to, by its own name or its folder's. */
    public static OptionalInt owner(Path file) {
        return Stream.of(file, file.resolveSibling(""))
                .map(path -> NUMBERED.matcher(Folder.plainName(path)))
                .filter(Matcher::find)
                .mapToInt(name -> Integer.parseInt(name.group(1)))
                .findFirst();
    }

    /** Whether it is a table with a row for each orbit or date, to which a new pass adds. */
    public static boolean listsOrbits(Path file) {
        String name = Folder.plainName(file);
        return CampaignFolder.ORBITS.contains(name)
                || CorridorsFile.NAMES.contains(name)
                || NavigationFiles.isOne(file);
    }

    /** The input; but for one file of a campaign, which stands for them all, its folder. */
    public static Path whole(Path input) {
        Path folder = input.resolveSibling("");
        return CampaignFolder.isPart(input) && Files.isRegularFile(input) && CampaignFolder.isOne(Folder.list(folder))
                ? folder
                : input;
    }

    /**
     * The files that reading the input might take in.
     *
     * @throws InputException if its folder cannot be listed
     */
    public static List<Path> candidates(Path input) {
        Path whole = whole(input);
        if (!Files.isDirectory(whole)) {
            return Stream.concat(Stream.of(whole), CorridorsFile.NAMES.stream().map(whole::resolveSibling))
                    .toList();
        }
        Folder folder = Folder.list(whole);
        if (CampaignFolder.isOne(folder) && CampaignFolder.hasPassFiles(folder)) {
            return folder.entries().stream()
                    .filter(file -> CampaignFolder.isPart(file) || NavigationFiles.isOne(file))
                    .toList();
        }
        return below(folder, DEEPEST).toList();
    }

    private static Stream<Path> below(Folder folder, int depth) {
        return folder.entries().stream().flatMap(entry -> {
            String name = Folder.plainName(entry);
            if (DATA.matcher(name).matches() || NavigationFiles.isOne(entry)) {
                return Stream.of(entry);
            }
            return depth > 1 && !name.startsWith(".") && Files.isDirectory(entry) && Files.isReadable(entry)
                    ? below(Folder.list(entry), depth - 1)
                    : Stream.empty();
        });
    }
}
