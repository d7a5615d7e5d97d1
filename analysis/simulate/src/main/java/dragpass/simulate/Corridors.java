package dragpass.simulate;

import dragpass.numeric.Samples;
import dragpass.table.CsvTable;
import java.util.List;

/** The corridors that a simulated mission declares, which lie round what its navigator steers for. */
final class Corridors {
    private record Plan(int firstPass, String name, double low, double high) {}

    /** In W/cm². The main phase is 20% either side of the paper's nominal 0.3. */
    private static final List<Plan> ODYSSEY = List.of(
            new Plan(7, "Walk-in", 0.03, 0.24),
            new Plan(17, "Main phase", 0.24, 0.36),
            new Plan(215, "Late main phase", 0.1, 0.22),
            new Plan(249, "Walk-out", 0.03, 0.1),
            new Plan(295, "End of the walk-out", 0.01, 0.04));

    /** In kg/km³. The science and Deep Dip corridors are the paper's. */
    private static final List<Plan> MAVEN = List.of(
            new Plan(1001, "Science", 0.05, 0.15),
            new Plan(1055, "Walk-in", 0.3, 2),
            new Plan(1058, "Deep Dip", 2, 3.5),
            new Plan(1086, "Walk-out", 0.15, 1.2),
            new Plan(1088, "Science", 0.05, 0.15));

    private Corridors() {}

    /**
     * The corridors.csv of a mission, as far as the pass after the last that was flown.
     *
     * @param flown every pass from the mission's first
     */
    static byte[] table(Simulation.Mission mission, List<Encounter> flown) {
        boolean odyssey = mission == Simulation.Mission.ODYSSEY;
        List<Plan> plans = (odyssey ? ODYSSEY : MAVEN)
                .stream()
                        .filter(plan ->
                                plan.firstPass() <= flown.get(flown.size() - 1).number() + 1)
                        .toList();
        String limit = odyssey ? "heat_flux_%s_w_cm2" : "density_%s_kg_km3";
        return CsvTable.builder()
                .text("from_utc", plans.stream().map(plan -> start(plan, flown)).toList())
                .text("phase", plans.stream().map(Plan::name).toList())
                .numbers(limit.formatted("low"), Samples.from(plans, Plan::low))
                .numbers(limit.formatted("high"), Samples.from(plans, Plan::high))
                .build()
                .toBytes();
    }

    /** At the apoapsis before its first pass. */
    private static String start(Plan plan, List<Encounter> flown) {
        Encounter near = flown.get(Math.min(plan.firstPass() - flown.get(0).number(), flown.size() - 1));
        double orbits = plan.firstPass() - near.number() - 0.5;
        return near.periapsis()
                .plusSeconds(Math.rint(orbits * near.elements().periodS()))
                .toString();
    }
}
