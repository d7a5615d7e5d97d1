package dragpass.simulate;

import dragpass.time.Epoch;

/** What sets one simulated mission apart from another. */
sealed interface Scenario permits OdysseyScenario, MavenScenario {

    /**
     * The state of affairs at the first periapsis. Its altitude comes from the corridor.
     *
     * @param localTimeH at periapsis, which fixes the node
     */
    record Start(
            Epoch periapsis,
            double periodH,
            double inclinationDeg,
            double periapsisArgumentDeg,
            double localTimeH,
            double massKg) {}

    /**
     * How a pass approaches, as the navigators know it beforehand.
     *
     * @param deltaVPerDensity the drag ΔV in m/s that each kg/km³ at periapsis would give
     */
    record Approach(int pass, Epoch periapsis, double periodS, double deltaVPerDensity) {}

    String name();

    Vehicle vehicle();

    int firstPass();

    int lastPass();

    default int passes() {
        return lastPass() - firstPass() + 1;
    }

    Start start();

    /** Where the most telling run of this many passes begins, before it is moved to fit within the campaign. */
    int tellingStart(int passes);

    /** The zonal-mean density to aim periapsis at. */
    double targetKgKm3(Approach approach);

    Pointing.Style style(int pass);

    /** The noise of a 1-s sample. */
    double noiseMS2(int pass);

    /** The typical size of the bias that is left in the telemetry. */
    double biasMS2();

    /** The density below which drag is lost in the noise even of a long mean. */
    double quietKgKm3();

    /** The error of a ΔV from radio tracking, however small the ΔV. */
    double trackingFloorMS();
}
