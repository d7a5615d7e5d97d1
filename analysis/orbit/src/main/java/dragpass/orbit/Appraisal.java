package dragpass.orbit;

import dragpass.arcfile.Unknown;
import dragpass.ephemeris.TimedState;
import dragpass.forces.GravityField;
import dragpass.forces.Osculating;
import dragpass.mars.Mars;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/** Judges a finished fit, and draws the densities from one that deserves it. */
final class Appraisal {
    /** Of the RMS residual, in sigmas. */
    private static final double DOUBTFUL_SCATTER = 3;

    private static final double FAILED_SCATTER = 10;

    /** Shares of the points. Editing can hide a manoeuvre by rejecting all that follows it. */
    private static final double DOUBTFUL_REJECTION = 0.05;

    private static final double FAILED_REJECTION = 0.2;

    private static final double GREATEST_PULL = 0.5;
    /** Models of the exosphere can be ten times off, but hardly this much. */
    private static final double FARTHEST_SCALE = 50;

    private final Problem problem;
    private final double[] values;
    private final List<Solution.Iteration> iterations;
    private final List<String> notes;
    private final List<String> warnings;

    Appraisal(
            Problem problem,
            double[] values,
            List<Solution.Iteration> iterations,
            List<String> notes,
            List<String> warnings) {
        this.problem = problem;
        this.values = values;
        this.iterations = iterations;
        this.notes = notes;
        this.warnings = warnings;
    }

