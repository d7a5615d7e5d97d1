package dragpass.spacecraft;

import dragpass.api.Internal;
import dragpass.numeric.Angles;
import dragpass.numeric.Samples;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Coefficients on a full grid, interpolated linearly in both directions and in ln density, and held at the ends.
 */
public final class AeroTable implements Aerodynamics {

    /** A coordinate of the wind direction; its name in lower case is its column. */
    public enum Coordinate {
        UX,
        UY,
        UZ,
        AZIMUTH_DEG,
        ELEVATION_DEG;

        /** The two components that lie across an axis. */
        @Internal
        public static List<Coordinate> across(RamAxis axis) {
            return Stream.of(UX, UY, UZ)
                    .filter(component -> component != List.of(UX, UY, UZ).get(axis.index()))
                    .toList();
        }

        /**
         * The unit wind at which this coordinate and the second of its pair have these values. Components leave two,
         * of which this is the one on the side of the ram axis; it is NaN if they leave none.
         */
        @Internal
        public Vector3D wind(double value, double second, RamAxis ram) {
            if (this == AZIMUTH_DEG) {
                return new Vector3D(Math.toRadians(value), Math.toRadians(second));
            }
            double along = ram.sign() * Math.sqrt(1 - value * value - second * second);
            return switch (ram.index()) {
                case 0 -> new Vector3D(along, value, second);
                case 1 -> new Vector3D(value, along, second);
                default -> new Vector3D(value, second, along);
            };
        }

        @Internal
        public double of(Vector3D wind) {
            return switch (this) {
                case UX -> wind.getX();
                case UY -> wind.getY();
                case UZ -> wind.getZ();
                case AZIMUTH_DEG -> Math.toDegrees(FastMath.atan2(wind.getY(), wind.getX()));
                case ELEVATION_DEG -> Math.toDegrees(FastMath.asin(Math.max(-1, Math.min(1, wind.getZ()))));
            };
        }
    }

    /** One wind coordinate with its ascending grid values. */
    public record Grid(Coordinate coordinate, Samples values) {

        /** Where a wind lies on this grid. */
        @Internal
        public double locate(Vector3D wind) {
            double value = coordinate.of(wind);
            // An azimuth grid may run from 0 to 360 as well as from -180 to 180.
            double middle = (values.first() + values.last()) / 2;
            return coordinate == Coordinate.AZIMUTH_DEG ? middle + Angles.turn(middle, value, 360) : value;
        }

        /** An azimuth grid that stops one step short of the full circle closes on itself. */
        private boolean closes() {
            return coordinate == Coordinate.AZIMUTH_DEG
                    && values.size() > 2
                    && values.first() + 360 - values.last() <= 1.001 * (values.get(1) - values.first());
        }

        private boolean covers(Vector3D wind) {
            double value = locate(wind);
            return closes() || (value >= values.first() - 1e-9 && value <= values.last() + 1e-9);
        }

        private Cell cell(Vector3D wind) {
            double value = locate(wind);
            if (closes() && (value < values.first() || value > values.last())) {
                return new Cell(
                        values.size() - 1,
                        0,
                        Angles.wrap(value - values.last(), 360) / (values.first() + 360 - values.last()));
            }
            return Cell.around(values, value);
        }
    }

    /**
     * What is said of a table that stands in for a spacecraft's own.
     *
     * @param name such as "the built-in Odyssey"
     * @param sigmaPercent of the free-molecular coefficient along the ram axis
     */
    @Internal
    public record Approximation(String name, double sigmaPercent) {}

    private record Cell(int low, int high, double weight) {
        static Cell around(Samples grid, double value) {
            int low = 0;
            while (low + 1 < grid.size() && grid.get(low + 1) <= value) {
                low++;
            }
            return low + 1 == grid.size() || value <= grid.first()
                    ? new Cell(low, low, 0)
                    : new Cell(low, low + 1, (value - grid.get(low)) / (grid.get(low + 1) - grid.get(low)));
        }
    }

