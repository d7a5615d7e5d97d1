package dragpass.simulate;

import dragpass.files.AtomicFile;
import dragpass.telemetry.Orbit;
import dragpass.time.Epoch;
import java.util.Set;

/**
 * All that is kept of a pass until it is written.
 *
 * @param biasMS2 of the ram axis at periapsis
 * @param telemetry the bytes of its file
 */
record SimulatedPass(
        int number,
        Epoch periapsis,
        double massKg,
        Orbit orbit,
        Truth truth,
        Fault fault,
        double biasMS2,
        double biasRateMS3,
        double noiseMS2,
        AtomicFile.Content telemetry) {

    static SimulatedPass of(Encounter encounter, Scenario scenario, Set<Sensor> sensor, long seed) {
        Flown flown = Flown.of(encounter);
        Recording recording = Recording.of(flown, scenario, sensor, seed);
        int axis = scenario.vehicle().spacecraft().ramAxis().index();
        byte[] telemetry = Tables.telemetry(recording.rows(), encounter.periapsis(), scenario.vehicle());
        return new SimulatedPass(
                encounter.number(),
                encounter.periapsis(),
                encounter.massKg(),
                flown.tracked(scenario.trackingFloorMS(), new Dice(seed, encounter.number(), Dice.Purpose.NAVIGATION)),
                Truth.of(flown),
                recording.fault(),
                recording.biasMS2().toArray()[axis],
                recording.biasRateMS3().toArray()[axis],
                recording.noiseMS2(),
                out -> out.write(telemetry));
    }
}
