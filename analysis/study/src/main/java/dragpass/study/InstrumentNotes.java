package dragpass.study;

import dragpass.api.Internal;
import dragpass.bias.NoiseSpectrum;
import dragpass.calibration.Calibration;
import dragpass.calibration.SharedBias;
import dragpass.calibration.Thrust;
import dragpass.numeric.Digits;
import dragpass.numeric.Estimate;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.numeric.Words;
import dragpass.reduction.ClockCheck;
import dragpass.session.InstrumentChoices.Part;
import dragpass.session.InstrumentChoices.Use;
import dragpass.telemetry.Pass;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The calibration in force, in sentences. */
@Internal
public record InstrumentNotes(Subject subject) {
    private static final int SLOW_SAMPLES = 48;

    public String of(Part part) {
        Calibration used = subject.calibration();
        Use use = subject.session().instrument().use(part);
        String words = switch (part) {
            case BIAS -> use == Use.OFF ? "The shared bias is switched off." : bias(used.bias());
            case THRUST -> use == Use.OFF ? "The thrust is not fitted across passes." : thrust(used.thrust());
            case NOISE -> use == Use.OFF ? "The noise is taken as white." : noise(used.noise());
        };
        return use == Use.FROZEN ? words + " This is frozen." : words;
    }

    public Optional<ClockCheck> clock() {
        return ClockCheck.of(subject.study().kept().stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.result()))
                .toList());
    }

    public Optional<String> clockWarning() {
        return clock().filter(ClockCheck::isSuspect).map(ClockCheck::message);
    }

    private static String bias(@Nullable SharedBias bias) {
        if (bias == null) {
            return "No shared curve stands out, so each pass's bias is its own line.";
        }
        List<String> sentences = new ArrayList<>();
        if (!bias.perKelvinMS2().isEmpty()) {
            sentences.add(
                    "The bias follows the sensor's temperature: " + axes(bias.perKelvinMS2(), 1e6) + " µm/s² per K.");
        }
        for (SharedBias.Stretch stretch : bias.stretches()) {
            sentences.add(Pass.name(stretch.firstPass()) + " to " + Pass.name(stretch.lastPass())
                    + (stretch.axes().isEmpty()
                            ? " share no curve in time."
                            : " share a bias curve, at " + Digits.fixed(stretch.significanceSigmas(), 0) + " sigma."));
        }
        return String.join(" ", sentences);
    }

    private static String thrust(@Nullable Thrust thrust) {
        return thrust == null
                ? "No thrust is fitted across passes."
                : "The thrust is " + axes(thrust.axesMS2(), 1e3) + " mm/s², from "
                        + Words.count(thrust.passes(), "pass", "passes")
                        + ". Each pass's own firings refine it, by about " + Digits.fixed(100 * thrust.scatter(), 0)
                        + "%.";
    }

    private static String noise(@Nullable List<NoiseSpectrum> noise) {
        return noise == null
                ? "The noise is white, as far as the windows show."
                : "The noise wanders: means of " + SLOW_SAMPLES + " samples vary up to "
                        + Digits.fixed(
                                Samples.from(noise, axis -> Math.sqrt(SLOW_SAMPLES * axis.allanVariance(SLOW_SAMPLES)))
                                        .max(),
                                1)
                        + " times as much as in white noise, and the sigmas allow for it.";
    }

    private static String axes(List<Estimate> values, double scale) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> Vectors.axisName(axis) + " "
                        + Digits.withSigma(values.get(axis).times(scale)))
                .collect(Collectors.joining(", "));
    }
}
