package dragpass.forces;

/** The parameters that the forces are proportional to. C20 and C30 are corrections to the field's normalised values. */
public record Scales(double drag, double radiation, double c20, double c30, double k2) {
    public static final int COUNT = 5;

    double[] toArray() {
        return new double[] {drag, radiation, c20, c30, k2};
    }
}
