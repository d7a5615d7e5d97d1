package dragpass.reduction;

import dragpass.api.Internal;
import dragpass.bias.NoiseSpectrum;
import dragpass.calibration.Calibration;
import dragpass.calibration.Findings;
import dragpass.calibration.Firing;
import dragpass.calibration.Quiet;
import dragpass.files.InputException;
import dragpass.files.Progress;
import dragpass.numeric.Parallel;
import dragpass.screening.Overrules;
import dragpass.screening.Step;
import dragpass.telemetry.RawPass;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Takes a first look at every pass of a campaign, with its automatic windows, for what the passes show of the instrument. */
@Internal
public final class Calibrator {
    /** Until the noise is known, only a step that flicker could not fake is believed. */
    private static final List<NoiseSpectrum> WARY = Collections.nCopies(3, new NoiseSpectrum(0.7, 0.25, 0));

    /** A curve that this many passes cannot show is too slight to move a window. */
    private static final int ENOUGH_FOR_WINDOWS = 100;

    private record Look(int pass, Optional<Quiet> windows, List<Firing> firings) {}

    private Calibrator() {}

    /** The passes are in order, and the settings are those of the whole campaign. */
    public static Findings findings(List<RawPass> passes, Settings settings, Progress progress) {
        int stride = 1 + passes.size() / ENOUGH_FOR_WINDOWS;
        List<RawPass> some = IntStream.range(0, passes.size())
                .filter(k -> k % stride == 0)
                .mapToObj(passes::get)
                .toList();
        Findings first = findings(some, settings, new Calibration(null, null, WARY), progress);
        // A curved bias looks like air, and so has moved the windows that it was fitted in.
        return first.bias().isUsed() || stride > 1
                ? findings(passes, settings, new Calibration(first.calibration().bias(), null, WARY), progress)
                : first;
    }

    private static Findings findings(List<RawPass> passes, Settings settings, Calibration known, Progress progress) {
        AtomicInteger count = new AtomicInteger();
        List<Look> looks = Parallel.map(passes, pass -> {
            progress.step("Calibrating", count.getAndIncrement(), passes.size());
            return look(pass, settings, known);
        });
        SortedMap<Integer, List<Firing>> firings = new TreeMap<>();
        looks.forEach(look -> firings.put(look.pass(), look.firings()));
        return Findings.of(
                looks.stream().flatMap(look -> look.windows().stream()).toList(),
                firings,
                passes.isEmpty() ? null : passes.get(0).spacecraft().thrusterAccelMS2());
    }

    private static Look look(RawPass pass, Settings settings, Calibration known) {
        try {
            Corrected corrected = Corrected.of(pass, settings, known);
            Survey survey = Survey.of(corrected, known, Overrules.NONE);
            boolean steps = survey.screening().steps().stream().anyMatch(Step::isLocated);
            return new Look(
                    pass.number(),
                    steps
                            ? Optional.empty()
                            : Quiet.of(corrected.pass(), survey.signal(), survey.proposal(), survey.bias()),
                    corrected.firings());
        } catch (InputException unusable) {
            // Its own reduction reports this.
            return new Look(pass.number(), Optional.empty(), List.of());
        }
    }
}
