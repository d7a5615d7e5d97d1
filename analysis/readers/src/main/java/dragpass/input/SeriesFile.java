package dragpass.input;

import dragpass.archive.Volume;
import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.mars.Place;
import dragpass.numeric.Angles;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.DensityCeiling;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Dataset;
import dragpass.telemetry.DensityPoint;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A density series: one table with a row for each pass or arc. */
final class SeriesFile {
    private static final Column UTC = Column.date("utc").or("periapsis_utc", "time", "date");
    private static final Column PASS = Column.text("pass").or("orbit");
    private static final Column ALTITUDE =
            Column.number("altitude", Unit.KM).within(20, 9000).ninesFrom(999);
    private static final Column DENSITY =
            Column.number("density", Unit.KG_KM3).within(-5, 1e7).missing(-1).ninesFrom(999);
    private static final Column DENSITY_SIGMA = Column.number("density_sigma", Unit.KG_KM3)
            .or("sigma_density", "density_error", "density_err", "density_uncertainty")
            .within(0, 1e12)
            .missing(-1)
            .ninesFrom(99)
            .sigmaOf(DENSITY);
    private static final Column LATITUDE =
            Column.number("latitude", Unit.DEG).or("lat").within(-90, 90);
    private static final Column LONGITUDE =
            Column.number("longitude", Unit.DEG).or("lon", "long").within(-360, 360);
    private static final Column LOCAL_TIME = Column.number("local_time", Unit.H).within(0, 24);
    private static final Column SCALE_HEIGHT =
            Column.number("scale_height", Unit.KM).within(0, 1e12).missing(-1).ninesFrom(99);
    private static final Column SCALE_HEIGHT_SIGMA = Column.number("scale_height_sigma", Unit.KM)
            .or("sigma_scale_height", "scale_height_error", "scale_height_err", "scale_height_uncertainty")
            .within(0, 1e12)
            .missing(-1)
            .ninesFrom(99)
            .sigmaOf(SCALE_HEIGHT);
    private static final Column REVIEW = Column.text("review");
    private static final Column SIMULATED = Column.text("simulated");
    static final List<Column> COLUMNS = List.of(
            UTC,
            ALTITUDE,
            DENSITY,
            PASS,
            DENSITY_SIGMA,
            LATITUDE,
            LONGITUDE,
            LOCAL_TIME,
            SCALE_HEIGHT,
            SCALE_HEIGHT_SIGMA,
            REVIEW,
            SIMULATED);

    private final Table table;
    private final List<Path> files;
    private final List<String> notices = new ArrayList<>();

    SeriesFile(Path file, HeaderMap meanings) {
        Optional<LabelledTable> label = labelled(file, meanings, notices::add);
        label.ifPresent(LabelledTable::requireMars);
        label.ifPresent(source -> notices.addAll(source.notices()));
        files = label.map(LabelledTable::files).orElse(List.of(file));
        Table asWritten = label.map(source -> source.read(COLUMNS, meanings))
                .orElseGet(() -> Table.read(file, COLUMNS, meanings));
        asWritten.require(UTC, ALTITUDE, DENSITY);
        table = asWritten.sortedBy(UTC);
    }

    /** The table as its PDS label describes it, if it has one that names the columns of a series. */
    private static Optional<LabelledTable> labelled(Path file, HeaderMap meanings, Consumer<String> notices) {
        Folder folder = Folder.around(file);
        if (!Volume.couldHold(file, folder)) {
            return Optional.empty();
        }
        try {
            LabelledTable source = LabelledTable.open(file, folder);
            if (source.fields().stream()
                            .anyMatch(field ->
                                    Names.key(field.name()).matches("(time|seconds?)(from|after|since|wrt)peri.*"))
                    || !source.hasLabel()) {
                return Optional.empty();
            }
            source.read(COLUMNS, meanings.apart()).require(UTC, ALTITUDE, DENSITY);
            return Optional.of(source);
        } catch (InputException failure) {
            if (folder.find(LabelledTable.stem(file) + ".xml", LabelledTable.stem(file) + ".lbl")
                    .isPresent()) {
                notices.accept("the label beside it was not used: " + failure.getMessage());
            }
            return Optional.empty();
        }
    }

    static boolean couldBe(Path file) {
        return Folder.plainName(file).matches("[^.~].*\\.(csv|tsv|txt|dat|xlsx|xlsm)");
    }

    /** A workbook beside a text file is someone's working copy of it. */
    static List<Path> preferringText(List<Path> tables) {
        List<Path> texts = tables.stream()
                .filter(file -> !Folder.plainName(file).matches(".*\\.xls[xm]"))
                .toList();
        return texts.isEmpty() ? tables : texts;
    }

    /** Whether the file's header names the columns of a series. */
    static boolean isOne(Path file, HeaderMap meanings) {
        try {
            if (labelled(file, meanings, notice -> {}).isPresent()) {
                return true;
            }
            Table table = Table.read(file, COLUMNS, meanings.apart());
            return table.has(UTC) && table.has(ALTITUDE) && table.has(DENSITY);
        } catch (InputException somethingElse) {
            return false;
        }
    }

