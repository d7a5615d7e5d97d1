package dragpass.simulate;

import dragpass.files.AtomicFile;
import dragpass.files.InputException;
import dragpass.telemetry.Pass;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a simulated campaign, and replaces only files that an earlier simulation wrote. */
final class OutputFolder {
    private static final String README = "README.txt";
    private static final String SPACECRAFT = "spacecraft.json";
    private static final String AERO = "aero.csv";
    private static final String ORBITS = "orbits.csv";
    private static final String CORRIDORS = "corridors.csv";
    private static final String REFERENCE = "simulated-reference.csv";
    private static final String TRUTH = "truth.csv";

    private static final String OPENING = "Simulated by DragPass, not flight data: ";
    /** The README is also the record of which pass files are ours. */
    private static final Pattern RECORD =
            Pattern.compile(Pattern.quote(OPENING) + "\\w+ passes (\\d{1,4}) to (\\d{1,4}),");
    /** What file managers and interrupted writes leave behind. It is neither a reason to refuse nor ours to delete. */
    static final Pattern LITTER = Pattern.compile("\\.DS_Store|Thumbs\\.db|desktop\\.ini|\\.dragpass-.*\\.tmp");

    private OutputFolder() {}

    /** Returns the files of the earlier simulation, if there is one. */
    static List<Path> requireReplaceable(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "is a file, not a folder");
        }
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> files = listing.filter(
                            file -> !LITTER.matcher(name(file)).matches())
                    .sorted()
                    .toList();
            Set<String> ours = earlierNames(folder);
            for (Path file : files) {
                if (!ours.contains(name(file)) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                    throw new InputException(
                            folder,
                            "holds " + name(file)
                                    + ", which is not part of an earlier simulation; choose a new or empty folder");
                }
            }
            return files;
        } catch (IOException failure) {
            throw InputException.cannotRead(folder, failure);
        }
    }

    private static Set<String> earlierNames(Path folder) throws IOException {
        Path readme = folder.resolve(README);
        if (!Files.isRegularFile(readme)) {
            return Set.of();
        }
        Matcher passes = RECORD.matcher(Files.readString(readme, StandardCharsets.ISO_8859_1));
        if (!passes.lookingAt()) {
            return Set.of();
        }
        Set<String> names = new HashSet<>(List.of(README, AERO, ORBITS, CORRIDORS, REFERENCE, TRUTH));
        // Someone may have used a simulated folder as the template for a real one.
        if (Files.isRegularFile(folder.resolve(SPACECRAFT))
                && SpacecraftJson.saysSimulated(folder.resolve(SPACECRAFT))) {
            names.add(SPACECRAFT);
        }
        IntStream.rangeClosed(Integer.parseInt(passes.group(1)), Integer.parseInt(passes.group(2)))
                .forEach(pass -> names.add(passFile(pass)));
        return names;
    }

    /** The README comes first and orbits.csv last, so that a folder left half written can be replaced but not opened. */
    static void replace(
            Path folder, String description, Vehicle vehicle, List<SimulatedPass> passes, byte[] corridors) {
        List<Path> earlier = requireReplaceable(folder);
        delete(folder.resolve(ORBITS));
        earlier.stream().filter(file -> !name(file).equals(README)).forEach(OutputFolder::delete);
        String readme = OPENING + description + ".\n" + "The aerodynamic table is an approximation, and " + TRUTH
                + " holds the values that a reduction should find.\n";
        AtomicFile.write(folder.resolve(README), readme.getBytes(StandardCharsets.UTF_8));
        AtomicFile.write(folder.resolve(SPACECRAFT), SpacecraftJson.of(vehicle, AERO));
        AtomicFile.write(folder.resolve(AERO), Tables.aero(vehicle.table()));
        AtomicFile.write(folder.resolve(TRUTH), Tables.truth(passes));
        AtomicFile.write(folder.resolve(REFERENCE), Tables.reference());
        AtomicFile.write(folder.resolve(CORRIDORS), corridors);
        passes.forEach(pass -> AtomicFile.write(folder.resolve(passFile(pass.number())), pass.telemetry()));
        AtomicFile.write(folder.resolve(ORBITS), Tables.orbits(passes));
    }

    static void delete(Path file) {
        try {
            if (Files.exists(file)) {
                Files.delete(file);
            }
        } catch (IOException failure) {
            throw InputException.cannotWrite(file, failure);
        }
    }

    private static String passFile(int number) {
        return Pass.name(number) + ".csv";
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
