package dragpass.simulate;

import dragpass.numeric.Samples;
import dragpass.spacecraft.RamAxis;
import dragpass.time.Epoch;

/** Science orbits, a walk-in, a Deep Dip of five days, a walk-out, and science again. */
final class MavenScenario implements Scenario {
    private static final int DIP_FIRST = 1058;
    private static final int DIP_LAST = 1085;
    private static final Start START = new Start(Epoch.parse("2015-04-06T06:00:00Z"), 4.55, 75, 165, 13.5, 1110);

    /** The middles of the two corridors, with the steps between them. */
    private static final Samples KNOT_PASSES =
            Samples.of(1001, 1054, 1055, 1056, 1057, DIP_FIRST, DIP_LAST, 1086, 1087, 1088, 1100);

    private static final Samples KNOT_KG_KM3 =
            Samples.of(0.095, 0.095, 0.4, 0.9, 1.5, 2.7, 2.7, 0.8, 0.3, 0.095, 0.095);

    @Override
    public String name() {
        return "MAVEN";
    }

    @Override
    public Vehicle vehicle() {
        return Vehicle.MAVEN;
    }

    @Override
    public int firstPass() {
        return (int) KNOT_PASSES.first();
    }

    @Override
    public int lastPass() {
        return (int) KNOT_PASSES.last();
    }

    @Override
    public Start start() {
        return START;
    }

    @Override
    public int tellingStart(int passes) {
        return DIP_FIRST - passes * 6 / 10;
    }

    @Override
    public double targetKgKm3(Approach approach) {
        return KNOT_PASSES.interpolate(KNOT_KG_KM3, approach.pass());
    }

    /** Every fifth science pass is a Fly-Y. The others trim near ux = -0.06. */
    @Override
    public Pointing.Style style(int pass) {
        boolean science = KNOT_PASSES.interpolate(KNOT_KG_KM3, pass) <= KNOT_KG_KM3.first();
        return science && pass % 5 == 3
                ? new Pointing.Style(RamAxis.PLUS_Y, RamAxis.PLUS_X, 0, 0.8, 170, 0)
                : new Pointing.Style(RamAxis.MINUS_Z, RamAxis.PLUS_X, -3.4, 0.8, 170, 0);
    }

    @Override
    public double noiseMS2(int pass) {
        return 6e-6;
    }

    @Override
    public double biasMS2() {
        return 1.5e-5;
    }

    @Override
    public double quietKgKm3() {
        return 0.0004;
    }

    @Override
    public double trackingFloorMS() {
        return 2e-4;
    }
}
