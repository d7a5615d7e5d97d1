package dragpass.campaign;

import dragpass.api.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is said of the next pass, in the same words wherever it appears: advice where a corridor is set, and otherwise
 * the forecast alone.
 */
@Internal
public record Outlook(Expectation expectation, Optional<Advice> advice) {
    private static final String ASK =
            "No corridor is set for the next pass, so no manoeuvre is advised. Choose one on the Campaign tab's Corridor page, or declare the campaign's in corridors.csv.";

    /** The headline without its warnings. */
    public String verdict() {
        return advice.map(Advice::step).orElse("No corridor is set, so no advice");
    }

    public String headline() {
        return Advice.withWarnings(verdict(), expectation.warnings());
    }

    public List<String> reasons() {
        return advice.map(Advice::reasons)
                .orElseGet(() -> Stream.concat(Stream.of(ASK), expectation.reasons().stream())
                        .toList());
    }
}
