package dragpass.atmosphere;

import dragpass.files.InputException;
import dragpass.mars.Mars;
import dragpass.numeric.Angles;
import dragpass.numeric.Digits;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.util.List;

/** GRAM writes its output along a trajectory, which is a vertical profile only if place and time stand still. */
final class VerticalProfile {
    private static final Column LATITUDE =
            Column.number("latitude", Unit.DEG).or("lat", "LatPC", "LatPG", "GeodeticLatitude");
    private static final Column LONGITUDE =
            Column.number("longitude", Unit.DEG).or("lon", "LonE", "LonW", "LongitudeE", "LongitudeW");
    private static final Column ELAPSED = Column.number("ElapsedTime", Unit.S);
    private static final Column LOCAL_TIME = Column.number("local_time", Unit.H).or("LTST", "LocalSolarTime");
    private static final Column PLANET_RADIUS = Column.number("LatitudeRadius", Unit.KM);
    static final List<Column> COLUMNS = List.of(LATITUDE, LONGITUDE, ELAPSED, LOCAL_TIME, PLANET_RADIUS);

    /** Across a degree, or in a quarter of an hour, the thermosphere changes by a few per cent at most. */
    private static final double WIDEST_DEG = 1;

    private static final double LONGEST_S = 900;

    private VerticalProfile() {}

    static void require(Table table) {
        double radiusKm = table.optionalNumbers(PLANET_RADIUS).median();
        if (Math.abs(radiusKm - Mars.EQUATORIAL_RADIUS_KM) > 100) {
            throw new InputException(
                    table.file(),
                    "is not an atmosphere of Mars: its planet's radius is " + Digits.fixed(radiusKm, 0) + " km");
        }
        refuseBeyond(table, "latitude", spread(table, LATITUDE, 360), WIDEST_DEG, "°");
        refuseBeyond(table, "longitude", spread(table, LONGITUDE, 360), WIDEST_DEG, "°");
        Samples elapsedS = table.optionalNumbers(ELAPSED);
        refuseBeyond(table, "time", elapsedS.max() - elapsedS.min(), LONGEST_S, " s");
        refuseBeyond(table, "local time", spread(table, LOCAL_TIME, 24), LONGEST_S / 3600, " h");
    }

    private static double spread(Table table, Column column, double period) {
        Samples values = table.optionalNumbers(column);
        double first = values.finite().findFirst().orElse(Double.NaN);
        Samples turns = values.map(value -> Angles.turn(first, value, period));
        return turns.max() - turns.min();
    }

    private static void refuseBeyond(Table table, String what, double spread, double limit, String unit) {
        if (spread > limit) {
            throw new InputException(
                    table.file(),
                    "runs along a trajectory, and is no vertical profile: its " + what + " changes by "
                            + Digits.significant(spread, 3) + unit
                            + ". Run the model with steps in height alone, or delete the columns of place and time to use it as it is");
        }
    }
}
