package dragpass.field;

import dragpass.api.Internal;
import dragpass.files.Progress;
import dragpass.session.FieldChoices;
import dragpass.study.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Predicts each periapsis density from a field through the earlier ones alone. The scales too are learned from earlier
 * passes only, afresh each time that their number has doubled, so the passes are taken in blocks.
 */
@Internal
public final class FieldForecaster {
    private static final int FIRST = 6;
    private static final int LONGEST_BLOCK = 400;

    /** How many passes before a block are remembered. */
    private static final int MEMORY = 300;

    private static final int LATER_STEPS = 3;

    /** The noise of a row that is to be predicted but not believed. */
    private static final double IGNORED = 1e3;

    private final List<Sounding> rows;
    private final NavigableMap<Integer, Covariance> fromRow = new TreeMap<>();
    private final Map<Integer, Double> expectedKgKm3 = new HashMap<>();

    FieldForecaster(List<Outcome> kept, FieldChoices choices, Progress progress) {
        List<Sounding> measured =
                Fields.placed(Fields.inOrder(kept.stream().flatMap(outcome -> Soundings.of(outcome.point()).stream())));
        Rows judged = new Rows(measured, true);
        List<Sounding> rough = judged.withRoughness();
        rows = IntStream.range(0, rough.size())
                .mapToObj(row -> judged.isStray(row) ? rough.get(row).withErrors(IGNORED, 0) : rough.get(row))
                .toList();
        for (int from = FIRST; from <= rows.size(); from = end(from)) {
            progress.step("Predicting each pass from the field before it", from, rows.size());
            int first = Math.max(0, from - MEMORY);
            List<Sounding> block = rows.subList(first, Math.min(rows.size(), end(from)));
            Covariance covariance = learn(rows.subList(first, from), block, kept, choices);
            fromRow.put(from, covariance);
            Posterior posterior = new Posterior(covariance, block);
            for (int index = from - first; index < block.size(); index++) {
                expectedKgKm3.put(block.get(index).pass(), Math.exp(posterior.expected(index)));
            }
        }
    }

    private static int end(int from) {
        return from + Math.min(from, LONGEST_BLOCK);
    }

    private Covariance learn(List<Sounding> earlier, List<Sounding> block, List<Outcome> kept, FieldChoices choices) {
        Set<Integer> passes = earlier.stream().map(Sounding::pass).collect(Collectors.toSet());
        Baseline baseline = Baseline.of(
                earlier,
                Fields.scaleHeightKm(kept.stream()
                        .filter(outcome -> passes.contains(outcome.pass()))
                        .toList()));
        Covariance.Shape seen = Covariance.Shape.of(earlier, baseline);
        boolean localTime = seen.localTime()
                && block.stream().allMatch(row -> Double.isFinite(row.site().localTimeH()));
        Learning learning = new Learning(
                new Covariance.Shape(baseline, localTime, seen.season(), seen.longitude(), false),
                List.of(earlier),
                choices);
        return earlier.size() < MEMORY
                ? learning.learn(Progress.NONE)
                : learning.learnFrom(fromRow.lastEntry().getValue().values(), LATER_STEPS, Progress.NONE);
    }

    /** What was expected of a pass that has been flown; NaN for the first few. */
    public double expectedKgKm3(int pass) {
        return expectedKgKm3.getOrDefault(pass, Double.NaN);
    }

    /** What is expected of the pass after one, an orbit later at the same latitude and local time; NaN after the first few. */
    public double nextKgKm3(int pass, double altitudeKm, double longitudeDeg) {
        int count = 1
                + IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).pass() == pass)
                        .findFirst()
                        .orElse(-1);
        if (count < FIRST || Double.isNaN(altitudeKm)) {
            return Double.NaN;
        }
        Site last = rows.get(count - 1).site();
        Sounding before = rows.get(count - 2);
        double periodDays = (last.day() - before.site().day()) / Math.max(1, pass - before.pass());
        Map.Entry<Integer, Covariance> block = fromRow.floorEntry(count);
        List<Sounding> known = new ArrayList<>(rows.subList(Math.max(0, block.getKey() - MEMORY), count));
        known.add(new Sounding(
                pass + 1,
                new Site(last.day() + periodDays, altitudeKm, last.latitudeDeg(), last.localTimeH()),
                longitudeDeg,
                0,
                IGNORED,
                0,
                0,
                0));
        return Math.exp(new Posterior(block.getValue(), known).expected(known.size() - 1));
    }
}
