package dragpass.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;

import dragpass.ephemeris.Tdb;
import dragpass.files.AtomicFile;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.table.CsvTable;
import dragpass.table.Folder;
import dragpass.table.TextFile;
import dragpass.time.Epoch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Simulated tracking of a mapping orbit: arcs spread evenly over one Mars year, each with a known density. */
public record MappingSimulation(int arcs, long seed) {
    public static final int USUAL_ARCS = 24;
    private static final int MOST_ARCS = 687;
    private static final double FIRST_S = Tdb.ofCalendar(LocalDateTime.of(2002, 10, 1, 0, 0));
    private static final String README = "README.txt";
    private static final String OPENING = "Simulated by DragPass, not flight data: mapping arcs 1 to ";

    public MappingSimulation {
        if (arcs < 1 || arcs > MOST_ARCS) {
            throw new InputException(
                    "The number of simulated arcs must be from 1 to " + MOST_ARCS + ", not " + arcs + ".");
        }
    }

    /** Writes the arc files and their tracking, with the truth beside them. It replaces only an earlier simulation of this kind. */
    public void write(Path folder, Progress progress) {
        List<Path> earlier = earlier(folder);
        AtomicInteger done = new AtomicInteger();
        List<MappingArc> made = IntStream.range(0, arcs)
                .parallel()
                .mapToObj(k -> {
                    progress.step("Simulating tracking", done.getAndIncrement(), arcs);
                    return new MappingArc(
                            k + 1, FIRST_S + Epoch.DAY_S * Math.rint(k * (double) MOST_ARCS / arcs), seed);
                })
                .toList();
        earlier.forEach(OutputFolder::delete);
        AtomicFile.write(
                folder.resolve(README),
                (OPENING + arcs + ", seed " + seed
                                + ".\ntruth.csv holds the values that a fit should find,\nand joint-truth.csv those that the arcs share.\n")
                        .getBytes(UTF_8));
        AtomicFile.write(
                folder.resolve("truth.csv"),
                CsvTable.builder()
                        .numbers("pass", Samples.from(made, arc -> arc.number))
                        .text(
                                "utc",
                                made.stream().map(arc -> arc.middle.toString()).toList())
                        .numbers("altitude_km", Samples.constant(arcs, MappingArc.ALTITUDE_KM))
                        .numbers("density_kg_km3", Samples.from(made, MappingArc::densityKgKm3))
                        .numbers("drag_scale", Samples.from(made, arc -> arc.truth.drag()))
                        .numbers("radiation_scale", Samples.from(made, arc -> arc.truth.radiation()))
                        .numbers("c30", Samples.from(made, arc -> arc.truth.c30()))
                        .text("simulated", Collections.nCopies(arcs, "true"))
                        .build()
                        .toBytes());
        AtomicFile.write(folder.resolve("joint-truth.csv"), PlantedMars.table().toBytes());
        for (MappingArc arc : made) {
            AtomicFile.write(folder.resolve(arc.name() + ".tdm"), arc.tdm.getBytes(UTF_8));
            AtomicFile.write(folder.resolve(arc.name() + ".json"), arc.json.getBytes(UTF_8));
        }
    }

    /** Someone may have used a simulated folder as the template for a real one, so every file must still say that it is simulated. */
    private static List<Path> earlier(Path folder) {
        if (!Files.exists(folder)) {
            return List.of();
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "is a file, not a folder");
        }
        List<Path> files = Folder.list(folder).entries().stream()
                .filter(file -> !OutputFolder.LITTER
                        .matcher(String.valueOf(file.getFileName()))
                        .matches())
                .toList();
        boolean ours = files.contains(folder.resolve(README))
                && TextFile.read(folder.resolve(README), 1).startsWith(OPENING);
        for (Path file : files) {
            if (!ours
                    || !Folder.lowerCaseName(file).matches("readme\\.txt|(joint-)?truth\\.csv|arc-\\d{3}\\.(json|tdm)")
                    || !Pattern.compile("Simulated by DragPass|\"simulated\": true|,simulated")
                            .matcher(TextFile.read(file, 16))
                            .find()) {
                throw new InputException(
                        folder,
                        "holds " + file.getFileName()
                                + ", which is not part of an earlier mapping simulation; choose a new or empty folder");
            }
        }
        return files;
    }
}
