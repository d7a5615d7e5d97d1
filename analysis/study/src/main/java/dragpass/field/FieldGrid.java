package dragpass.field;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.table.CsvTable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** The field on a grid in time, altitude, latitude and longitude. What the data do not constrain is NaN. */
@Internal
public final class FieldGrid {
    private static final int MOST_CELLS = 20_000_000;

    /** The grid's own choice of times is no finer than a day, and of altitudes than 5 km. */
    private static final int USUAL_STEPS = 16;

    private static final int LONGEST_STEPS = 100;

    /** The variables, in the order of a table's columns. */
    enum Variable {
        DENSITY("density_kg_km3"),
        DENSITY_SIGMA("density_sigma_kg_km3"),
        SCATTER("scatter_percent"),
        TEMPERATURE("temperature_k"),
        TEMPERATURE_SIGMA("temperature_sigma_k");

        private final String column;

        Variable(String column) {
            this.column = column;
        }
    }

    /**
     * The coordinates. Latitude and longitude are a single NaN where the data have none.
     *
     * @param days UTC days from 1970-01-01
     * @param localTimeH the one at which every cell is seen; NaN for that of the passes round each time
     */
    public record Axes(Samples days, Samples altitudeKm, Samples latitudeDeg, Samples longitudeDeg, double localTimeH) {
        /** Round values that cover the data, with the step in time given or NaN. */
        public static Axes covering(Field field, double stepDays) {
            Samples altitudeKm =
                    Samples.from(field.soundings(), each -> each.site().altitudeKm());
            Samples latitudeDeg =
                    Samples.from(field.soundings(), each -> each.site().latitudeDeg());
            Range days = field.days();
            double step = Double.isNaN(stepDays)
                    ? Math.max(1, Math.ceil(days.length() / (field.hasTemperature() ? USUAL_STEPS : LONGEST_STEPS)))
                    : stepDays;
            double firstDay = Math.ceil(days.from() / Math.min(1, step)) * Math.min(1, step);
            double stepKm = 5 * Math.max(1, Math.ceil((altitudeKm.max() - altitudeKm.min()) / 5 / USUAL_STEPS));
            double stepDeg = latitudeDeg.max() - latitudeDeg.min() > 75 ? 5 : 2.5;
            return new Axes(
                    firstDay > days.to() ? Samples.of(days.middle()) : steps(new Range(firstDay, days.to()), step),
                    round(altitudeKm, stepKm),
                    field.hasLatitude() ? round(latitudeDeg, stepDeg) : Samples.of(Double.NaN),
                    field.hasLongitude() ? steps(new Range(0, 345), 15) : Field.ZONAL_MEAN,
                    Double.NaN);
        }

        private static Samples round(Samples values, double step) {
            return steps(
                    new Range(step * Math.floor(values.min() / step), step * Math.ceil(values.max() / step)), step);
        }

        public static Samples steps(Range range, double step) {
            double count = 1 + Math.floor(range.length() / step + 1e-9);
            requireFew(count);
            return Samples.generate((int) count, k -> range.from() + k * step);
        }
    }

    final Field field;
    final Axes axes;
    private final Map<Variable, float[]> values = new EnumMap<>(Variable.class);

    public FieldGrid(Field field, Axes axes) {
        this.field = field;
        this.axes = axes;
        double rings = (double) axes.days().size()
                * axes.altitudeKm().size()
                * axes.latitudeDeg().size();
        requireFew(rings * axes.longitudeDeg().size());
        for (Variable variable : Variable.values()) {
            float[] cells = new float[(int) (rings * axes.longitudeDeg().size())];
            Arrays.fill(cells, Float.NaN);
            values.put(variable, cells);
        }
        IntStream.range(0, (int) rings).parallel().forEach(this::fill);
        if (constrainedCells() == 0) {
            throw new InputException("The data constrain no cell of this grid. Choose one nearer to the passes.");
        }
    }

