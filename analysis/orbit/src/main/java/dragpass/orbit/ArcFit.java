package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Variant;
import dragpass.ephemeris.TimedState;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.forces.LostOrbitException;
import dragpass.forces.Osculating;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Fits one arc by iterated batch least squares. The integrator is Orekit's and the QR is Commons Math's. Only the loop is ours,
 * so that editing and eliminating need no further propagation, which takes 92% of a fit's processor time.
 */
public final class ArcFit {
    /** Converged when a step changes the residuals by less than this share of what remains of them. */
    private static final double SETTLED = 0.1;

    /** From further off than this many sigmas, the arc is grown from its first hours. */
    private static final double FAR_OFF = 3000;

    private static final double FIRST_STAGE_S = 3 * 3600;
    private static final int STEPS_A_STAGE = 6;
    private static final int FEWEST_POINTS = 12;

    /** Only to pace the progress bar. */
    private static final double USUAL_ITERATIONS = 3;

    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** The columns that were to be estimated, and had to be held. */
    private final List<Integer> held = new ArrayList<>();

    private Problem problem;
    private final Progress progress;
    private final List<Solution.Iteration> iterations = new ArrayList<>();
    private double[] values;
    private @Nullable Step last;

    /** The adjustment that was worked out along the course of some values. */
    record Step(Course course, Samples start, List<Row> rows, Adjustment adjustment) {
        double[] values() {
            return start.toArray();
        }
    }

    /** Reads the arc's files, with further choices laid over its own. */
    ArcFit(ArcFile arc, Variant choices, Progress progress) {
        this.progress = progress;
        Runnable reading = () -> progress.step("Reading " + ArcFile.nameOf(arc.file()), 0, 1);
        reading.run();
        problem = Problem.of(arc, choices.over(arc.variant()), notes::add, warnings::add, reading);
        values = problem.plan().aPriori();
    }

    /** With further choices laid over the file's own. Bad input throws; a fit that fails is a solution that says so. */
    public static Solution solve(ArcFile arc, Variant choices, Progress progress) {
        return new ArcFit(arc, choices, progress)
                .solve(step -> step.adjustment().covariance());
    }

    Plan plan() {
        return problem.plan();
    }

    /** Starts the estimated parameters from earlier values, by name. */
    void startFrom(Map<String, Double> earlier) {
        List<Parameter> parameters = plan().parameters();
        Arrays.setAll(
                values,
                k -> parameters.get(k).estimated()
                        ? earlier.getOrDefault(parameters.get(k).name(), values[k])
                        : values[k]);
    }

    /** The function is called only if the steps settle, and gives the covariance from the last of them. */
    Solution solve(Function<Step, RealMatrix> covarianceOf) {
        try {
            if (!run() || !holdNuisances()) {
                return appraisal()
                        .failed(
                                last,
                                "it was still moving after "
                                        + Words.count(problem.arc().mostIterations(), "iteration", "iterations"));
            }
            Step step = Objects.requireNonNull(last);
            RealMatrix covariance = covarianceOf.apply(step);
            String task = "Trying variants of " + ArcFile.nameOf(problem.arc().file());
            return appraisal()
                    .solution(
                            step,
                            held.isEmpty() ? covariance : covariance.add(ofHeld(step)),
                            () -> new Trials(problem, step, () -> progress.step(task, 950, 1000)));
        } catch (LostOrbitException lost) {
            return appraisal().failed(last, String.valueOf(lost.getMessage()));
        }
    }

    private Appraisal appraisal() {
        return new Appraisal(problem, values, iterations, notes, warnings);
    }

    /** Whether the fit settles again after each. */
    private boolean holdNuisances() {
        while (true) {
            Optional<Nuisances.Hold> next =
                    Nuisances.toHold(problem, Objects.requireNonNull(last).adjustment());
            if (next.isEmpty()) {
                return true;
            }
            Nuisances.Hold hold = next.get();
            Parameter offender = plan().parameters().get(hold.column());
            (hold.alarming() ? warnings : notes).add(hold.reason());
            held.add(hold.column());
            problem = problem.with(one -> one.heldUnless(!one.equals(offender)));
            if (!iterate(problem.observations().spanS().to(), problem.arc().mostIterations())) {
                return false;
            }
        }
    }

