package dragpass.orbit;

import dragpass.api.Internal;
import dragpass.arcfile.Unknown;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What came of solving many arcs together (Lemoine's II.E and II.F).
 *
 * @param verdict how it ended, as a sentence
 * @param warnings what the data cannot determine or separate, and any value that cannot be right
 * @param parameters with no values unless it converged
 * @param correlations a row for each parameter
 * @param arcs fitted again with the shared values; as they were fitted alone if it did not converge
 */
public record Joint(
        boolean converged,
        String verdict,
        List<String> warnings,
        List<Shared> parameters,
        List<Samples> correlations,
        List<Solution> arcs) {
    /** One shared parameter. The estimate's sigma is the formal one, enlarged if the arcs disagree by more than that allows. */
    public record Shared(Parameter parameter, Estimate estimate, double formalSigma) {
        /** Its name, value and unit. */
        public String describe() {
            return parameter.name() + " = " + value() + (determined() ? "" : ", not determined");
        }

        /** With its sigma and unit. */
        public String value() {
            String value = parameter.kind() == Unknown.GM
                    ? Digits.fixed(estimate.value(), 4) + " ± " + Digits.fixed(estimate.sigma(), 4)
                    : Digits.withSigma(estimate);
            return (value + " " + parameter.kind().unit()).strip();
        }

        /** Whether the data, rather than the a priori value, give it. */
        public boolean determined() {
            return formalSigma <= Nuisances.UNDETERMINED * parameter.aPriori().sigma();
        }
    }

    /** One that gives no values, for a cause that is worded as a clause. */
    @Internal
    public static Joint failed(String cause, List<Parameter> shared, List<Solution> alone) {
        return new Joint(
                false,
                "There is no joint solution, and the arcs stand as fitted alone: " + cause + ".",
                List.of(),
                shared.stream()
                        .map(one -> new Shared(one, Estimate.UNKNOWN, Double.NaN))
                        .toList(),
                List.of(),
                alone);
    }

    public boolean simulated() {
        return arcs.stream().anyMatch(Solution::simulated);
    }

    public Estimate estimate(String name) {
        return parameters.stream()
                .filter(one -> one.parameter().name().equals(name))
                .map(Shared::estimate)
                .findFirst()
                .orElse(Estimate.UNKNOWN);
    }

    /** Its constant and seasonal correction to C20 or C30, if any of them is shared. */
    public Optional<SeasonalTerms> seasons(Unknown zonal) {
        List<Estimate> terms = IntStream.range(0, SeasonalTerms.NAMES.size())
                .mapToObj(k ->
                        estimate(k == 0 ? zonal.code() : "seasonal_" + zonal.code() + "_" + SeasonalTerms.NAMES.get(k)))
                .toList();
        return terms.stream().allMatch(term -> Double.isNaN(term.value()))
                ? Optional.empty()
                : Optional.of(new SeasonalTerms(terms.stream()
                        .map(term -> Double.isNaN(term.value()) ? Estimate.withoutSigma(0) : term)
                        .toList()));
    }
}
