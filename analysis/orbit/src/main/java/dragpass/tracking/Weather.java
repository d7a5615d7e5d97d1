package dragpass.tracking;

import dragpass.api.Internal;
import dragpass.ephemeris.Tdb;
import dragpass.files.InputException;
import dragpass.table.Column;
import dragpass.table.Names;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.models.earth.troposphere.CanonicalSaastamoinenModel;
import org.orekit.models.earth.troposphere.TroposphericDelay;
import org.orekit.models.earth.weather.ConstantPressureTemperatureHumidityProvider;
import org.orekit.models.earth.weather.PressureTemperatureHumidity;
import org.orekit.models.earth.weather.water.CIPM2007;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;

/** The air over the stations, as the delay that it adds at the zenith. */
@Internal
public final class Weather {
    /** Beyond the first and the last reading, the weather fades into the standard one over this long. */
    private static final double FADE_S = 6 * 3600;

    private static final double USUAL_K = 288;

    /** Named as in a tracking data message, and held in SI units. */
    enum Reading {
        PRESSURE(4e4, 1.1e5),
        TEMPERATURE(200, 340),
        RHUMIDITY(0, 1.05),
        TROPO_DRY(1, 3),
        TROPO_WET(-0.1, 1);

        private final double least;
        private final double greatest;

        Reading(double least, double greatest) {
            this.least = least;
            this.greatest = greatest;
        }

        static Optional<Reading> named(String name) {
            return Arrays.stream(values())
                    .filter(reading -> reading.name().equals(name))
                    .findFirst();
        }
    }

    /** The dry and the wet delay. */
    record Zenith(double dryM, double wetM) {}

    /** The weight falls from 1 to 0 away from the readings. */
    private record Value(double value, double weight) {
        double orTowards(double standard) {
            return weight == 0 ? standard : standard + weight * (value - standard);
        }
    }

    private final Map<Reading, Map<String, NavigableMap<Double, Double>>> readings = new EnumMap<>(Reading.class);

    Weather() {}

    void add(Path file, String station, Reading reading, double ttS, double value) {
        if (value < reading.least || value > reading.greatest) {
            throw new InputException(
                    file,
                    "the " + reading + " of " + Names.quote(station) + " at "
                            + Epoch.ofTtSeconds(ttS).toSeconds() + " is impossible; check its unit");
        }
        if (!Double.isNaN(value)) {
            readings.computeIfAbsent(reading, first -> new TreeMap<>())
                    .computeIfAbsent(Stations.name(station), first -> new TreeMap<>())
                    .put(ttS, value);
        }
    }

    /** Adds a table of readings, any of which may be a gap. */
    public void read(Path file) {
        Column utc = Column.time("utc");
        Column station = Column.text("station");
        Column pressure = Column.number("pressure_hpa", Unit.NONE)
                .or("pressure_mbar", "pressure_mb")
                .within(400, 1100);
        Column celsius =
                Column.number("temperature_c", Unit.NONE).or("temperature_degc").within(-70, 65);
        Column kelvin = Column.number("temperature", Unit.K).within(200, 340);
        Column humidity =
                Column.number("humidity", Unit.PERCENT).or("relative_humidity").within(0, 105);
        Table table = Table.read(file, List.of(utc, station, pressure, celsius, kelvin, humidity));
        table.require(utc, station, pressure, table.has(celsius) ? celsius : kelvin, humidity);
        for (int row = 0; row < table.size(); row++) {
            String name = table.text(row, station);
            double ttS = Tdb.ttS(table.time(row, utc));
            add(file, name, Reading.PRESSURE, ttS, 100 * table.optionalNumber(row, pressure));
            add(
                    file,
                    name,
                    Reading.TEMPERATURE,
                    ttS,
                    table.has(celsius)
                            ? table.optionalNumber(row, celsius) + 273.15
                            : table.optionalNumber(row, kelvin));
            add(file, name, Reading.RHUMIDITY, ttS, table.optionalNumber(row, humidity) / 100);
        }
    }

    public boolean isEmpty() {
        return readings.isEmpty();
    }

    /** Whether anything is known of a station at a TT. */
    public boolean covers(String station, double ttS) {
        return Arrays.stream(Reading.values())
                .anyMatch(reading -> value(station, reading, ttS).weight() > 0);
    }

    /** From delays that were given, else from the weather by Saastamoinen's model, else the standard. */
    Zenith zenith(String station, double ttS, Zenith standard) {
        if (isEmpty()) {
            return standard;
        }
        Value pressure = value(station, Reading.PRESSURE, ttS);
        Value temperature = value(station, Reading.TEMPERATURE, ttS);
        Value humidity = value(station, Reading.RHUMIDITY, ttS);
        double pressurePa = pressure.weight() > 0 ? pressure.value() : 1e5;
        double temperatureK = temperature.weight() > 0 ? temperature.value() : USUAL_K;
        double vapourPa = new CIPM2007().waterVaporPressure(pressurePa, temperatureK, humidity.value());
        // Lemoine used the modified Hopfield model, but Orekit 13.1's gives a tenth of the wet delay.
        TroposphericDelay delay = new CanonicalSaastamoinenModel(new ConstantPressureTemperatureHumidityProvider(
                        new PressureTemperatureHumidity(0, pressurePa, temperatureK, vapourPa, Double.NaN, Double.NaN)))
                .pathDelay(
                        new TrackingCoordinates(0, Math.PI / 2, 0),
                        new GeodeticPoint(0, 0, 0),
                        new double[0],
                        AbsoluteDate.ARBITRARY_EPOCH);
        double dryM = new Value(delay.getZh(), pressure.weight()).orTowards(standard.dryM());
        double wetM =
                new Value(delay.getZw(), Math.min(temperature.weight(), humidity.weight())).orTowards(standard.wetM());
        return new Zenith(
                value(station, Reading.TROPO_DRY, ttS).orTowards(dryM),
                value(station, Reading.TROPO_WET, ttS).orTowards(wetM));
    }

    /** A station without readings takes those of its complex. */
    private Value value(String station, Reading reading, double ttS) {
        Map<String, NavigableMap<Double, Double>> byStation = readings.getOrDefault(reading, Map.of());
        return byStation.entrySet().stream()
                .filter(entry -> byStation.containsKey(station)
                        ? entry.getKey().equals(station)
                        : Stations.ofOneComplex(entry.getKey(), station))
                .findFirst()
                .map(entry -> between(entry.getValue(), ttS))
                .orElse(new Value(0, 0));
    }

    private static Value between(NavigableMap<Double, Double> series, double ttS) {
        Map.Entry<Double, Double> before = Objects.requireNonNullElse(series.floorEntry(ttS), series.firstEntry());
        Map.Entry<Double, Double> after = Objects.requireNonNullElse(series.ceilingEntry(ttS), series.lastEntry());
        double gapS = after.getKey() - before.getKey();
        double awayS = Math.min(Math.abs(ttS - before.getKey()), Math.abs(ttS - after.getKey()));
        return new Value(
                before.getValue()
                        + (gapS == 0 ? 0 : (after.getValue() - before.getValue()) * (ttS - before.getKey()) / gapS),
                gapS > 0 && gapS <= FADE_S ? 1 : Math.max(0, 1 - awayS / FADE_S));
    }
}
