package dragpass.simulate;

import java.util.List;

/** What goes wrong with a record now and then. */
enum Fault {
    NONE(""),
    GAP("gap"),
    SPIKES("spikes"),
    QUIET_FIRING("thruster-in-window"),
    CUT_SHORT("cut-outbound"),
    SATURATION("saturation"),
    DROPOUT("dropout"),
    STALE("stale"),
    SPIKE_IN_FIRING("spike-in-firing"),
    BIAS_STEP("bias-step");

    private static final int PASSES_PER_FAULT = 7;
    private static final List<Fault> WITH_THRUSTERS =
            List.of(GAP, SATURATION, SPIKES, BIAS_STEP, QUIET_FIRING, DROPOUT, CUT_SHORT, STALE, SPIKE_IN_FIRING);
    private static final List<Fault> WITHOUT_THRUSTERS =
            List.of(GAP, SATURATION, SPIKES, BIAS_STEP, DROPOUT, CUT_SHORT, STALE);

    private final String label;

    Fault(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** One pass in each seven has a fault, and the kinds take turns, so that even a short run shows them. */
    static Fault of(long seed, int pass, Vehicle vehicle) {
        int block = pass / PASSES_PER_FAULT;
        if (pass % PASSES_PER_FAULT != new Dice(seed, block, Dice.Purpose.FAULT).whole(0, PASSES_PER_FAULT - 1)) {
            return NONE;
        }
        List<Fault> kinds = vehicle.spacecraft().thrusterAccelMS2() == null ? WITHOUT_THRUSTERS : WITH_THRUSTERS;
        return kinds.get(block % kinds.size());
    }
}
