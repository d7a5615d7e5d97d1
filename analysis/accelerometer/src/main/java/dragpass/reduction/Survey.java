package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.BiasModel;
import dragpass.bias.BiasPrior;
import dragpass.bias.NoiseSpectrum;
import dragpass.bias.Proposal;
import dragpass.bias.Signal;
import dragpass.calibration.Calibration;
import dragpass.files.InputException;
import dragpass.geometry.Sketch;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.screening.Overrules;
import dragpass.screening.Screening;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.util.Arrays;
import java.util.List;

/**
 * A first look at a pass: which samples are sound, and where the air is negligible. The trajectory needs the drag, and
 * the drag needs windows; a flight without drag is close enough to choose those.
 *
 * @param priors what is known of each axis's bias before the windows, with its steps
 * @param bias from the automatic windows
 */
record Survey(Screening screening, List<BiasPrior> priors, Proposal proposal, Bias bias) {

    static Survey of(Corrected corrected, Calibration calibration, Overrules overrules) {
        RawPass pass = corrected.pass();
        Sketch undisturbed = Sketch.of(pass);
        List<BiasPrior> calibrated = calibration.priors(pass, corrected.accelerationMS2());
        Screening screening = Screening.of(
                corrected.signal(undisturbed.wind(), firings(pass.telemetry())),
                corrected.frozen(),
                new Screening.Context(undisturbed.altitudeKm(), calibrated, corrected.thrustErrorsMS2()),
                overrules);
        Signal signal = screening.signal();
        Range recordS = new Range(signal.timeS().first(), signal.timeS().last());
        if (signal.usable(signal.mainChannel(), recordS).length < Bias.FEWEST_SAMPLES) {
            throw new InputException(
                    pass.name() + ": fewer than " + Bias.FEWEST_SAMPLES + " samples have a usable acceleration");
        }
        List<BiasPrior> priors = screening.withSteps(calibrated);
        Proposal proposal = Proposal.of(signal.less(priors), undisturbed.altitudeKm());
        // The trajectory needs no errors, so it does without the cost of the noise's colour.
        List<BiasPrior> white = priors.stream()
                .map(prior -> new BiasPrior(prior.shape(), prior.doubts(), NoiseSpectrum.WHITE))
                .toList();
        return new Survey(screening, priors, proposal, Bias.fit(signal, proposal.windows(), BiasModel.LINEAR, white));
    }

    Signal signal() {
        return screening.signal();
    }

    /** The aerodynamic acceleration in body axes; NaN where a sample gives none. A saturated reading is nearer than none. */
    Vectors forceMS2() {
        Signal signal = signal();
        Samples known = Samples.generate(
                signal.timeS().size(),
                i -> signal.marks().get(i).givesDensity() || screening.floors().contains(i) ? 1 : Double.NaN);
        return Vectors.byAxis(axis -> signal.channels()
                .get(axis)
                .values()
                .plus(-1, bias.values(signal, axis))
                .times(known));
    }

    /** A valve's tail and a stamp's rounding reach into the next sample, so its neighbours count as firing too. */
    private static List<Signal.Mark> firings(Telemetry telemetry) {
        int last = telemetry.timeS().size() - 1;
        Signal.Mark[] marks = new Signal.Mark[last + 1];
        Arrays.fill(marks, Signal.Mark.CLEAN);
        for (int i = 0; i <= last; i++) {
            if (telemetry.firesAt(i)) {
                Arrays.fill(marks, Math.max(0, i - 1), Math.min(last, i + 1) + 1, Signal.Mark.FIRING);
            }
        }
        return List.of(marks);
    }
}
