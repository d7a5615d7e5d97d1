package dragpass.simulate;

import dragpass.files.InputException;
import dragpass.files.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;

/**
 * Consecutive passes of a simulated campaign. A pass depends only on the mission, the seed and its number.
 *
 * @param passes how many, counting from {@code firstPass}
 */
public record Simulation(Mission mission, int firstPass, int passes, long seed, Set<Sensor> sensor) {
    public enum Mission {
        ODYSSEY,
        MAVEN;

        Scenario scenario() {
            return this == ODYSSEY ? new OdysseyScenario() : new MavenScenario();
        }
    }

    public Simulation {
        sensor = Set.copyOf(sensor);

        Scenario scenario = mission.scenario();
        if (passes < 1 || passes > scenario.passes()) {
            throw new InputException("The number of simulated " + scenario.name() + " passes must be from 1 to "
                    + scenario.passes() + ", not " + passes + ".");
        }
        if (firstPass < scenario.firstPass() || firstPass > scenario.lastPass() - passes + 1) {
            throw new InputException("The simulated " + scenario.name() + " campaign has passes " + scenario.firstPass()
                    + " to " + scenario.lastPass() + ", so it has no run of " + passes + " from pass " + firstPass
                    + ".");
        }
    }

    /** With a sensor that behaves, apart from the faults of single passes. */
    public Simulation(Mission mission, int firstPass, int passes, long seed) {
        this(mission, firstPass, passes, seed, Set.of());
    }

    public Simulation with(Set<Sensor> misbehaviour) {
        return new Simulation(mission, firstPass, passes, seed, misbehaviour);
    }

    public static Simulation whole(Mission mission, long seed) {
        Scenario scenario = mission.scenario();
        return new Simulation(mission, scenario.firstPass(), scenario.passes(), seed);
    }

    /**
     * The most telling run of this many passes: Odyssey's periapsis near the vortex edge, or MAVEN's descent into its Deep Dip.
     *
     * @throws InputException if the campaign does not have that many
     */
    public static Simulation part(Mission mission, int passes, long seed) {
        Scenario scenario = mission.scenario();
        int latest = scenario.lastPass() - passes + 1;
        return new Simulation(
                mission, Math.max(scenario.firstPass(), Math.min(latest, scenario.tellingStart(passes))), passes, seed);
    }

    /**
     * Writes a campaign folder, with the truth beside it. Cancelling leaves the folder as it was.
     *
     * @throws InputException if the folder holds anything but an earlier simulation, or cannot be written
     */
    public void write(Path folder, Progress progress) {
        OutputFolder.requireReplaceable(folder);
        Scenario scenario = mission.scenario();
        String task = "Simulating " + scenario.name();
        progress.step(task, 0, passes);
        List<Encounter> plan = Navigator.plan(scenario, seed, firstPass + passes - 1);
        AtomicInteger done = new AtomicInteger();
        List<SimulatedPass> made = plan.subList(plan.size() - passes, plan.size()).parallelStream()
                .map(encounter -> {
                    SimulatedPass pass = SimulatedPass.of(encounter, scenario, sensor, seed);
                    synchronized (done) {
                        progress.step(task, done.incrementAndGet(), passes);
                    }
                    return pass;
                })
                .toList();
        OutputFolder.replace(folder, describe(scenario), scenario.vehicle(), made, Corridors.table(mission, plan));
    }

    private String describe(Scenario scenario) {
        return scenario.name() + " passes " + firstPass + " to " + (firstPass + passes - 1) + ", seed " + seed
                + sensor.stream()
                        .sorted()
                        .map(each -> ", " + each.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .collect(Collectors.joining());
    }
}
