package dragpass.screening;

import dragpass.bias.Signal;
import dragpass.numeric.Estimate;
import dragpass.numeric.LocalFit;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds steps in the bias. Air can change sharply too, but only along the force, only by a part of it, and not for
 * good: so a step is known by its direction, by its size, or by the two wings that no longer lie on one line.
 */
final class StepSearch {
    private static final int MOST_STEPS = 4;
    private static final double HINT = 18;
    /** In χ². Noise reaches this in about one pass of 5,000. */
    private static final double CONVINCING = 34;
    /** The wings are one trial and not hundreds, so less will do. Noise reaches this in about one pass of 5,000 too. */
    private static final double CONVINCING_IN_WINGS = 16;

    private static final double HINT_IN_WINGS = 6;

    /** What chance adds to χ² when the step is free on three axes rather than one, or may be at any place. */
    private static final double MORE_AXES = 6;

    private static final double ANY_PLACE = 10;

    /** So much that the wings need not agree, as they would not with a second step. */
    private static final double BEYOND_DOUBT = 60;
    /** How much rarer sharp air is than smooth, in χ². */
    private static final double SHARP_AIR = 20;
    /** The part of the force by which sharp air may change it. */
    private static final double SHARP_AIR_SHARE = 0.6;
    /** Places that are worse than the best by less than this χ² may hold the step. */
    private static final double AS_LIKELY = 9;
    /** The wings are the samples this far above periapsis, where drag is some hundred times weaker. */
    private static final double WING_KM = 50;

    private static final int FEWEST_SAMPLES = 30;
    /** In noise levels: the sigma of a step that nothing has measured yet. */
    private static final double UNMEASURED = 100;

    private final Samples timeS;
    private final int channels;
    /** By channel, for those that were recorded. */
    private final SortedMap<Integer, Trace> traces = new TreeMap<>();

    private final int inboundEnd;
    private final int outboundStart;
    private final List<Step> steps = new ArrayList<>();

    /** By channel, the step that the wings show beyond those that are found. */
    private Map<Integer, Estimate> wings;

    private StepSearch(Signal signal, int[] sound, Screening.Context context) {
        timeS = signal.timeS().select(sound);
        channels = signal.channels().size();
        for (int channel = 0; channel < channels; channel++) {
            Samples values = signal.channels().get(channel).values().select(sound);
            double noise = LocalFit.noise(values);
            if (noise > 0) {
                traces.put(
                        channel,
                        new Trace(
                                timeS,
                                signal.intervalS(),
                                values,
                                noise,
                                context.priors().get(channel).colour()));
            }
        }
        Samples altitudeKm = context.altitudeKm().select(sound);
        double wingKm = context.altitudeKm().min() + WING_KM;
        int[] low = altitudeKm.indices(i -> altitudeKm.get(i) < wingKm);
        inboundEnd = low.length == 0 ? 0 : low[0];
        outboundStart = low.length == 0 ? sound.length : low[low.length - 1] + 1;
        wings = measureWings();
    }

    /**
     * The steps that the analyst has placed, and those that are found.
     *
     * @param signal less what is known of its bias
     * @param sound the samples that may be used
     */
    static List<Step> in(Signal signal, int[] sound, Screening.Context context, Overrules overrules) {
        if (sound.length < FEWEST_SAMPLES) {
            return List.of();
        }
        StepSearch search = new StepSearch(signal, sound, context);
        overrules.stepsS().forEach(search::place);
        // Each step is taken out before the next is sought, so that its side lobes are gone.
        boolean found = true;
        for (int round = 0; round < MOST_STEPS && found; round++) {
            found = search.findSharp(overrules);
        }
        if (search.steps.isEmpty()) {
            search.findHidden(overrules);
        }
        return search.steps.stream()
                .sorted(Comparator.comparingDouble(step -> step.spanS().from()))
                .toList();
    }

    private void place(double atS) {
        if (atS > timeS.first() && atS < timeS.last()) {
            int at = timeS.indexBelow(atS) + 1;
            add(new Range(atS, atS), channel -> trace(channel).stepBefore(at));
        }
    }

    private boolean findSharp(Overrules overrules) {
        double[] hints = new double[timeS.size() + 1];
        traces.values().forEach(trace -> trace.addHints(hints));

        int best = -1;
        double most = CONVINCING;
        for (int at = 2; at < hints.length - 2; at++) {
            if (hints[at] > HINT
                    && hints[at]
                            >= Math.max(Math.max(hints[at - 2], hints[at - 1]), Math.max(hints[at + 1], hints[at + 2]))
                    && !overrules.trusts(new Range(timeS.get(at - 1), timeS.get(at)))) {
                double evidence = evidence(at, at > inboundEnd && at < outboundStart ? wings : Map.of());
                if (evidence > most) {
                    most = evidence;
                    best = at;
                }
            }
        }
        if (best < 0) {
            return false;
        }
        int at = best;
        double contrast = traces.values().stream()
                .mapToDouble(trace -> square(trace.stepBefore(at).value() / trace.noise()))
                .sum();
        int slack = (int) Math.min(5, 2 * AS_LIKELY / contrast);
        add(
                new Range(timeS.get(Math.max(0, at - 1 - slack)), timeS.get(Math.min(timeS.size() - 1, at + slack))),
                channel -> trace(channel).stepBefore(at));
        return true;
    }

