package dragpass.input;

import dragpass.archive.LevelProduct;
import dragpass.archive.Volume;
import dragpass.files.InputException;
import dragpass.numeric.Words;
import dragpass.telemetry.ArchivedLevel;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import dragpass.telemetry.NavigationEvent;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A volume's tables of values at constant altitudes. One that cannot be read is named, and stops nothing. */
final class LevelTables {

    private final Batch batch;
    private final List<ArchivedLevel> levels = new ArrayList<>();
    private final List<InputException> failures = new ArrayList<>();

    LevelTables(List<Volume.Product> products, Companions companions, Path input) {
        batch = new Batch(input);
        for (Volume.Product product : products) {
            batch.dependOn(product.file());
            try {
                LevelProduct table = new LevelProduct(
                        product, companions.meanings(), companions.choices().profileOffsetKm());
                levels.addAll(table.levels());
                table.files().forEach(batch::dependOn);
                batch.note(product.file(), table.notices());
            } catch (InputException failure) {
                failures.add(failure);
            }
        }
    }

    /** Its files and its notices, with no passes. */
    Dataset reading(Companions companions) {
        if (!failures.isEmpty()) {
            companions.ask(
                    Words.count(failures.size(), "table of constant altitudes was", "tables of constant altitudes were")
                            + " left out",
                    failures.get(0));
        }
        return batch.readAny("", companions.progress());
    }

    /** Those of these passes. Another mission's pass of the same number is of another time. */
    List<ArchivedLevel> of(Map<Integer, Epoch> periapses) {
        return levels.stream()
                .filter(level -> periapses.containsKey(level.pass())
                        && (level.near() == null
                                || Math.abs(level.near().secondsAfter(periapses.get(level.pass()))) < Epoch.DAY_S))
                .toList();
    }

    /** With no passes to compare with, the lowest row of each table stands for its pass. */
    Dataset alone(Path input, Companions companions) {
        Map<Integer, Epoch> periapses = companions.navigation().stream()
                .collect(
                        Collectors.toMap(NavigationEvent::orbit, NavigationEvent::periapsis, (first, second) -> first));
        List<DensityPoint> points = new ArrayList<>();
        levels.stream()
                .collect(Collectors.groupingBy(ArchivedLevel::pass, TreeMap::new, Collectors.toList()))
                .forEach((pass, rows) -> {
                    ArchivedLevel lowest = Collections.min(
                            rows,
                            Comparator.comparingDouble(level -> level.place().altitudeKm()));
                    Epoch time = lowest.near() == null ? periapses.get(pass) : lowest.near();
                    if (time != null) {
                        points.add(new DensityPoint(
                                pass,
                                time,
                                lowest.place(),
                                lowest.localTimeH(),
                                lowest.densityKgKm3(),
                                lowest.scaleHeightKm(),
                                false));
                    }
                });
        if (points.isEmpty()) {
            throw failures.isEmpty()
                    ? new InputException(
                            input,
                            "holds only values at constant altitudes, with no times; open the volume that has the profiles too, or put a navigation table beside them")
                    : failures.get(0);
        }
        Dataset read = reading(companions);
        List<String> notices = new ArrayList<>(read.notices());
        notices.add(
                "There are only values at constant altitudes, so each pass is its lowest row, at the time that its label starts. "
                        + "To compare them with DragPass's levels, open the volume that has the profiles too.");
        long timeless = levels.stream().map(ArchivedLevel::pass).distinct().count() - points.size();
        if (timeless > 0) {
            notices.add("Passes with no time were left out: " + timeless + ".");
        }
        return new Dataset("Archived altitudes", List.of(), points, List.of(), notices, read.files());
    }
}
