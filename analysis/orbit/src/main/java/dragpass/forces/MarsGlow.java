package dragpass.forces;

import dragpass.api.Internal;
import dragpass.files.InputException;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** The albedo and the heat of Mars by season and latitude, read between the rows of a table. */
@Internal
public final class MarsGlow {
    private static final Column SEASON = Column.number("ls", Unit.DEG).within(0, 360);
    private static final Column LATITUDE =
            Column.number("latitude", Unit.DEG).or("lat").within(-90, 90);
    private static final Column ALBEDO = Column.number("albedo", Unit.NONE).within(0, 1);
    private static final Column HEAT =
            Column.number("heat", Unit.W_M2).or("emission", "olr").within(0, 800);

    /** One season's rows, from south to north. */
    private record Season(Samples latitudesDeg, Samples albedos, Samples heatsWM2) {
        double at(Samples values, double latitudeDeg) {
            return values.size() == 1
                    ? values.first()
                    : latitudesDeg.interpolate(
                            values, new Range(latitudesDeg.first(), latitudesDeg.last()).clamp(latitudeDeg));
        }
    }

    /** By Ls, with the first and the last repeated a year away. */
    private final NavigableMap<Double, Season> seasons = new TreeMap<>();

    private MarsGlow() {}

    public static MarsGlow read(Path file) {
        Table table = Table.read(file, List.of(SEASON, LATITUDE, ALBEDO, HEAT));
        table.require(LATITUDE, ALBEDO, HEAT);
        Map<Double, NavigableMap<Double, Integer>> rows = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            double lsDeg = table.has(SEASON) ? table.number(row, SEASON) : 0;
            if (rows.computeIfAbsent(lsDeg, first -> new TreeMap<>()).put(table.number(row, LATITUDE), row) != null) {
                throw table.error(row, "this season and latitude are given twice; average over longitude first");
            }
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "has no rows");
        }
        MarsGlow glow = new MarsGlow();
        rows.forEach((lsDeg, byLatitude) -> {
            List<Integer> ordered = List.copyOf(byLatitude.values());
            Function<Column, Samples> values = column -> Samples.from(ordered, row -> table.number(row, column));
            glow.seasons.put(lsDeg, new Season(values.apply(LATITUDE), values.apply(ALBEDO), values.apply(HEAT)));
        });
        Map.Entry<Double, Season> first = glow.seasons.firstEntry();
        Map.Entry<Double, Season> last = glow.seasons.lastEntry();
        glow.seasons.putIfAbsent(first.getKey() + 360, first.getValue());
        glow.seasons.putIfAbsent(last.getKey() - 360, last.getValue());
        return glow;
    }

    /** The share of a sunlight that leaves the ground, with each part counted by a weight. */
    Radiation.Ground ground(double lsDeg, Vector3D pole, double sunlightWM2, double albedoWeight, double heatWeight) {
        Map.Entry<Double, Season> before = Objects.requireNonNull(seasons.floorEntry(lsDeg % 360));
        Map.Entry<Double, Season> after = Objects.requireNonNull(seasons.higherEntry(lsDeg % 360));
        double later = (lsDeg % 360 - before.getKey()) / (after.getKey() - before.getKey());
        return (up, sunHeight) -> {
            double latitudeDeg = Math.toDegrees(Math.asin(new Range(-1, 1).clamp(Surface.cosine(up, pole))));
            ToDoubleFunction<Season> share =
                    season -> albedoWeight * sunHeight * season.at(season.albedos(), latitudeDeg)
                            + heatWeight * season.at(season.heatsWM2(), latitudeDeg) / sunlightWM2;
            return (1 - later) * share.applyAsDouble(before.getValue()) + later * share.applyAsDouble(after.getValue());
        };
    }
}
