package dragpass.maps;

import dragpass.api.Internal;
import dragpass.fieldplots.FieldView;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.session.CampaignDisplay;
import dragpass.session.MapDisplay;
import dragpass.session.Review;
import dragpass.study.Outcome;
import dragpass.study.PassFilter;
import dragpass.study.Subject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The passes that a map shows, and the altitude that their densities are carried to. */
public record MapRange(Range passes, double referenceKm) {
    /** About four days of aerobraking: enough to go round the pole, and too short for a drifting wave to blur. */
    public static final int USUAL_PASSES = 32;

    private static final double USUAL_DAYS = 5;
    private static final int NEIGHBOURS = 24;

    static final Range ALL = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);

    /** That of the Polar map. Unless one is chosen, a long campaign is cut into stretches, and the selected pass's is shown. */
    public static MapRange of(Subject subject) {
        CampaignDisplay display = subject.session().views().campaign();
        Range chosen = display.mapPasses() != null ? display.mapPasses() : display.passes();
        Range passes = chosen != null ? chosen : automatic(subject);
        return new MapRange(
                passes, over(subject, display.map().steady() ? ALL : passes).referenceKm());
    }

    /** The kept passes of a range, as far as the list's filter lets them be plotted. */
    static List<Outcome> plotted(Subject subject, Range passes) {
        Optional<Set<Integer>> listed = PassFilter.limiting(subject);
        return subject.study().kept().stream()
                .filter(outcome -> passes.contains(outcome.pass())
                        && listed.map(some -> some.contains(outcome.pass())).orElse(true))
                .toList();
    }

    /**
     * A range that moves from the first kept pass to the last, as playback does.
     *
     * @param length passes in each; 0 for as many as the map has now, or a few days' worth if it has all
     * @param step passes from one to the next; 0 for a smooth motion in no more than about a hundred
     */
    @Internal
    public static List<Range> playback(Subject subject, int length, int step) {
        List<Outcome> all = plotted(subject, ALL);
        int now = plotted(subject, of(subject).passes()).size();
        int size = Math.min(
                all.size(),
                length > 0 ? length : now > 0 && now < all.size() ? now : Math.min(USUAL_PASSES, (all.size() + 1) / 2));
        int last = all.size() - size;
        int stride = step > 0 ? step : Math.max(1, Math.max(size / 24, (last + 99) / 100));
        return all.isEmpty()
                ? List.of()
                : IntStream.concat(
                                IntStream.iterate(0, first -> first < last, first -> first + stride),
                                IntStream.of(last))
                        .mapToObj(first -> numbers(all, first, first + size))
                        .toList();
    }

    /** The selected pass in the middle of its neighbours. */
    static MapRange around(Subject subject) {
        List<Outcome> all = shown(subject, ALL);
        int first = Math.max(0, Math.min(indexOf(all, subject.pass()) - NEIGHBOURS / 2, all.size() - NEIGHBOURS));
        return over(subject, numbers(all, first, first + NEIGHBOURS));
    }

    /** The kept passes of a range. The selected one is among them even if it is rejected, to be drawn but not used. */
    static List<Outcome> shown(Subject subject, Range passes) {
        int selected = subject.pass();
        return subject.study().outcomes().stream()
                .filter(outcome ->
                        passes.contains(outcome.pass()) && (outcome.pass() == selected || isKept(subject, outcome)))
                .toList();
    }

    private static boolean isKept(Subject subject, Outcome outcome) {
        return subject.session().entry(outcome.pass()).review() != Review.REJECTED;
    }

    private static MapRange over(Subject subject, Range passes) {
        return new MapRange(passes, FieldView.altitudeKm(subject, shown(subject, passes)));
    }

    private static Range automatic(Subject subject) {
        List<Outcome> all = PassFilter.limiting(subject).isPresent()
                ? plotted(subject, ALL)
                : subject.study().outcomes();
        if (2 * all.size() <= 3 * USUAL_PASSES
                || (subject.workbook().dataset().passes().isEmpty()
                        && subject.session().views().campaign().map().fill() == MapDisplay.Fill.NONE)) {
            return numbers(all, 0, all.size());
        }
        int first = bestStart(all);
        if (subject.session().views().pass() != null) {
            first += USUAL_PASSES * Math.floorDiv(indexOf(all, subject.pass()) - first, USUAL_PASSES);
        }
        first = Math.max(0, Math.min(first, all.size() - USUAL_PASSES));
        return numbers(all, first, first + USUAL_PASSES);
    }

    /** Where the vortex edge is seen best, which is near periapsis and within a few days; failing any edge, where the tracks are longest. */
    private static int bestStart(List<Outcome> all) {
        Samples worth = Samples.from(
                all,
                outcome -> outcome.result() == null
                        ? 0
                        : 1e-6 * outcome.result().mapping().track().size()
                                + outcome.roughness().edges().stream()
                                        .mapToDouble(edge -> 1 / (1 + Math.abs(edge.timeS()) / 60))
                                        .sum());
        Samples days = Samples.from(all, outcome -> outcome.point().epoch().ttDays());
        int best = 0;
        double most = 0;
        for (int first = 0; first + USUAL_PASSES <= all.size(); first++) {
            double sum = IntStream.range(first, first + USUAL_PASSES)
                    .mapToDouble(worth::get)
                    .sum();
            double perDay = sum / Math.max(USUAL_DAYS, days.get(first + USUAL_PASSES - 1) - days.get(first));
            if (perDay > most) {
                best = first;
                most = perDay;
            }
        }
        return best;
    }

    private static int indexOf(List<Outcome> all, int pass) {
        return IntStream.range(0, all.size())
                .filter(k -> all.get(k).pass() >= pass)
                .findFirst()
                .orElse(0);
    }

    private static Range numbers(List<Outcome> all, int from, int to) {
        Samples numbers = Samples.from(all.subList(from, Math.min(all.size(), to)), Outcome::pass);
        return numbers.size() == 0 ? new Range(0, 0) : new Range(numbers.min(), numbers.max());
    }
}
