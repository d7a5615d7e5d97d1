package dragpass.numeric;

/** A value with its one-sigma error. Either is NaN where it is unknown. */
public record Estimate(double value, double sigma) {
    public static final Estimate UNKNOWN = new Estimate(Double.NaN, Double.NaN);

    public static Estimate withoutSigma(double value) {
        return new Estimate(value, Double.NaN);
    }

    public Estimate times(double factor) {
        return new Estimate(value * factor, sigma * Math.abs(factor));
    }
}
