package dragpass.orbit;

import dragpass.arcfile.Term;
import dragpass.arcfile.Unknown;
import dragpass.forces.Forces;
import dragpass.forces.GravityField;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;

/** Fits an arc again under a standard set of variants. Each moves the orbit by metres, so one linear step settles it. */
final class Trials {
    private static final int MORE_DEGREES = 30;
    private static final double FEWER_DEGREES = 5 / 6.0;
    private static final double END_SHARE = 1 / 6.0;

    /** Our uniform Mars shines within about a third of what Lemoine's maps give (his Table 1). */
    private static final double GLOW_ERROR = 1 / 3.0;

    /** A variant whose sigma is over this many times the fit's own has lost sight of that drag scale. */
    private static final double BLIND = 5;

    /** Only what exceeds this many sigmas of noise is laid to the model. */
    private static final double NOISE_SIGMAS = 2;

    /** The share is that of the variant's change which counts. */
    private record Refit(Trial.Group group, String name, Samples change, Samples sigmas, double share) {}

    private final Problem problem;
    private final ArcFit.Step last;
    private final Runnable stillWanted;
    private final Refit own;
    private final List<Refit> refits = new ArrayList<>();

    Trials(Problem problem, ArcFit.Step last, Runnable stillWanted) {
        this.problem = problem;
        this.last = last;
        this.stillWanted = stillWanted;
        own = refit(Trial.Group.ENDS, "", last.adjustment(), 1);
        if (problem.variant().uses(Term.VARIANTS)) {
            gravity();
            radiation();
            ends();
        }
    }

    private void gravity() {
        int degree = problem.forces().field().degree();
        Path file = problem.variant().gravityFile();
        if (file != null) {
            GravityField finer = GravityField.read(file, degree + MORE_DEGREES);
            GravityField other = finer.degree() > degree
                    ? finer
                    : GravityField.read(file, (int) Math.max(2, FEWER_DEGREES * degree));
            underField("degree " + other.degree(), other);
        }
        for (Path other : problem.arc().further().otherFields()) {
            underField(String.valueOf(other.getFileName()), GravityField.read(other, degree));
        }
        toggled(Trial.Group.GRAVITY, Unknown.C30);
    }

    private void underField(String name, GravityField field) {
        under(
                Trial.Group.GRAVITY,
                name,
                problem.forces().with(field, problem.forces().craft(), List.of()),
                1);
    }

    private void radiation() {
        if (problem.variant().uses(Term.ALBEDO) || problem.variant().uses(Term.HEAT)) {
            under(
                    Trial.Group.RADIATION,
                    "Mars's light a third weaker",
                    problem.forces().without(Term.ALBEDO, Term.HEAT),
                    GLOW_ERROR);
        }
        toggled(Trial.Group.RADIATION, Unknown.RADIATION_SCALE);
    }

    private void ends() {
        List<Row> rows = last.rows();
        int end = (int) (END_SHARE * rows.size());
        add(Trial.Group.ENDS, "without the first sixth", rows.subList(end, rows.size()), 1);
        add(Trial.Group.ENDS, "without the last sixth", rows.subList(0, rows.size() - end), 1);
    }

    /** Frees a parameter that is held, unless it then takes a value that cannot be right; or holds one that is free. */
    private void toggled(Trial.Group group, Unknown kind) {
        int column = problem.plan().column(kind.code()).orElseThrow();
        Parameter own = problem.plan().parameters().get(column);
        Parameter other = own.estimated() ? own.heldUnless(false) : own.freed();
        Adjustment adjustment = adjusted(last.rows(), problem.plan().with(one -> one.equals(own) ? other : one));
        if (own.estimated()
                || Nuisances.doubt(other, new Estimate(adjustment.value(column), 0))
                        .isEmpty()) {
            refits.add(refit(group, kind.code() + (own.estimated() ? " held" : " estimated"), adjustment, 1));
        }
    }

    private Adjustment adjusted(List<Row> rows, Plan plan) {
        return new Adjustment(rows, plan.parameters(), last.values(), problem.editSigmas());
    }

    /** The partials hardly change with the forces, so those of the fit serve. */
    private void under(Trial.Group group, String name, Forces forces, double share) {
        Course course = new Course(
                forces, problem.plan(), last.values(), last.course().endS(), false, tdbS -> stillWanted.run());
        Map<List<?>, Samples> partials =
                last.rows().stream().collect(Collectors.toMap(Trials::identity, Row::partials, (one, same) -> one));
        add(
                group,
                name,
                problem.observations().rows(course, last.values()).stream()
                        .flatMap(row -> Stream.ofNullable(partials.get(identity(row)))
                                .map(known -> new Row(row.residual(), known)))
                        .toList(),
                share);
    }

    private static List<?> identity(Row row) {
        return List.of(
                row.residual().measure(),
                row.residual().source(),
                row.residual().tdbS());
    }

    private void add(Trial.Group group, String name, List<Row> rows, double share) {
        refits.add(refit(group, name, adjusted(rows, problem.plan()), share));
    }

    /** The sigmas are those of the data's weights, so that a variant is not excused for fitting badly. */
    private static Refit refit(Trial.Group group, String name, Adjustment adjustment, double share) {
        RealMatrix covariance = adjustment.covariance();
        return new Refit(
                group,
                name,
                Samples.of(adjustment.change()),
                Samples.generate(
                        covariance.getRowDimension(),
                        k -> Math.sqrt(covariance.getEntry(k, k)) / Math.max(1, adjustment.scatter())),
                share);
    }

    /** For the drag scale in a column. Two fits, of which one has more data or fewer parameters, differ by noise as their variances do. */
    List<Trial> of(int column, double kgKm3PerScale) {
        double scatter = Math.max(1, last.adjustment().scatter());
        return refits.stream()
                .filter(refit ->
                        refit.sigmas().get(column) <= BLIND * own.sigmas().get(column))
                .map(refit -> {
                    double shift = refit.share()
                            * (refit.change().get(column) - own.change().get(column));
                    double noise = scatter
                            * scatter
                            * Math.abs(Math.pow(refit.sigmas().get(column), 2)
                                    - Math.pow(own.sigmas().get(column), 2));
                    return new Trial(
                            refit.group(),
                            refit.name(),
                            kgKm3PerScale * (last.adjustment().value(column) + shift),
                            kgKm3PerScale
                                    * Math.sqrt(Math.max(0, shift * shift - NOISE_SIGMAS * NOISE_SIGMAS * noise)));
                })
                .toList();
    }
}
