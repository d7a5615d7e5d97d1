package dragpass.input;

import dragpass.numeric.Range;
import dragpass.table.Column;
import dragpass.table.Table;
import dragpass.table.Unit;
import dragpass.telemetry.Phase;
import dragpass.time.Epoch;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A campaign's corridors.csv. One bad row spoils it all, since the row before would otherwise hold in its place. */
final class CorridorsFile {
    static final List<String> NAMES = List.of("corridors.csv", "corridors.tsv", "corridors.txt", "corridors.xlsx");

    private static final Column FROM = Column.date("from_utc").or("from", "start", "utc", "date");
    private static final Column NAME = Column.text("phase").or("name");
    private static final Column DENSITY_LOW =
            Column.number("density_low", Unit.KG_KM3).within(0, 1e4);
    private static final Column DENSITY_HIGH =
            Column.number("density_high", Unit.KG_KM3).within(0, 1e4);
    private static final Column HEAT_LOW =
            Column.number("heat_flux_low", Unit.W_CM2).within(0, 100);
    private static final Column HEAT_HIGH =
            Column.number("heat_flux_high", Unit.W_CM2).within(0, 100);

    private final Table table;

    private CorridorsFile(Table table) {
        this.table = table;
    }

    static List<Phase> read(Path file, Consumer<String> notice) {
        Table table = Table.read(file, List.of(FROM, NAME, DENSITY_LOW, DENSITY_HIGH, HEAT_LOW, HEAT_HIGH));
        table.require(FROM);
        if (table.has(DENSITY_LOW) || table.has(DENSITY_HIGH)) {
            table.require(DENSITY_LOW, DENSITY_HIGH);
        }
        if (!table.has(DENSITY_LOW) || table.has(HEAT_LOW) || table.has(HEAT_HIGH)) {
            table.require(HEAT_LOW, HEAT_HIGH);
        }
        SortedMap<Epoch, Phase> phases = new TreeMap<>();
        for (int row = 0; row < table.size(); row++) {
            Phase phase = new CorridorsFile(table).phase(row);
            Phase other = phases.put(phase.from(), phase);
            if (other != null && !other.equals(phase)) {
                throw table.error(row, "another corridor starts at the same time; remove one");
            }
        }
        TableNotices.of(table).forEach(notice);
        return List.copyOf(phases.values());
    }

    private Phase phase(int row) {
        Range density = limits(row, DENSITY_LOW, DENSITY_HIGH);
        Range heatFlux = limits(row, HEAT_LOW, HEAT_HIGH);
        if (density != null && heatFlux != null) {
            throw table.error(row, "a corridor limits either the density or the heat flux, not both");
        }
        return new Phase(table.text(row, NAME), table.time(row, FROM), density, heatFlux);
    }

    private @Nullable Range limits(int row, Column lowColumn, Column highColumn) {
        double low = table.optionalNumber(row, lowColumn);
        double high = table.optionalNumber(row, highColumn);
        if (Double.isNaN(low) && Double.isNaN(high)) {
            return null;
        }
        if (!(low > 0 && high > low)) {
            throw table.error(
                    row, "a corridor needs both limits, with " + lowColumn + " above zero and below " + highColumn);
        }
        return new Range(low, high);
    }
}