    private static void requireFew(double cells) {
        if (cells > MOST_CELLS) {
            throw new InputException(
                    "The grid would have more than " + MOST_CELLS / 1_000_000 + " million cells. Take longer steps.");
        }
    }

    private Site site(int ring) {
        int latitudes = axes.latitudeDeg().size();
        int altitudes = axes.altitudeKm().size();
        double day = axes.days().get(ring / latitudes / altitudes);
        return new Site(
                day,
                axes.altitudeKm().get(ring / latitudes % altitudes),
                axes.latitudeDeg().get(ring % latitudes),
                localTimeH(day));
    }

    double localTimeH(double day) {
        return Double.isNaN(axes.localTimeH()) ? field.site(day, 0, 0).localTimeH() : axes.localTimeH();
    }

    private void fill(int ring) {
        Site site = site(ring);
        if (field.nearness(site) == 0) {
            return;
        }
        Field.Ring lnDensity = field.ring(Field.Measure.LN_VALUE, site, axes.longitudeDeg());
        Field.Ring temperatureK = field.ring(Field.Measure.TEMPERATURE_K, site, axes.longitudeDeg());
        double scatter = field.scatter(site);
        Samples sides = field.sides(site, axes.longitudeDeg());
        for (int k = 0, cell = ring * axes.longitudeDeg().size();
                k < axes.longitudeDeg().size();
                k++, cell++) {
            if (sides.get(k) * Field.Measure.LN_VALUE.trust(lnDensity.sigmas().get(k)) > 0) {
                double density = Math.exp(lnDensity.values().get(k));
                cells(Variable.DENSITY)[cell] = (float) density;
                cells(Variable.DENSITY_SIGMA)[cell] =
                        (float) (density * lnDensity.sigmas().get(k));
                cells(Variable.SCATTER)[cell] = (float) (100 * scatter);
                if (Field.Measure.TEMPERATURE_K.trust(temperatureK.sigmas().get(k)) > 0) {
                    cells(Variable.TEMPERATURE)[cell] =
                            (float) temperatureK.values().get(k);
                    cells(Variable.TEMPERATURE_SIGMA)[cell] =
                            (float) temperatureK.sigmas().get(k);
                }
            }
        }
    }

    /** With longitude running fastest, and time slowest. */
    float[] cells(Variable variable) {
        return Objects.requireNonNull(values.get(variable));
    }

    public int size() {
        return cells(Variable.DENSITY).length;
    }

    public long constrainedCells() {
        float[] density = cells(Variable.DENSITY);
        return IntStream.range(0, size())
                .filter(cell -> !Float.isNaN(density[cell]))
                .count();
    }

    /** A row for each cell. */
    public CsvTable table() {
        int longitudes = axes.longitudeDeg().size();
        int eachTime = size() / axes.days().size();
        List<Site> sites =
                IntStream.range(0, size() / longitudes).mapToObj(this::site).toList();
        List<String> times = axes.days().finite().mapToObj(FieldGrid::utc).toList();
        CsvTable.Builder table = CsvTable.builder()
                .text(
                        "utc",
                        IntStream.range(0, size())
                                .mapToObj(cell -> times.get(cell / eachTime))
                                .toList())
                .numbers(
                        "altitude_km",
                        Samples.generate(
                                size(), cell -> sites.get(cell / longitudes).altitudeKm()))
                .numbers(
                        "latitude_deg",
                        Samples.generate(
                                size(), cell -> sites.get(cell / longitudes).latitudeDeg()))
                .numbers(
                        "longitude_deg",
                        Samples.generate(size(), cell -> axes.longitudeDeg().get(cell % longitudes)));
        if (field.hasLocalTime()) {
            table.numbers(
                    "local_time_h",
                    Samples.generate(
                            size(), cell -> sites.get(cell / longitudes).localTimeH()));
        }
        values.forEach(
                (variable, cells) -> table.numbers(variable.column, Samples.generate(size(), cell -> cells[cell])));
        return table.build();
    }

    private static String utc(double day) {
        return Site.epochOf(day).toString();
    }
}
