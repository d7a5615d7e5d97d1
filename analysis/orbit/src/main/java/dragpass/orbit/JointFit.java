package dragpass.orbit;

import dragpass.arcfile.ArcFile;
import dragpass.arcfile.Sharing;
import dragpass.arcfile.Term;
import dragpass.arcfile.Variant;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Samples;
import dragpass.numeric.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;

/**
 * Solves arcs together for what they share. Each round fits every arc with the shared values held, and steps those by what
 * the arcs leave unexplained. Only the arcs being fitted have their tracking in memory.
 */
public final class JointFit {
    /** Converged when no shared parameter would move by more than this share of its sigma. */
    private static final double SETTLED = 0.2;

    private static final int MOST_ROUNDS = 10;

    /** Fewer arcs than this hardly show by their disagreement how far the model is off. */
    private static final int FEW_ARCS = 5;

    /** What an arc tells of the shared parameters, and how its own follow them. */
    private record Evidence(Combination.Normal normal, RealMatrix response) {}

    /** An arc after a round. It has evidence if its steps settled. */
    private record Member(
            ArcFile arc, Solution solution, @Nullable Evidence evidence) {
        /** Where to start its next fit. */
        Map<String, Double> valuesAfter(double[] change) {
            List<Solution.Found> found = solution.estimates();
            double[] follows = evidence == null
                    ? new double[found.size()]
                    : evidence.response().operate(change);
            return IntStream.range(0, found.size())
                    .boxed()
                    .collect(Collectors.toMap(
                            k -> found.get(k).parameter().name(),
                            k -> found.get(k).estimate().value() + follows[k]));
        }
    }

    private final Variant choices;
    private final List<Parameter> shared;
    private final double[] values;
    private @Nullable Combination last;

    private JointFit(Variant choices, List<Parameter> shared) {
        this.choices = choices;
        this.shared = shared;
        values = Samples.from(shared, one -> one.aPriori().value()).toArray();
    }

    /**
     * Starts from the arcs as they were fitted alone under the same choices. Those that could not be read stay as they are.
     *
     * @throws InputException if none could be read, or if they lack a parameter that is to be shared
     */
    public static Joint solve(List<Solution> alone, Variant choices, Sharing sharing, Progress progress) {
        List<Member> members = alone.stream()
                .filter(solution -> solution.status() != Solution.Status.UNREAD)
                .map(solution -> new Member(ArcFile.read(solution.file()), solution, null))
                .toList();
        if (members.isEmpty() || sharing.names().isEmpty()) {
            throw new InputException("A joint solution needs an arc that can be read, and a parameter to share.");
        }
        Variant held = sharing.held().over(choices);
        List<String> warnings = new ArrayList<>();
        List<Parameter> shared =
                SharedParameters.of(members.stream().map(Member::arc).toList(), held, sharing, warnings::add, progress);
        return new JointFit(held, shared).run(members, alone, warnings, progress);
    }

    private Joint run(List<Member> first, List<Solution> alone, List<String> warnings, Progress progress) {
        List<Member> members = first;
        for (int round = 1; round <= MOST_ROUNDS; round++) {
            String task = "Joint solution, round " + round + ": ";
            members = SideBySide.map(
                    members, (what, step, total) -> progress.step(task + what, step, total), this::refit);
            // From shared values that are far off, no arc may fit well at first.
            boolean anyGood =
                    members.stream().anyMatch(member -> member.solution().converged());
            List<Combination.Normal> normals = members.stream()
                    .filter(member -> !anyGood || member.solution().converged())
                    .flatMap(member -> Stream.ofNullable(member.evidence()))
                    .map(Evidence::normal)
                    .toList();
            if (normals.isEmpty()) {
                return Joint.failed("no arc's own fit converged", shared, alone);
            }
            Combination combination = new Combination(shared, values, normals);
            // The first round cannot be the last, since its arcs' sigmas lack the error of the shared values.
            if (last != null && combination.stride() <= SETTLED) {
                return anyGood
                        ? converged(combination, round, members, alone, warnings)
                        : Joint.failed("no arc fits its data", shared, alone);
            }
            last = combination;
            double[] change = combination.change();
            Arrays.setAll(values, k -> values[k] + change[k]);
        }
        return Joint.failed("it was still moving after " + MOST_ROUNDS + " rounds", shared, alone);
    }

    private Member refit(Member member, Progress progress) {
        Combination before = last;
        Variant variant = before == null ? choices.withTerm(Term.VARIANTS.code(), false) : choices;
        for (int k = 0; k < values.length; k++) {
            variant = variant.withValue(shared.get(k).name(), values[k]);
        }
        ArcFit fit = new ArcFit(member.arc(), variant, progress);
        fit.startFrom(member.valuesAfter(before == null ? new double[values.length] : before.change()));
        int[] columns = shared.stream()
                .mapToInt(one -> fit.plan().column(one.name()).orElseThrow())
                .toArray();
        AtomicReference<Evidence> evidence = new AtomicReference<>();
        Solution solution = fit.solve(step -> {
            Adjustment.Elimination left = step.adjustment().eliminate(columns);
            evidence.set(new Evidence(Combination.Normal.of(step.adjustment(), columns, shared), left.response()));
            RealMatrix own = step.adjustment().covariance();
            return before == null ? own : own.add(left.spread(before.covariance()));
        });
        return new Member(member.arc(), solution, solution.estimates().isEmpty() ? null : evidence.get());
    }

    private static Joint converged(
            Combination combination, int rounds, List<Member> members, List<Solution> alone, List<String> warnings) {
        Map<Path, Solution> again = members.stream()
                .collect(Collectors.toMap(member -> member.arc().file(), Member::solution, (one, same) -> one));
        long used = again.values().stream().filter(Solution::converged).count();
        if (used < FEW_ARCS && again.values().stream().noneMatch(Solution::simulated)) {
            warnings.add(
                    "With only " + Words.count(used, "arc", "arcs")
                            + ", an error of the model can move the shared values by several sigmas. Try another gravity field before quoting one.");
        }
        return new Joint(
                true,
                "The joint solution converged in " + rounds + " rounds, on "
                        + used + " of "
                        + Words.count(alone.size(), "arc", "arcs") + ".",
                Stream.concat(warnings.stream(), combination.warnings().stream())
                        .toList(),
                combination.parameters(),
                combination.correlations(),
                alone.stream().map(arc -> again.getOrDefault(arc.file(), arc)).toList());
    }
}