    private final Samples densitiesKgKm3;
    private final double[] lnDensities;
    private final double thinnestKgKm3;
    private final Grid first;
    private final Grid second;
    private final double[] coefficients;
    private final int perDensity;
    private final @Nullable Approximation approximation;

    /**
     * A table from its grids.
     *
     * @param densitiesKgKm3 positive and ascending
     * @param coefficients with the second direction running fastest and density slowest
     */
    public AeroTable(Samples densitiesKgKm3, Grid first, Grid second, Samples coefficients) {
        this(densitiesKgKm3, first, second, coefficients, null);
    }

    private AeroTable(
            Samples densitiesKgKm3,
            Grid first,
            Grid second,
            Samples coefficients,
            @Nullable Approximation approximation) {
        if (coefficients.size()
                != densitiesKgKm3.size()
                        * first.values().size()
                        * second.values().size()) {
            throw new IllegalArgumentException("the coefficients do not fill the grid");
        }
        this.lnDensities = densitiesKgKm3.map(Math::log).toArray();
        this.thinnestKgKm3 = densitiesKgKm3.first();
        this.first = first;
        this.second = second;
        this.coefficients = coefficients.toArray();
        this.perDensity = first.values().size() * second.values().size();
        this.densitiesKgKm3 = densitiesKgKm3;
        this.approximation = approximation;
    }

    /** The same numbers, named as an approximation. */
    @Internal
    public AeroTable approximating(Approximation said) {
        return new AeroTable(densitiesKgKm3, first, second, coefficients(), said);
    }

    @Internal
    public Optional<Approximation> approximation() {
        return Optional.ofNullable(approximation);
    }

    @Internal
    public Samples densitiesKgKm3() {
        return densitiesKgKm3;
    }

    @Internal
    public Grid first() {
        return first;
    }

    @Internal
    public Grid second() {
        return second;
    }

    /** In the order that the constructor takes. */
    @Internal
    public Samples coefficients() {
        return Samples.of(coefficients);
    }

    @Override
    public DoubleUnaryOperator along(Vector3D wind) {
        return new Direction(first.cell(wind), second.cell(wind));
    }

    /** One wind direction's place in the grid. It is kept small, since a mission holds a hundred for each pass. */
    private final class Direction implements DoubleUnaryOperator {
        private final int corner;
        private final int rowStep;
        private final int columnStep;
        private final double rowWeight;
        private final double columnWeight;

        Direction(Cell row, Cell column) {
            int columns = second.values().size();
            corner = row.low() * columns + column.low();
            rowStep = (row.high() - row.low()) * columns;
            columnStep = column.high() - column.low();
            rowWeight = row.weight();
            columnWeight = column.weight();
        }

        @Override
        public double applyAsDouble(double densityKgKm3) {
            if (!(densityKgKm3 > thinnestKgKm3)) {
                return at(0);
            }
            double ln = Math.log(densityKgKm3);
            int low = lnDensities.length - 1;
            while (low > 0 && lnDensities[low] > ln) {
                low--;
            }
            return low + 1 == lnDensities.length
                    ? at(low)
                    : blend(at(low), at(low + 1), (ln - lnDensities[low]) / (lnDensities[low + 1] - lnDensities[low]));
        }

        private double at(int level) {
            int low = level * perDensity + corner;
            int high = low + rowStep;
            return blend(
                    blend(coefficients[low], coefficients[low + columnStep], columnWeight),
                    blend(coefficients[high], coefficients[high + columnStep], columnWeight),
                    rowWeight);
        }
    }

    private static double blend(double atLow, double atHigh, double weight) {
        return atLow + weight * (atHigh - atLow);
    }

    @Override
    public boolean covers(Vector3D wind) {
        return first.covers(wind) && second.covers(wind);
    }

    /** Whether any of its densities has other coefficients than the lowest. */
    @Internal
    public boolean changesWithDensity() {
        return !Arrays.equals(
                coefficients, 0, coefficients.length - perDensity, coefficients, perDensity, coefficients.length);
    }
}