    /** In χ²: how much better a step explains the samples round a place, and the wings, than air does. */
    private double evidence(int at, Map<Integer, Estimate> wings) {
        double smooth = 0;
        double along = 0;
        double force = 0;
        double ofWings = 0;
        for (Map.Entry<Integer, Trace> entry : traces.entrySet()) {
            Estimate size = entry.getValue().stepBefore(at);
            if (Double.isNaN(size.value())) {
                return 0;
            }
            double sharp = SHARP_AIR_SHARE * entry.getValue().forceBefore(at) / size.sigma();
            smooth += square(size.value() / size.sigma());
            along += sharp * size.value() / size.sigma();
            force += sharp * sharp;
            ofWings += agreement(size, wings.get(entry.getKey()));
        }
        double notAir = smooth - along * along / (1 + force);
        double local = Math.min(smooth, notAir + SHARP_AIR);
        return notAir > BEYOND_DOUBT ? notAir + Math.max(0, ofWings) : smooth > HINT ? local + ofWings : 0;
    }

    /** How much better the wings agree with this step than with none. */
    private static double agreement(Estimate local, @Nullable Estimate wings) {
        return wings == null
                ? 0
                : square(wings.value() / wings.sigma())
                        - square(local.value() - wings.value()) / (square(local.sigma()) + square(wings.sigma()));
    }

    /** A step in a gap, or in air too rough to show it, is seen by the wings alone. It may be anywhere that nothing rules out. */
    private void findHidden(Overrules overrules) {
        Samples byAxis = Samples.from(List.copyOf(wings.values()), size -> square(size.value() / size.sigma()));
        double ofWings = Math.max(byAxis.max(), byAxis.finite().sum() - MORE_AXES);
        if (!(ofWings > HINT_IN_WINGS)) {
            return;
        }
        Samples gain = Samples.generate(
                outboundStart - inboundEnd + 1,
                k -> wings.entrySet().stream()
                        .mapToDouble(wing -> {
                            Estimate local = trace(wing.getKey()).stepBefore(inboundEnd + k);
                            return Double.isNaN(local.value())
                                    ? 0
                                    : square(local.value() / local.sigma())
                                            - square(local.value()
                                                            - wing.getValue().value())
                                                    / (square(local.sigma())
                                                            + square(wing.getValue()
                                                                    .sigma()));
                        })
                        .sum());
        double best = gain.max();
        if (ofWings + Math.max(0, best - ANY_PLACE) < CONVINCING_IN_WINGS) {
            return;
        }
        int[] likely = gain.indices(k -> gain.get(k) > best - AS_LIKELY);
        // If the samples rule it out everywhere, the bias has moved slowly.
        Range spanS = best < -AS_LIKELY
                ? new Range(timeS.get(inboundEnd - 1), timeS.get(outboundStart))
                : new Range(timeS.get(inboundEnd + likely[0] - 1), timeS.get(inboundEnd + likely[likely.length - 1]));
        if (!overrules.trusts(spanS)) {
            add(
                    spanS,
                    channel -> new Estimate(
                            Objects.requireNonNull(wings.get(channel)).value(), Double.NaN));
        }
    }

    private Map<Integer, Estimate> measureWings() {
        Map<Integer, Estimate> sizes = new TreeMap<>();
        if (Math.min(inboundEnd, timeS.size() - outboundStart) >= FEWEST_SAMPLES) {
            traces.forEach((channel, trace) ->
                    sizes.put(channel, trace.between(inboundEnd, outboundStart).size()));
        }
        return sizes;
    }

    private void add(Range spanS, IntFunction<Estimate> measured) {

        Step step = new Step(
                spanS,
                IntStream.range(0, channels)
                        .mapToObj(channel -> {
                            if (!traces.containsKey(channel)) {
                                return Estimate.UNKNOWN;
                            }
                            Estimate size = measured.apply(channel);
                            double guess = Double.isNaN(size.value())
                                    ? wings.getOrDefault(channel, new Estimate(0, 0))
                                            .value()
                                    : size.value();
                            return Double.isNaN(size.sigma())
                                    ? new Estimate(
                                            guess,
                                            Math.abs(guess)
                                                    + UNMEASURED
                                                            * trace(channel).noise())
                                    : size;
                        })
                        .toList());
        traces.forEach(
                (channel, trace) -> trace.remove(step, step.sizes().get(channel).value()));
        steps.add(step);
        wings = measureWings();
    }

    private Trace trace(int channel) {
        return Objects.requireNonNull(traces.get(channel));
    }

    private static double square(double value) {
        return value * value;
    }
}
