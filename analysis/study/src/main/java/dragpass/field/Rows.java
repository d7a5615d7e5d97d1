package dragpass.field;

import dragpass.numeric.Samples;
import java.util.List;
import java.util.stream.IntStream;

/** Judges the rows of a series by their neighbours, since a row brings no profile to show how rough its air was. */
final class Rows {
    /** A row this far from its neighbours in ln density, a factor of 20, is a fault and not weather. */
    private static final double STRAY = 3;

    private static final int NEIGHBOURS = 5;

    /** Roughness is judged over about this many rows either side. */
    private static final int NEARBY = 15;

    private final List<Sounding> rows;
    private final Samples level;
    private final boolean earlierOnly;

    /**
     * Of rows in order of time.
     *
     * @param earlierOnly whether a row must be judged without those that follow it, as for a forecast
     */
    Rows(List<Sounding> rows, boolean earlierOnly) {
        this.rows = rows;
        this.earlierOnly = earlierOnly;
        level = Samples.from(
                rows, row -> row.value() - Baseline.usualLnDensity(row.site().altitudeKm()));
    }

    boolean isStray(int row) {
        Samples near = level.select(
                round(row, earlierOnly ? 2 * NEIGHBOURS : NEIGHBOURS).toArray());
        double median = near.median();
        double spread = near.map(value -> Math.abs(value - median)).median();
        return near.size() > NEIGHBOURS && Math.abs(level.get(row) - median) > Math.max(STRAY, 10 * spread);
    }

    List<Sounding> withoutStrays() {
        return IntStream.range(0, rows.size())
                .filter(row -> !isStray(row))
                .mapToObj(rows::get)
                .toList();
    }

    /** Each with the scatter from one row to the next round it: MAVEN's night side has three times that of its day side. */
    List<Sounding> withRoughness() {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> rows.get(row).withErrors(rows.get(row).noise(), roughness(row)))
                .toList();
    }

    private double roughness(int row) {
        double sum = 0;
        double weights = 0;
        for (int i : round(row, 3 * NEARBY).skip(1).toArray()) {
            double weight = Math.exp(-Math.pow((i - 0.5 - row) / NEARBY, 2));
            double step = Math.min(STRAY, Math.abs(level.get(i) - level.get(i - 1)));
            sum += weight
                    * (step * step
                            - Math.pow(rows.get(i).noise(), 2)
                            - Math.pow(rows.get(i - 1).noise(), 2))
                    / 2;
            weights += weight;
        }
        return sum > 0 ? Math.sqrt(sum / weights) : 0;
    }

    private IntStream round(int row, int reach) {
        return IntStream.rangeClosed(
                Math.max(0, row - reach), earlierOnly ? row : Math.min(rows.size() - 1, row + reach));
    }
}