    /** Of steps that did not settle, for this reason. */
    Solution failed(ArcFit.@Nullable Step last, String failure) {
        checkDegree();
        return of(
                Solution.Status.NOT_CONVERGED,
                "The fit did not converge, and gives no density: " + failure
                        + ". Check the a priori state, and look for manoeuvres.",
                last == null ? List.of() : last.adjustment().before(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Conditions.UNKNOWN);
    }

    /** Of steps that settled. The variants are tried only if the fit is good. */
    Solution solution(ArcFit.Step last, RealMatrix matrix, Supplier<Trials> trials) {
        checkDegree();
        List<Residual> residuals = last.adjustment().residuals();
        List<Samples> covariance =
                Arrays.stream(matrix.getData()).map(Samples::of).toList();
        List<Parameter> parameters = problem.plan().parameters();
        List<Solution.Found> estimates = IntStream.range(0, values.length)
                .mapToObj(k -> new Solution.Found(
                        parameters.get(k),
                        new Estimate(
                                values[k],
                                parameters.get(k).estimated()
                                        ? Math.sqrt(covariance.get(k).get(k))
                                        : Double.NaN)))
                .toList();
        estimates.stream()
                .filter(found ->
                        found.parameter().estimated() && found.parameter().kind() != Unknown.DRAG_SCALE)
                .forEach(found ->
                        Nuisances.doubt(found.parameter(), found.estimate()).ifPresent(warnings::add));
        Measure measure = problem.observations().measure();
        String rms = Digits.significant(Residual.rms(residuals, measure), 3) + " " + measure.unit() + " RMS";
        double scatter = last.adjustment().scatter();
        long rejected = residuals.stream().filter(one -> !one.used()).count();
        double share = Samples.from(
                        residuals,
                        one -> one.measure() == Measure.ONE_WAY && measure != Measure.ONE_WAY
                                ? Double.NaN
                                : one.used() ? 0 : 1)
                .mean();
        String misfit = "residuals are " + Digits.fixed(scatter, 1) + " times their sigma, with "
                + Digits.fixed(100 * share, 0) + "% of the points rejected. A force or a manoeuvre may be missing.";
        if (!(scatter <= FAILED_SCATTER) || share > FAILED_REJECTION) {
            return of(
                    Solution.Status.POOR_FIT,
                    "The fit settled at " + rms + ", and gives no density: its " + misfit,
                    residuals,
                    estimates,
                    covariance,
                    List.of(),
                    List.of(),
                    Conditions.UNKNOWN);
        }
        if (scatter > DOUBTFUL_SCATTER || share > DOUBTFUL_REJECTION) {
            warnings.add("The " + misfit);
        }
        List<DragInterval> intervals = intervals(last.course(), estimates, trials.get());
        return of(
                Solution.Status.CONVERGED,
                "Converged in " + Words.count(iterations.size(), "iteration", "iterations") + " to " + rms + ", with "
                        + rejected + " of " + Words.count(residuals.size(), "point", "points") + " rejected.",
                residuals,
                estimates,
                covariance,
                intervals,
                intervals.size() == problem.plan().intervalsS().size()
                        ? Passage.of(problem, last.course(), values)
                        : List.of(),
                Conditions.of(problem, last.course(), values, intervals));
    }

    private List<DragInterval> intervals(Course course, List<Solution.Found> estimates, Trials trials) {
        List<DragInterval> intervals = new ArrayList<>();
        for (int k = 0; k < problem.plan().intervalsS().size(); k++) {
            int column = problem.plan().dragColumn(k);
            Solution.Found scale = estimates.get(column);
            String name = scale.parameter().name();
            if (!scale.parameter().estimated()) {
                notes.add(name + " is not estimated, so it gives no density.");
            } else if (scale.estimate().sigma()
                    > 0.9 * scale.parameter().aPriori().sigma()) {
                warnings.add("The data add nothing to the a priori " + name + ", so it gives no density.");
            } else {
                warnOfDoubts(name, scale.estimate(), scale.parameter().aPriori());
                intervals.add(DragInterval.of(
                        problem,
                        course,
                        problem.plan().intervalsS().get(k),
                        scale.estimate(),
                        perScale -> trials.of(column, perScale)));
            }
        }
        return intervals;
    }

    private void warnOfDoubts(String name, Estimate scale, Estimate prior) {
        if (scale.value() < 3 * scale.sigma()) {
            warnings.add(name + " is " + Digits.withSigma(scale) + ", which is not clearly above zero.");
        } else if (Math.abs(Math.log(scale.value())) > Math.log(FARTHEST_SCALE)) {
            warnings.add(name + " is " + Digits.withSigma(scale)
                    + ", so the model atmosphere is far from the data. Check its density, altitude and scale height.");
        }
        // The a priori value draws the estimate towards it by this many of the estimate's own sigmas.
        double pull = Math.abs(scale.value() - prior.value()) * scale.sigma() / (prior.sigma() * prior.sigma());
        if (pull > GREATEST_PULL) {
            warnings.add("The a priori " + name + " draws its estimate by " + Digits.significant(pull, 2)
                    + " sigma or more. Widen its sigma, or start from a closer atmosphere.");
        }
    }

    private void checkDegree() {
        double lowestKm =
                Osculating.elements(TimedState.of(0, problem.plan().aPriori())).periapsisRadiusKm()
                        - Mars.EQUATORIAL_RADIUS_KM;
        int degree = problem.forces().field().degree();
        // Simulated tracking was made with the built-in field, and lacks nothing.
        boolean complete = problem.arc().simulated()
                && problem.variant().gravityFile() == null
                && degree == GravityField.builtIn(Integer.MAX_VALUE).degree();
        if (degree < GravityField.degreeNeededAt(lowestKm) && !complete) {
            warnings.add("Gravity to degree " + degree + " is too coarse for a periapsis near "
                    + Digits.fixed(lowestKm, 0) + " km, and the drag may be far off. Use a field of degree "
                    + GravityField.degreeNeededAt(lowestKm) + " or more.");
        }
    }

    private Solution of(
            Solution.Status status,
            String verdict,
            List<Residual> residuals,
            List<Solution.Found> estimates,
            List<Samples> covariance,
            List<DragInterval> intervals,
            List<Passage> passages,
            Conditions conditions) {
        return new Solution(
                problem.arc().file(),
                problem.arc().simulated(),
                status,
                verdict,
                List.copyOf(warnings),
                List.copyOf(notes),
                problem.plan().spanS(),
                problem.observations().measure(),
                List.copyOf(iterations),
                residuals,
                estimates,
                covariance,
                List.copyOf(intervals),
                List.copyOf(passages),
                conditions);
    }
}
