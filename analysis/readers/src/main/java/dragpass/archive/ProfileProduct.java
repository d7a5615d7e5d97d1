package dragpass.archive;

import dragpass.files.InputException;
import dragpass.label.LabelledTable;
import dragpass.label.RoughTime;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.DensityCeiling;
import dragpass.table.Folder;
import dragpass.table.HeaderMap;
import dragpass.table.Sampling;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.ProfilePass;
import dragpass.telemetry.Track;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a density profile of any of the archives into a pass. */
public final class ProfileProduct {
    /** The datum of DragPass's own altitudes, and of navigation's. */
    public static final String ELLIPSOID = "the reference ellipsoid (areodetic)";

    private static final Column TIME =
            Column.number("time_from_periapsis", Unit.S).within(-20_000, 20_000);
    private static final Column MASS =
            Column.number("mass", Unit.KG).or("Spacecraft Mass").within(100, 5000);
    private static final double NEAR_PERIAPSIS_KM = 3;
    static final double IMPOSSIBLE_KG_M3 = 1e-4;
    static final String MISLABELLED =
            "the label gives the densities in kg/m³, which is physically impossible; they were read as kg/km³";

    private final LabelledTable source;
    private final int number;
    private final Mission mission;
    private final boolean withers;
    private final ProfileColumns layout;
    private final HeaderMap meanings;
    private final List<Column> columns = new ArrayList<>(List.of(TIME, MASS));
    private final List<String> notices = new ArrayList<>();

    public ProfileProduct(Volume.Product product, HeaderMap meanings) {
        this.source = product.open();
        source.requireMars();
        this.number = product.numberOf(source);
        this.meanings = meanings;
        String name = Folder.plainName(source.file());
        int width = source.fields().size();
        withers = Datums.isWithers(source);
        mission = Mission.namedBy(source)
                .or(() -> ProfileTime.start(source).map(RoughTime::middle).flatMap(Mission::flying))
                .orElse(
                        name.startsWith("mvn")
                                ? Mission.MAVEN
                                : withers || width == 8
                                        ? Mission.ODYSSEY
                                        : width == 11 ? Mission.MRO : width == 10 ? Mission.MGS : Mission.MAVEN);
        layout = new ProfileColumns(source, mission);
    }

    private Column column(String name, Unit unit, double least, double greatest, double fill) {
        Column column = Column.number(name, unit).within(least, greatest).missing(fill);
        columns.add(column);
        return column;
    }

