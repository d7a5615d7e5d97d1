package dragpass.archive;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.label.RoughTime;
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
import dragpass.table.TextFile;
import dragpass.table.Unit;
import dragpass.telemetry.ArchivedLevel;
import dragpass.telemetry.Leg;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An archive's table of densities and scale heights at constant altitudes: of one pass, or with a column that names each. */
@Internal
public final class LevelProduct {

    private static final Column ALTITUDE = Column.number("altitude", Unit.KM)
            .or("alt", "reference_altitude")
            .within(40, 5000)
            .missing(-1);
    private static final Column LATITUDE = Column.number("latitude", Unit.DEG)
            .or("lat", "areodetic_latitude", "areocentric_latitude")
            .within(-90, 90);
    private static final Column LONGITUDE =
            Column.number("longitude", Unit.DEG).or("lon").within(-360, 360);
    private static final Column LOCAL_TIME = Column.number("local_time", Unit.H)
            .or("local_solar_time", "lst")
            .within(0, 24)
            .missing(-1);
    private static final Column DENSITY = Column.number("density", Unit.KG_KM3)
            .or("rho", "fitted_density")
            .within(-5, 1e14)
            .missing(-1);
    private static final Column DENSITY_SIGMA = Column.number("density_sigma", Unit.KG_KM3)
            .or("sigma_density", "srho")
            .within(0, 1e14)
            .missing(-1)
            .sigmaOf(DENSITY);
    private static final Column SCALE_HEIGHT = Column.number("scale_height", Unit.KM)
            .or("density_scale_height", "dsh")
            .missing(-1)
            .ninesFrom(99);
    private static final Column SCALE_HEIGHT_SIGMA = Column.number("scale_height_sigma", Unit.KM)
            .or("sigma_scale_height", "sigma_density_scale_height", "sdsh")
            .missing(-1)
            .ninesFrom(99)
            .sigmaOf(SCALE_HEIGHT);
    private static final Column LEG = Column.text("leg").or("direction");
    private static final List<Column> ALL = List.of(
            ALTITUDE,
            LATITUDE,
            LONGITUDE,
            LOCAL_TIME,
            DENSITY,
            DENSITY_SIGMA,
            SCALE_HEIGHT,
            SCALE_HEIGHT_SIGMA,
            LEG,
            PassOrbit.NUMBER);

    /** MGS's columns. Its rows are periapsis, and then each of five levels inbound and outbound. */
    private static final List<String> MGS_COLUMNS = List.of(
            "altitude_km",
            "latitude_deg",
            "longitude_deg",
            "local_time_h",
            HeaderMap.IGNORE,
            HeaderMap.IGNORE,
            "density_kg_km3",
            "density_sigma_kg_km3",
            "scale_height_km",
            "scale_height_sigma_km");

    private static final int MGS_ROWS = 11;

    private static final Pattern DATA_SET =
            Pattern.compile("(?i)(?:DATA_SET_ID\\s*=|<logical_identifier>)[^\\n<]{0,200}?(altitude|profile)");
    private static final Pattern COLUMN_OF_FITS = Pattern.compile("(?i)(NAME\\s*=|<name>)[^\\n<]{0,60}scale.?height");
    private static final int MAX_MEGABYTES = 128;