    Dataset read() {
        if (table.size() > Batch.MAX_PASSES) {
            throw new InputException(table.file(), "holds more than the limit of " + Batch.MAX_PASSES + " passes");
        }
        List<DensityPoint> all = points();
        int[] kept = IntStream.range(0, all.size())
                .filter(row -> !Names.key(table.text(row, REVIEW)).equals("rejected"))
                .toArray();
        if (kept.length == 0) {
            throw new InputException(table.file(), "every row is marked as rejected");
        }
        checkDensities(all, kept);
        List<DensityPoint> points = Arrays.stream(kept).mapToObj(all::get).toList();
        if (kept.length < all.size()) {
            notices.add("rows marked as rejected were left out: " + (all.size() - kept.length) + " of " + all.size());
        }
        long empty = points.stream()
                .filter(point -> Double.isNaN(point.densityKgKm3().value()))
                .count();
        if (empty > 0) {
            notices.add("rows without a density: " + empty + " of " + points.size());
        }
        if (points.size() > 2
                && points.stream().allMatch(point -> point.epoch().toString().endsWith(":00.000Z"))) {
            notices.add("every time is a whole minute, so a spreadsheet may have dropped the seconds");
        }
        // The tables that DragPass writes have many further columns, none of them a misspelling.
        boolean ownTable = table.has(REVIEW) || table.headers().contains("drag_scale");
        notices.addAll(ownTable ? table.notices() : TableNotices.of(table));
        String name = String.valueOf(table.file().getFileName());
        return new Dataset(
                name,
                List.of(),
                points,
                List.of(),
                notices.stream().map(notice -> name + ": " + notice + ".").toList(),
                files);
    }

    private List<DensityPoint> points() {
        int[] numbers = numbers();
        Samples altitudeKm = table.numbers(ALTITUDE);
        Samples latitudeDeg = table.optionalNumbers(LATITUDE);
        Samples longitudeDeg = table.optionalNumbers(LONGITUDE).map(degrees -> Angles.wrap(degrees, 360));
        Samples localTimeH = table.optionalNumbers(LOCAL_TIME);
        Samples density = table.numbers(DENSITY);
        Samples densitySigma = table.optionalNumbers(DENSITY_SIGMA);
        Samples scaleHeight = table.optionalNumbers(SCALE_HEIGHT).map(km -> km > 0 ? km : Double.NaN);
        Samples scaleHeightSigma = table.optionalNumbers(SCALE_HEIGHT_SIGMA);
        return IntStream.range(0, table.size())
                .mapToObj(row -> new DensityPoint(
                        numbers[row],
                        table.time(row, UTC),
                        new Place(altitudeKm.get(row), latitudeDeg.get(row), longitudeDeg.get(row)),
                        localTimeH.get(row),
                        estimate(density.get(row), densitySigma.get(row)),
                        estimate(scaleHeight.get(row), scaleHeightSigma.get(row)),
                        simulated(row)))
                .toList();
    }

    private static Estimate estimate(double value, double sigma) {
        return Double.isNaN(value) ? Estimate.UNKNOWN : new Estimate(value, sigma);
    }

    private int[] numbers() {
        if (IntStream.range(0, table.size())
                .allMatch(row -> table.text(row, PASS).isEmpty())) {
            return IntStream.rangeClosed(1, table.size()).toArray();
        }
        int[] numbers = new int[table.size()];
        Map<Integer, Integer> rowsByPass = new HashMap<>();
        for (int row = 0; row < numbers.length; row++) {
            if (table.text(row, PASS).isEmpty()) {
                numbers[row] = -1;
                continue;
            }
            numbers[row] = OrbitsFile.passNumber(table, row, PASS);
            Integer other = rowsByPass.put(numbers[row], row);
            if (other != null) {
                throw table.error(
                        row,
                        "pass " + numbers[row] + " is also on line " + table.line(other)
                                + ", with other values; remove one row");
            }
        }
        int next = Collections.max(rowsByPass.keySet()) + 1;
        if (rowsByPass.size() < numbers.length) {
            notices.add("rows without a pass number were numbered in time order from " + next);
        }
        for (int row = 0; row < numbers.length; row++) {
            numbers[row] = numbers[row] < 0 ? next++ : numbers[row];
        }
        return numbers;
    }

    private boolean simulated(int row) {
        String text = table.text(row, SIMULATED);
        return switch (Names.key(text)) {
            case "", "false", "no", "0", "falsch", "faux", "falso" -> false;
            case "true", "yes", "1", "wahr", "vrai", "verdadero", "vero" -> true;
            default -> throw table.error(row, "simulated " + Names.quote(text) + " is neither true nor false");
        };
    }

    /** Each row is held to the ceiling. The typical row is held to tighter bounds, because its noise does not count. */
    private void checkDensities(List<DensityPoint> points, int[] rows) {
        for (int row : rows) {
            DensityPoint point = points.get(row);
            DensityCeiling.objection(leastKgKm3(point), point.place().altitudeKm())
                    .ifPresent(objection -> {
                        throw table.error(row, objection + "; check the value and its unit");
                    });
        }
        List<Integer> ranked = Arrays.stream(rows)
                .boxed()
                .filter(row -> share(points.get(row)) > 0)
                .sorted(Comparator.comparingDouble(row -> share(points.get(row))))
                .toList();
        if (!ranked.isEmpty()) {
            int row = ranked.get(ranked.size() / 2);
            DensityPoint typical = points.get(row);
            DensityCeiling.objectionWithoutNoise(
                            leastKgKm3(typical), typical.place().altitudeKm())
                    .or(() -> DensityCeiling.objectionAsTooThin(
                            typical.densityKgKm3().value(), typical.place().altitudeKm()))
                    .ifPresent(objection -> {
                        throw table.error(row, objection + ", and most rows are like it; check the unit of the column");
                    });
        }
    }

    private static double share(DensityPoint point) {
        return point.densityKgKm3().value()
                / DensityCeiling.airKgKm3(point.place().altitudeKm());
    }

    private static double leastKgKm3(DensityPoint point) {
        Estimate density = point.densityKgKm3();
        return density.value() - (Double.isNaN(density.sigma()) ? 0 : 3 * density.sigma());
    }
}
