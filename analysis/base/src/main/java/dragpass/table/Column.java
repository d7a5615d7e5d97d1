package dragpass.table;

import dragpass.numeric.Range;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column that a reader looks for. Keep each in a constant, and give the same one to every call on the table. */
public final class Column {
    private final String name;
    private final List<String> keys;
    private final Unit unit;
    private final Range possible;
    private final double fill;
    private final boolean needsSeconds;
    private final double leastNines;
    private final @Nullable Column measured;
    private final List<Unit> units;

    private Column(
            String name,
            List<String> keys,
            Unit unit,
            Range possible,
            double fill,
            boolean needsSeconds,
            double leastNines,
            @Nullable Column measured) {
        this.name = name;
        this.keys = keys;
        this.unit = unit;
        this.possible = possible;
        this.fill = fill;
        this.needsSeconds = needsSeconds;
        this.leastNines = leastNines;
        this.measured = measured;
        List<Unit> further = measured != null
                ? List.of(Unit.PERCENT, Unit.FRACTION)
                : name.equals("longitude")
                        ? List.of(Unit.DEG_WEST)
                        : name.equals("latitude") ? List.of(Unit.DEG_SOUTH) : List.of();
        this.units = Stream.concat(unit.kin().stream(), further.stream()).toList();
    }

    private static Column of(String name, Unit unit, boolean needsSeconds) {
        return new Column(
                name,
                List.of(Names.key(name)),
                unit,
                new Range(-Double.MAX_VALUE, Double.MAX_VALUE),
                Double.NaN,
                needsSeconds,
                9999,
                null);
    }

    /** Numbers, which are returned in this unit. The name leaves the unit out: "density" finds density_kg_m3. */
    public static Column number(String name, Unit unit) {
        return of(name, unit, false);
    }

    /** UTC times, to the second or better. */
    public static Column time(String name) {
        return of(name, Unit.UTC, true);
    }

    /** UTC times that may stop at the minute or the day. */
    public static Column date(String name) {
        return of(name, Unit.UTC, false);
    }

    public static Column text(String name) {
        return of(name, Unit.NONE, false);
    }

    /** Also found under these names. Where a table has several of them, the earliest is used. */
    public Column or(String... otherNames) {
        return new Column(
                name,
                Stream.concat(keys.stream(), Arrays.stream(otherNames).map(Names::key))
                        .toList(),
                unit,
                possible,
                fill,
                needsSeconds,
                leastNines,
                measured);
    }

    /** A value outside these bounds is physically impossible, and is refused. */
    public Column within(double least, double greatest) {
        return new Column(name, keys, unit, new Range(least, greatest), fill, needsSeconds, leastNines, measured);
    }

    /** This value, as it is written in the file, means that there is none. */
    public Column missing(double value) {
        return new Column(name, keys, unit, possible, value, needsSeconds, leastNines, measured);
    }

    /** A run of nines from this size up is a fill where no other value comes near it. Otherwise that holds from 9999. */
    public Column ninesFrom(double least) {
        return new Column(name, keys, unit, possible, fill, needsSeconds, least, measured);
    }

    /** The sigma of another column. It may be given as a share of that, and has its unit where it gives none. */
    public Column sigmaOf(Column value) {
        return new Column(name, keys, unit, possible, fill, needsSeconds, leastNines, value);
    }

    /** The usual header without its unit. */
    public String name() {
        return name;
    }

    /** The usual header in each unit that it may have, by the unit's symbol, with its own unit first. */
    public Map<String, String> headersByUnit() {
        Map<String, String> headers = new LinkedHashMap<>();
        units.forEach(other -> headers.put(other.symbol(), header(other)));
        return headers;
    }

    String header(Unit in) {
        return in.suffix().isEmpty() ? name : name + "_" + in.suffix();
    }

    List<String> keys() {
        return keys;
    }

    Unit unit() {
        return unit;
    }

    /** The unit that this column may have and that is spelt so, or null. */
    @Nullable
    Unit unitSpelt(String key) {
        for (Unit other : units) {
            if (other.isSpelt(key)) {
                return other;
            }
        }
        return null;
    }

    boolean hasDimension() {
        return unit != Unit.NONE && unit != Unit.UTC;
    }

    double leastNines() {
        return leastNines;
    }

    @Nullable
    Column measured() {
        return measured;
    }

    Range possible() {
        return possible;
    }

    double fill() {
        return fill;
    }

    boolean needsSeconds() {
        return needsSeconds;
    }

    /** The usual header, such as density_kg_km3. */
    @Override
    public String toString() {
        return header(unit);
    }
}