    private final LabelledTable source;
    private final List<ArchivedLevel> levels = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    /**
     * Reads the table.
     *
     * @param offsetKm added to every altitude
     */
    public LevelProduct(Volume.Product product, HeaderMap meanings, double offsetKm) {
        source = product.open();
        source.requireMars();
        boolean mgsWidth = source.fields().size() == MGS_COLUMNS.size();
        Table table = source.read(
                ALL,
                meanings.orElse(
                        source.hasLabel() || !mgsWidth
                                ? List.of()
                                : IntStream.range(0, MGS_COLUMNS.size())
                                        .mapToObj(i -> new HeaderMap.Entry(
                                                source.fields().get(i).header(), MGS_COLUMNS.get(i)))
                                        .toList()));
        table.require(ALTITUDE, DENSITY);
        Epoch near = table.has(PassOrbit.NUMBER)
                ? null
                : ProfileTime.start(source).map(RoughTime::middle).orElse(null);
        Mission mission = Mission.namedBy(source)
                .or(() -> Optional.ofNullable(near).flatMap(Mission::flying))
                .orElse(mgsWidth ? Mission.MGS : Mission.ODYSSEY);
        boolean mgsRows =
                mission == Mission.MGS && table.size() == MGS_ROWS && !table.has(PassOrbit.NUMBER) && !table.has(LEG);
        String datum = Datums.of(source, mission, offsetKm);
        Samples altitudeKm = table.numbers(ALTITUDE);
        Samples latitudeDeg = table.has(LATITUDE)
                ? Latitudes.areodetic(source, table, LATITUDE, altitudeKm, notices::add)
                : table.optionalNumbers(LATITUDE);
        Samples longitudeDeg = table.optionalNumbers(LONGITUDE);
        Samples localTimeH = table.optionalNumbers(LOCAL_TIME);
        Samples density = table.numbers(DENSITY);
        Samples densitySigma = table.optionalNumbers(DENSITY_SIGMA);
        Samples scaleHeightKm = table.optionalNumbers(SCALE_HEIGHT);
        Samples scaleHeightSigmaKm = table.optionalNumbers(SCALE_HEIGHT_SIGMA);
        double factor = densityFactor(table, density);
        for (int row : density.indices(i -> density.get(i) > 0 && altitudeKm.get(i) > 0)) {

            DensityCeiling.objection(density.get(row) * factor, altitudeKm.get(row))
                    .ifPresent(objection -> {
                        throw table.error(row, objection + "; check the unit of the column");
                    });
            String leg = Names.key(table.text(row, LEG));
            levels.add(new ArchivedLevel(
                    table.has(PassOrbit.NUMBER) ? (int) table.number(row, PassOrbit.NUMBER) : product.numberOf(source),
                    mgsRows ? row == 0 : leg.startsWith("peri"),
                    mgsRows && row > 0 ? (row % 2 == 1 ? Leg.INBOUND : Leg.OUTBOUND) : leg(leg),
                    new Place(
                            altitudeKm.get(row) + offsetKm,
                            latitudeDeg.get(row),
                            Angles.wrap(longitudeDeg.get(row), 360)),
                    localTimeH.get(row),
                    new Estimate(density.get(row), densitySigma.get(row)).times(factor),
                    scaleHeightKm.get(row) > 0
                            ? new Estimate(scaleHeightKm.get(row), scaleHeightSigmaKm.get(row))
                            : Estimate.UNKNOWN,
                    datum,
                    near));
        }
        notices.addAll(
                source.hasLabel()
                        ? source.notices()
                        : List.of("there is no label, so the documented columns and units were assumed"));
    }

    private double densityFactor(Table table, Samples density) {
        boolean mislabelled = Names.key(table.header(DENSITY)).endsWith("kgm3")
                && density.where(row -> density.get(row) > 0).median() > ProfileProduct.IMPOSSIBLE_KG_M3 * 1e9;
        if (mislabelled) {
            notices.add(ProfileProduct.MISLABELLED);
        }
        return mislabelled ? 1e-9 : 1;
    }

    private static @Nullable Leg leg(String word) {
        return word.matches("i|in|inbound") ? Leg.INBOUND : word.matches("o|out|outbound") ? Leg.OUTBOUND : null;
    }

    /** MGS names these tables as it names its profiles, so only what they hold tells them apart. */
    static boolean isOne(Path file, Folder folder) {
        try {
            String stem = LabelledTable.stem(file);
            String text =
                    TextFile.read(folder.find(stem + ".xml", stem + ".lbl").orElse(file), MAX_MEGABYTES);
            Matcher set = DATA_SET.matcher(text);
            if (set.find()) {
                return set.group(1).equalsIgnoreCase("altitude");
            }
            // A profile starts before periapsis, and these start with an altitude.
            return COLUMN_OF_FITS.matcher(text).find()
                    || (text.strip().lines().count() <= MGS_ROWS && text.matches("(?s)\\s*[1-9][0-9]{1,2}\\..*"));
        } catch (InputException reportedWhenItIsRead) {
            return false;
        }
    }

    public List<ArchivedLevel> levels() {
        return List.copyOf(levels);
    }

    public List<Path> files() {
        return source.files();
    }

    public List<String> notices() {
        return List.copyOf(notices);
    }
}
