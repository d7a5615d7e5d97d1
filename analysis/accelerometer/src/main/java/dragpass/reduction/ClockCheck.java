package dragpass.reduction;

import dragpass.api.Internal;
import dragpass.numeric.Correlation;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * What the passes of a campaign say of the telemetry's clock. Gradients along the track come and go, and turn round with the
 * direction of travel; an offset stays.
 *
 * @param lagS how long after periapsis the drag peaks on the whole; an offset of minus this would remove it
 * @param separated whether the passes run both north and south, so that a gradient in latitude has been taken out
 * @param gradientPercentDeg the gradient down the track that would look the same
 */
@Internal
public record ClockCheck(Estimate lagS, int passes, boolean separated, double gradientPercentDeg) {
    private static final int FEWEST_PASSES = 10;
    private static final double SIGNIFICANT_SIGMAS = 4;
    /** A gradient from day to night, which no change of heading takes out, can look like this much. */
    private static final double NEGLIGIBLE_S = 2;

    /** The Odyssey paper gives 7%/° for one pass. Half of that, pass after pass, is still air. */
    private static final double STEEPEST_STEADY_PERCENT_DEG = 3.5;
    /** A cosine of the heading that counts as northward, or as southward if negative. */
    private static final double HEADING = 0.3;

    /** Nothing for too few passes of raw telemetry. */
    public static Optional<ClockCheck> of(List<PassResult> results) {
        List<Lag> lags = results.stream()
                .flatMap(result -> Lag.of(result.pass(), result.gradientFit()).stream())
                .filter(lag -> !lag.isBeyondAnyGradient())
                .toList();
        if (lags.size() < FEWEST_PASSES) {
            return Optional.empty();
        }
        boolean separated = Stream.of(-1, 1)
                .allMatch(way -> lags.stream()
                                .filter(lag -> way * lag.northward() > HEADING)
                                .count()
                        >= FEWEST_PASSES / 2);
        SimpleRegression line = new SimpleRegression();
        lags.forEach(lag -> line.addData(lag.northward(), lag.seconds().value()));
        Samples seconds = Samples.from(lags, lag -> lag.seconds().value());
        Estimate formal = separated
                ? new Estimate(line.getIntercept(), line.getInterceptStdErr())
                : new Estimate(seconds.mean(), Math.sqrt(line.getTotalSumSquares() / (lags.size() - 1) / lags.size()));
        // Neighbouring passes meet the same weather.
        double shared = Correlation.length(Samples.from(
                        lags,
                        lag -> lag.seconds().value() - (separated ? line.predict(lag.northward()) : formal.value()))
                .toArray());
        return Optional.of(new ClockCheck(
                new Estimate(formal.value(), formal.sigma() * Math.sqrt(shared)),
                lags.size(),
                separated,
                formal.value() * Samples.from(lags, Lag::gradientPerLag).median()));
    }

    /** Whether the air cannot be the cause, so that the analyst must be told. */
    public boolean isSuspect() {
        return isSignificant() && (separated || Math.abs(gradientPercentDeg) > STEEPEST_STEADY_PERCENT_DEG);
    }

    private boolean isSignificant() {
        return Math.abs(lagS.value()) > Math.max(NEGLIGIBLE_S, SIGNIFICANT_SIGMAS * lagS.sigma());
    }

    public String message() {
        String lag = "Over " + passes + " passes the drag peaks " + Digits.fixed(Math.abs(lagS.value()), 1) + " ± "
                + Digits.fixed(lagS.sigma(), 1) + " s " + (lagS.value() < 0 ? "before" : "after") + " periapsis";
        String offset = "A further clock offset of " + Digits.fixed(-lagS.value(), 1) + " s would remove that";
        if (!isSignificant()) {
            return lag + ", which shows no offset of the clock.";
        }
        return separated
                ? lag + ", northbound and southbound alike. " + offset + ": check the telemetry's clock."
                : lag + ". " + offset + ", but a steady gradient of " + Digits.fixed(gradientPercentDeg, 1)
                        + "%/° down the track looks the same: check the clock before you set one.";
    }
}
