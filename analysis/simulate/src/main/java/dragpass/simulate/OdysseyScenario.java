package dragpass.simulate;

import dragpass.mars.Mars;
import dragpass.numeric.Samples;
import dragpass.spacecraft.RamAxis;
import dragpass.time.Epoch;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Aerobraking from an 18-hour orbit to a 2-hour one, steered along a reference decay as in the paper's Fig. 2. */
final class OdysseyScenario implements Scenario {
    private static final int FIRST = 7;
    private static final int LAST = 336;
    private static final Start START = new Start(Epoch.parse("2001-10-27T00:00:00Z"), 18.3, 93.2, 112.5, 18.1, 461);
    private static final double FINAL_PERIOD_H = 1.98;
    private static final double NOMINAL_RADIUS_KM = 3482;

    /** The shape of the planned drag: walk-in to 17, the main phase to 248, then walk-out. */
    private static final Samples KNOT_PASSES = Samples.of(FIRST, 11, 17, 75, 100, 150, 200, 248, 280, LAST);

    private static final Samples KNOT_DELTA_V_M_S = Samples.of(0.1, 0.5, 2, 3.3, 4.4, 4.5, 4.1, 3.2, 1.6, 0.5);

    private final List<Goal> reference = reference();

    private record Goal(Epoch periapsis, double speedMS, double deltaVMS) {}

    private static List<Goal> reference() {
        double speedMS = speedMS(3600 * START.periodH());
        double scale = (speedMS - speedMS(3600 * FINAL_PERIOD_H))
                / IntStream.rangeClosed(FIRST, LAST)
                        .mapToDouble(OdysseyScenario::shapeMS)
                        .sum();
        List<Goal> goals = new ArrayList<>();
        Epoch periapsis = START.periapsis();
        for (int pass = FIRST; pass <= LAST; pass++) {
            goals.add(new Goal(periapsis, speedMS, scale * shapeMS(pass)));
            speedMS -= scale * shapeMS(pass);
            periapsis = periapsis.plusSeconds(
                    Energy.periodS(Math.pow(speedMS / 1000, 2) / 2 - Mars.GM_KM3_S2 / NOMINAL_RADIUS_KM));
        }
        return goals;
    }

    private static double shapeMS(int pass) {
        return KNOT_PASSES.interpolate(KNOT_DELTA_V_M_S, pass);
    }

    /** The period as a periapsis speed, in which a lag is the ΔV that is still owed. */
    private static double speedMS(double periodS) {
        return 1000 * Math.sqrt(2 * (Energy.ofPeriod(periodS) + Mars.GM_KM3_S2 / NOMINAL_RADIUS_KM));
    }

    @Override
    public double targetKgKm3(Approach approach) {
        Goal goal = reference.get(approach.pass() - FIRST);
        double lateH = approach.periapsis().secondsAfter(goal.periapsis()) / 3600;
        // Lost time is made up in the main phase; by the walk-out only the final period matters.
        double hurry = Math.max(0, 1 - approach.pass() / 248.0);
        double owedMS = speedMS(approach.periodS()) - goal.speedMS() + 2 * hurry * lateH;
        double correction = Math.max(-0.3, Math.min(0.3, owedMS / (25 * goal.deltaVMS())));
        return goal.deltaVMS() * (1 + correction) / approach.deltaVPerDensity();
    }

    @Override
    public String name() {
        return "Odyssey";
    }

    @Override
    public Vehicle vehicle() {
        return Vehicle.ODYSSEY;
    }

    @Override
    public int firstPass() {
        return FIRST;
    }

    @Override
    public int lastPass() {
        return LAST;
    }

    @Override
    public Start start() {
        return START;
    }

    /** Periapsis leaves the vortex near pass 185; just before, the tracks show both the cap and its surroundings. */
    @Override
    public int tellingStart(int passes) {
        return 176 - passes / 2;
    }

    @Override
    public Pointing.Style style(int pass) {
        return new Pointing.Style(RamAxis.PLUS_Y, RamAxis.PLUS_Z, 4, 1.5, 60, 14);
    }

    /** Fig. 7: the mean of 200 high-rate samples a second, then of 50, then of 20. */
    @Override
    public double noiseMS2(int pass) {
        return pass < 137 ? 0.08e-3 : pass < 269 ? 0.22e-3 : 0.48e-3;
    }

    @Override
    public double biasMS2() {
        return 2e-4;
    }

    @Override
    public double quietKgKm3() {
        return 0.005;
    }

    @Override
    public double trackingFloorMS() {
        return 0.01;
    }
}