    /**
     * Reads the pass.
     *
     * @param periapses by pass number, for a table whose label gives no time
     * @param offsetKm added to every altitude
     */
    public Reading read(Map<Integer, Epoch> periapses, double offsetKm, @Nullable Double massKg) {
        double fill = mission == Mission.MAVEN ? Double.NaN : withers ? 0 : -1;
        double angleFill = mission == Mission.MRO ? -1 : Double.NaN;
        Column latitude = column("latitude", Unit.DEG, -90, 90, angleFill);
        Column longitude = column("longitude", Unit.DEG, -360, 360, angleFill);
        Column localTime = column("local_time", Unit.H, 0, 24, fill < 0 ? fill : Double.NaN);
        Column zenith = column("zenith_angle", Unit.DEG, 0, 180, fill);
        Column altitude = column("altitude", Unit.KM, 40, 5000, fill);
        List<Column> values = ProfileColumns.DENSITIES.stream()
                .map(name -> column(name, Unit.KG_KM3, -500, 1e5, fill))
                .toList();
        List<Column> sigmas = ProfileColumns.DENSITIES.stream()
                .map(name -> column(name + "_sigma", Unit.KG_KM3, 0, 1e5, fill))
                .toList();
        Table table = source.read(columns, meanings.orElse(layout.meanings(densityUnit())));
        table.require(TIME, altitude, latitude, longitude, values.get(0));
        table = table.sortedBy(TIME);
        Samples altitudeKm = table.numbers(altitude);
        Track whole = new Track(
                table.numbers(TIME),
                altitudeKm.map(km -> km + offsetKm),
                Latitudes.areodetic(source, table, latitude, altitudeKm, notices::add),
                table.numbers(longitude).map(degrees -> Angles.wrap(degrees, 360)),
                table.optionalNumbers(localTime),
                table.optionalNumbers(zenith));
        int[] placed = whole.timeS()
                .indices(row -> !Double.isNaN(whole.altitudeKm().get(row)
                        + whole.latitudeDeg().get(row)
                        + whole.longitudeDeg().get(row)));
        if (placed.length < whole.size()) {
            notices.add("rows without a position were left out");
        }
        Track track = whole.select(placed);
        Sampling.requirePeriapsis(source.file(), track.timeS(), () -> "periapsis");
        List<ProfilePass.Column> densities = new ArrayList<>();
        for (int k = 0; k < values.size(); k++) {
            Samples density = table.optionalNumbers(values.get(k));
            if (density.select(placed).finite().findAny().isPresent()) {
                Samples sigma = table.optionalNumbers(sigmas.get(k));
                check(table, whole.altitudeKm(), density, sigma);
                densities.add(new ProfilePass.Column(
                        layout.widthS(table.header(values.get(k))), density.select(placed), sigma.select(placed)));
            }
        }
        if (densities.isEmpty()) {
            throw new InputException(source.file(), values.get(0) + " holds no values");
        }
        if (densities.get(0).widthS() > 10) {
            notices.add("it holds only " + Digits.fixed(densities.get(0).widthS(), 0)
                    + "-s means, so nothing finer can be recovered from it");
        }
        Epoch periapsis = ProfileTime.periapsis(source, mission, whole, periapses.get(number), notices::add);
        ProfilePass pass = new ProfilePass(
                number,
                periapsis,
                massKg == null ? table.optionalNumbers(MASS).median() : massKg,
                mission.label(),
                track,
                Sampling.intervalS(track.timeS()),
                Datums.of(source, mission, offsetKm),
                densities.get(0),
                densities.subList(1, densities.size()),
                false);
        return new Reading(
                pass,
                source.files(),
                Stream.of(
                                source.notices(),
                                layout.notices(),
                                notices,
                                source.hasLabel() ? table.notices() : List.<String>of())
                        .flatMap(List::stream)
                        .toList());
    }

    /** One archive's labels say kg/m³ for kg/km³. No air at these heights comes within a factor of ten of 1e-4 kg/m³. */
    private String densityUnit() {
        if (!layout.saysKgM3()) {
            return "";
        }
        Column written = Column.number("density", Unit.KG_KM3);
        Samples values = source.read(List.of(written), new HeaderMap(layout.meanings("_kg_km3")))
                .numbers(written);
        if (values.where(row -> values.get(row) > 0).median() > IMPOSSIBLE_KG_M3) {
            notices.add(MISLABELLED);
            return "_kg_km3";
        }
        return "";
    }

    /** The peak is judged at the lowest altitude, so that a spike in the wings does not refuse the pass. */
    private static void check(Table table, Samples altitudeKm, Samples density, Samples sigma) {
        double lowestKm = altitudeKm.min();
        double peak = density.max();
        Samples low = density.where(row -> altitudeKm.get(row) < lowestKm + NEAR_PERIAPSIS_KM);
        double noise = sigma.median() > 0 ? sigma.median() : 0;
        Optional<String> objection = DensityCeiling.objection(peak, lowestKm)
                .or(() -> low.median() > 5 * noise
                        ? DensityCeiling.objectionWithoutNoise(low.median(), lowestKm)
                        : Optional.empty())
                .or(() -> DensityCeiling.objectionAsTooThin(peak, lowestKm));
        if (objection.isPresent()) {
            throw table.error(
                    density.indices(row -> density.get(row) == peak)[0],
                    objection.get() + "; check the unit of the column");
        }
    }
}