    /** What had to be held is still as uncertain as it was a priori. */
    private RealMatrix ofHeld(Step step) {
        return step.adjustment()
                .eliminate(held.stream().mapToInt(column -> column).toArray())
                .spread(MatrixUtils.createRealDiagonalMatrix(held.stream()
                        .mapToDouble(column -> Math.pow(
                                plan().parameters().get(column).aPriori().sigma(), 2))
                        .toArray()));
    }

    private boolean run() {
        Range dataS = problem.observations().spanS();
        Course course = course(dataS.to());
        List<Row> rows = problem.observations().rows(course, values);
        if (rows.size() < FEWEST_POINTS) {
            throw new InputException(
                    problem.arc().file(),
                    "has only " + Words.count(rows.size(), "point", "points")
                            + " to fit above the elevation limit, and at least " + FEWEST_POINTS + " are needed");
        }
        if (Adjustment.typicalSigmas(rows, problem.observations().measure()) > FAR_OFF
                && dataS.length() > 2 * FIRST_STAGE_S
                && problem.arc().mostIterations() > 1) {
            for (double lengthS = FIRST_STAGE_S; 2 * lengthS < dataS.length(); lengthS *= 3) {
                iterate(dataS.from() + lengthS, STEPS_A_STAGE);
            }
            return iterate(dataS.to(), problem.arc().mostIterations());
        }
        return step(course, rows) || iterate(dataS.to(), problem.arc().mostIterations() - 1);
    }

    private boolean iterate(double endS, int most) {
        for (int k = 0; k < most; k++) {
            Course course = course(endS);
            List<Row> rows = problem.observations().rows(course, values);
            if (rows.size() < FEWEST_POINTS) {
                return false;
            }
            if (step(course, rows)) {
                return true;
            }
        }
        return false;
    }

    private Course course(double endS) {
        Range spanS = problem.plan().spanS();
        String task = "Fitting " + ArcFile.nameOf(problem.arc().file()) + ", iteration " + (iterations.size() + 1);
        return new Course(problem.forces(), problem.plan(), values, endS, true, tdbS -> {
            double rounds = iterations.size() + (tdbS - spanS.from()) / spanS.length();
            progress.step(task, (int) (950 * Math.tanh(rounds / USUAL_ITERATIONS)), 1000);
        });
    }

    /** Whether the fit has converged. */
    private boolean step(Course course, List<Row> rows) {
        List<Parameter> parameters = problem.plan().parameters();
        Adjustment adjustment = new Adjustment(rows, parameters, values, problem.editSigmas());
        last = new Step(course, Samples.of(values), rows, adjustment);
        Measure measure = problem.observations().measure();
        int used = (int) adjustment.residuals().stream().filter(Residual::used).count();
        iterations.add(new Solution.Iteration(
                (course.endS() - problem.plan().spanS().from()) / 3600,
                Residual.rms(adjustment.before(), measure),
                Residual.rms(adjustment.residuals(), measure),
                used,
                rows.size() - used));
        double[] change = adjustment.change();
        double[] next = IntStream.range(0, values.length)
                .mapToDouble(k -> parameters.get(k).estimated()
                        ? values[k] + change[k]
                        : parameters.get(k).aPriori().value())
                .toArray();
        if (!Arrays.stream(next).allMatch(Double::isFinite)) {
            throw new LostOrbitException("its step is not a number");
        }
        if (parameters.subList(0, 6).stream().allMatch(Parameter::estimated)) {
            System.arraycopy(
                    Osculating.shifted(TimedState.of(0, values), Arrays.copyOf(change, 6))
                            .toArray(),
                    0,
                    next,
                    0,
                    6);
        }
        values = next;
        return adjustment.stride() <= SETTLED * Math.max(adjustment.scatter(), SETTLED);
    }
}
