package dragpass.orbit;

import dragpass.numeric.Range;
import java.util.List;

/** What an arc is fitted to. */
interface Observations {
    /** The TDB at the spacecraft of the first and the last. */
    Range spanS();

    /** The kind that says how good a fit is. */
    Measure measure();

    /** Their own parameters, which come last among the arc's. */
    List<Parameter> biases();

    /** For how long there is Doppler from at least one station; NaN if there is none. */
    default double trackedS() {
        return Double.NaN;
    }

    /** For as far as the course goes. */
    List<Row> rows(Course course, double[] values);
}
