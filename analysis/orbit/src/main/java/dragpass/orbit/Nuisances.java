package dragpass.orbit;

import dragpass.arcfile.Variant;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;

/** Keeps the parameters of the model from soaking up its errors, at the cost of the drag. */
final class Nuisances {
    /** Of the a priori sigma: an estimate whose own is over this share of it is not determined. */
    static final double UNDETERMINED = 0.5;

    /** The same for one that was asked for by name. */
    private static final double UNSEEN = 0.9;

    private static final double FAR_SIGMAS = 4;

    private Nuisances() {}

    /** A parameter that should not stay free, and why as a sentence. It is alarming unless the data merely cannot tell it. */
    record Hold(int column, String reason, boolean alarming) {}

    /** The worst offender, since holding it may mend the others. One that was asked for by name is left free if it is only far off. */
    static Optional<Hold> toHold(Problem problem, Adjustment adjustment) {
        RealMatrix covariance = adjustment.covariance();
        List<Parameter> parameters = problem.plan().parameters();
        return Arrays.stream(problem.plan()
                        .columns(one -> one.estimated() && one.kind().isOfModel()))
                .boxed()
                .sorted(Comparator.comparingDouble(
                        k -> parameters.get(k).aPriori().sigma() / Math.sqrt(covariance.getEntry(k, k))))
                .flatMap(k ->
                        hold(problem, k, new Estimate(adjustment.value(k), Math.sqrt(covariance.getEntry(k, k))))
                                .stream())
                .findFirst();
    }

    private static Optional<Hold> hold(Problem problem, int column, Estimate found) {
        Parameter parameter = problem.plan().parameters().get(column);
        boolean asked =
                Variant.find(problem.variant().estimate(), parameter.name()).isPresent();
        Optional<String> doubt = doubt(parameter, found);
        boolean undetermined = found.sigma()
                > (asked ? UNSEEN : UNDETERMINED) * parameter.aPriori().sigma();
        if (!undetermined && (asked || doubt.isEmpty())) {
            return Optional.empty();
        }
        String held = " held at its a priori value.";
        return Optional.of(doubt.map(what ->
                        new Hold(column, what + " It was taking up an error of the model, and was" + held, true))
                .orElseGet(() -> new Hold(
                        column, "This arc cannot determine " + parameter.name() + ", which was" + held, false)));
    }

    /** A sentence, if an estimate is impossible or far from its a priori value. */
    static Optional<String> doubt(Parameter parameter, Estimate found) {
        String start = parameter.name() + " came out as " + Digits.withSigma(found) + ", which is ";
        if (Math.abs(parameter.kind().possible().clamp(found.value()) - found.value()) > 2 * found.sigma()) {
            return Optional.of(start + "impossible.");
        }
        return Math.abs(found.value() - parameter.aPriori().value())
                        > FAR_SIGMAS * parameter.aPriori().sigma()
                ? Optional.of(start + "far from its a priori " + Digits.withSigma(parameter.aPriori()) + ".")
                : Optional.empty();
    }
}
