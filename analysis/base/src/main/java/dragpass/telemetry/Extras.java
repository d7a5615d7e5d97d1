package dragpass.telemetry;

import dragpass.api.Internal;
import dragpass.table.Preview;
import java.util.List;
import java.util.Map;

/**
 * What was read beside the passes.
 *
 * @param profiles an archive's own profiles of raw passes, by pass number
 * @param navigation in order of time, one event for each periapsis
 * @param tables one of each kind that was read
 * @param conventions how an archive's raw passes were understood, a sentence each; empty for other inputs
 * @param phases the corridors that the campaign declares, in order of time
 * @param levels an archive's own values at constant altitudes
 */
public record Extras(
        Map<Integer, ProfilePass> profiles,
        List<NavigationEvent> navigation,
        List<Preview> tables,
        List<String> conventions,
        List<Phase> phases,
        @Internal List<ArchivedLevel> levels) {
    public static final Extras NONE = new Extras(Map.of(), List.of(), List.of(), List.of());

    public Extras {
        profiles = Map.copyOf(profiles);
        navigation = List.copyOf(navigation);
        tables = List.copyOf(tables);
        conventions = List.copyOf(conventions);
        phases = List.copyOf(phases);
        levels = List.copyOf(levels);
    }

    public Extras(
            Map<Integer, ProfilePass> profiles,
            List<NavigationEvent> navigation,
            List<Preview> tables,
            List<String> conventions,
            List<Phase> phases) {
        this(profiles, navigation, tables, conventions, phases, List.of());
    }

    public Extras(
            Map<Integer, ProfilePass> profiles,
            List<NavigationEvent> navigation,
            List<Preview> tables,
            List<String> conventions) {
        this(profiles, navigation, tables, conventions, List.of());
    }
}
