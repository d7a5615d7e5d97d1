package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Term;
import dragpass.arcfile.Variant;
import dragpass.ephemeris.TimedState;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.forces.LostOrbitException;
import dragpass.forces.Osculating;
import dragpass.numeric.Range;
import dragpass.numeric.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits one arc by iterated batch least squares. */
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

    private final Problem problem;
    private final Progress progress;
    private final List<Solution.Iteration> iterations = new ArrayList<>();
    private double[] values;
    private @Nullable Step last;

    /** The adjustment that was worked out along one course. */
    record Step(Course course, Adjustment adjustment) {}

    private ArcFit(Problem problem, Progress progress) {
        this.problem = problem;
        this.progress = progress;
        values = problem.plan().aPriori();
    }

    /** With further choices laid over the file's own. Bad input throws; a fit that fails is a solution that says so. */
    public static Solution solve(ArcFile arc, Variant choices, Progress progress) {
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Runnable reading = () -> progress.step("Reading " + ArcFile.nameOf(arc.file()), 0, 1);
        reading.run();
        ArcFit fit =
                new ArcFit(Problem.of(arc, choices.over(arc.variant()), notes::add, warnings::add, reading), progress);
        String failure;
        try {
            failure = fit.run()
                    ? ""
                    : "it was still moving after " + Words.count(arc.mostIterations(), "iteration", "iterations");
        } catch (LostOrbitException lost) {
            failure = String.valueOf(lost.getMessage());
        }
        return new Appraisal(fit.problem, fit.values, fit.iterations, notes, warnings).solution(fit.last, failure);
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
        return new Course(problem.forces(), problem.plan(), values, endS, tdbS -> {
            double rounds = iterations.size() + (tdbS - spanS.from()) / spanS.length();
            progress.step(task, (int) (1000 * Math.tanh(rounds / USUAL_ITERATIONS)), 1000);
        });
    }

    /** Whether the fit has converged. */
    private boolean step(Course course, List<Row> rows) {
        List<Parameter> parameters = problem.plan().parameters();
        Adjustment adjustment = new Adjustment(
                rows,
                parameters,
                values,
                problem.variant().uses(Term.EDITING) ? problem.arc().data().editSigmas() : Double.POSITIVE_INFINITY);
        last = new Step(course, adjustment);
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
                .mapToDouble(k -> values[k] + change[k])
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
