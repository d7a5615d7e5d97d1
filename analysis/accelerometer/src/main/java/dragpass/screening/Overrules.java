package dragpass.screening;

import dragpass.numeric.Range;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the analyst has said against the screening of one pass.
 *
 * @param trustedS stretches in which nothing is to be marked as a fault
 * @param stepsS the times of steps in the bias that were placed by hand
 */
public record Overrules(List<Range> trustedS, List<Double> stepsS) {
    public static final Overrules NONE = new Overrules(List.of(), List.of());

    public Overrules {
        trustedS = List.copyOf(trustedS);
        stepsS = stepsS.stream().sorted().distinct().toList();
        if (!stepsS.stream().allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("the time of a step must be a number");
        }
    }

    public Overrules trusting(Range stretchS) {
        return new Overrules(
                Stream.concat(trustedS.stream(), Stream.of(stretchS)).toList(), stepsS);
    }

    public Overrules withStep(double timeS) {
        return new Overrules(
                trustedS, Stream.concat(stepsS.stream(), Stream.of(timeS)).toList());
    }

    /** Without all that was said about this stretch. */
    public Overrules without(Range stretchS) {
        return new Overrules(
                trustedS.stream().filter(trusted -> !trusted.equals(stretchS)).toList(),
                stepsS.stream()
                        .filter(atS -> !stretchS.equals(new Range(atS, atS)))
                        .toList());
    }

    boolean trusts(Range spanS) {
        return trusts(spanS.middle());
    }

    /** Whether a sample at this time is to be taken as sound. */
    public boolean trusts(double timeS) {
        for (Range trusted : trustedS) {
            if (trusted.contains(timeS)) {
                return true;
            }
        }
        return false;
    }
}
