package dragpass.archive;

import dragpass.api.Internal;
import dragpass.label.LabelledTable;
import dragpass.mars.Elements;
import dragpass.mars.Frame;
import dragpass.mars.Mars;
import dragpass.mars.State;
import dragpass.numeric.Digits;
import dragpass.numeric.Range;
import dragpass.table.Column;
import dragpass.table.HeaderMap;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Orbit;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The orbit of a raw pass, from whichever file gave it.
 *
 * @param framed whether the orbit's frame is known, rather than a stand-in
 * @param massKg NaN if the file gives none
 */
public record PassOrbit(Epoch periapsis, Orbit orbit, boolean framed, double massKg) {
    private static final Range PERIAPSIS_HEIGHT_KM = new Range(20, 2000);
    private static final Column PERIAPSIS = Column.time("periapsis_utc")
            .or(
                    "periapsis_time",
                    "time_of_periapsis",
                    "time_periapsis",
                    "utc_periapsis",
                    "peri_time",
                    "epoch",
                    "utc",
                    "time",
                    "utc_time");
    static final Column NUMBER = Column.number("pass", Unit.NONE)
            .or("orbit", "orbit_number", "periapsis_number", "orbit_num", "peri_number")
            .within(0, 1e6);
    private static final Column MASS =
            Column.number("mass", Unit.KG).or("spacecraft_mass", "sc_mass").within(1, 100_000);
    private static final List<Column> ELEMENTS = List.of(
            Column.number("semi_major_axis", Unit.KM)
                    .or("sma", "semi_axis", "a")
                    .within(Mars.EQUATORIAL_RADIUS_KM, 1e6),
            Column.number("eccentricity", Unit.NONE)
                    .or("ecc", "e", "orbit_eccentricity")
                    .within(0, 1),
            Column.number("inclination", Unit.DEG)
                    .or("inc", "incl", "i", "orbit_inclination", "orbital_inclination")
                    .within(0, 180),
            Column.number("node", Unit.DEG)
                    .or(
                            "ascending_node",
                            "longitude_of_ascending_node",
                            "longitude_of_the_ascending_node",
                            "ascending_node_longitude",
                            "longitude_ascending_node",
                            "longitude_of_node",
                            "node_longitude",
                            "long_asc_node",
                            "right_ascension_of_ascending_node",
                            "raan",
                            "lan",
                            "lon_node")
                    .within(-720, 720),
            Column.number("periapsis_argument", Unit.DEG)
                    .or(
                            "argument_of_periapsis",
                            "argument_periapsis",
                            "arg_of_periapsis",
                            "arg_periapsis",
                            "periapsis_argument_angle",
                            "arg_peri",
                            "arg_per",
                            "aop")
                    .within(-720, 720));
    private static final List<Column> ALL =
            Stream.concat(Stream.of(PERIAPSIS, MASS, NUMBER), ELEMENTS.stream()).toList();

    /** Why these elements cannot be those of a drag pass, if they cannot. */
    public static Optional<String> objection(Elements elements) {
        double heightKm = elements.periapsisRadiusKm() - Mars.EQUATORIAL_RADIUS_KM;
        return PERIAPSIS_HEIGHT_KM.contains(heightKm)
                ? Optional.empty()
                : Optional.of("the semi-major axis and eccentricity put periapsis " + Digits.fixed(heightKm, 0)
                        + " km above the equatorial radius, which is physically impossible for a drag pass");
    }

    static PassOrbit unframed(Epoch periapsis, Elements elements, double massKg) {
        return new PassOrbit(
                periapsis, new Orbit(elements, Frame.MARS_EQUATOR, Double.NaN, Double.NaN, Double.NaN), false, massKg);
    }

    /**
     * Reads a pass's table of elements. Their order is not documented, so only names are trusted.
     *
     * @param near the middle of the pass
     */
    static PassOrbit read(
            LabelledTable source,
            HeaderMap meanings,
            Epoch near,
            Optional<Epoch> fromNavigation,
            Consumer<String> notices) {
        Table table = source.read(ALL, meanings);
        table.require(ELEMENTS.toArray(Column[]::new));
        Optional<Epoch> elsewhere = table.has(PERIAPSIS)
                ? Optional.empty()
                : source.time("PERIAPSIS_TIME").or(() -> fromNavigation);
        if (elsewhere.isPresent() && table.size() > 1) {
            throw table.error(1, "there are several sets of elements, and no column of times to choose by");
        }
        elsewhere.ifPresent(any ->
                notices.accept("it has no column of times, so periapsis was taken from its label or from navigation"));
        int row = table.size() == 1
                ? 0
                : IntStream.range(0, table.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                i -> Math.abs(table.time(i, PERIAPSIS).secondsAfter(near))))
                        .orElseThrow();
        PassOrbit orbit = inRow(table, row, elsewhere.orElseGet(() -> table.time(row, PERIAPSIS)));
        table.notices().forEach(notices);
        return orbit;
    }

    /** The orbits in a volume's table of periapses, by pass. Each is decoded, or refused, when it is asked for. */
    @Internal
    public static Map<Integer, Supplier<PassOrbit>> numbered(
            Volume.Product product, HeaderMap meanings, Consumer<Path> files) {
        LabelledTable source = product.open();
        Table table = source.read(ALL, meanings);
        table.require(PERIAPSIS);
        table.require(ELEMENTS.toArray(Column[]::new));
        source.files().forEach(files);
        Map<Integer, Supplier<PassOrbit>> orbits = new HashMap<>();
        IntStream.range(0, table.size())
                .forEach(row -> orbits.put(
                        table.size() == 1 && product.number() >= 0 ? product.number() : (int) table.number(row, NUMBER),
                        () -> {
                            synchronized (table) {
                                return inRow(table, row, table.time(row, PERIAPSIS));
                            }
                        }));
        return orbits;
    }

    private static PassOrbit inRow(Table table, int row, Epoch periapsis) {
        double[] values = ELEMENTS.stream()
                .mapToDouble(column -> table.number(row, column))
                .toArray();
        Elements elements = new Elements(values[0], values[1], values[2], values[3], values[4]);
        objection(elements).ifPresent(objection -> {
            throw table.error(row, objection);
        });
        return unframed(periapsis, elements, table.optionalNumber(row, MASS));
    }

    /** The state at periapsis in the mars-equator frame, if the elements are in this one. */
    State state(Frame frame) {
        return orbit.elements().periapsisState().rotated(frame.toMarsEquator(periapsis));
    }
}
