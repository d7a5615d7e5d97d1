package dragpass.reduction;

import dragpass.bias.Bias;
import dragpass.bias.BiasModel;
import dragpass.bias.Proposal;
import dragpass.bias.Screening;
import dragpass.bias.Signal;
import dragpass.files.InputException;
import dragpass.geometry.Sketch;
import dragpass.numeric.Range;
import dragpass.numeric.Samples;
import dragpass.numeric.Vectors;
import dragpass.telemetry.RawPass;
import dragpass.telemetry.Telemetry;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A first look at a pass: which samples are sound, and where the air is negligible. The trajectory needs the drag, and
 * the drag needs windows; a flight without drag is close enough to choose those.
 *
 * @param jumps the samples at which the ram axis jumps
 * @param bias from the automatic windows
 */
record Survey(Signal signal, List<Integer> jumps, Proposal proposal, Bias bias) {

    static Survey of(Corrected corrected) {
        RawPass pass = corrected.pass();
        Sketch undisturbed = Sketch.of(pass);
        Screening screening = Screening.of(corrected.signal(undisturbed.wind(), firings(pass.telemetry())));
        Signal signal = screening.signal();
        Range recordS = new Range(signal.timeS().first(), signal.timeS().last());
        if (signal.usable(signal.mainChannel(), recordS).length < Bias.FEWEST_SAMPLES) {
            throw new InputException(
                    pass.name() + ": fewer than " + Bias.FEWEST_SAMPLES + " samples have a usable acceleration");
        }
        Proposal proposal = Proposal.of(signal, undisturbed.altitudeKm());
        return new Survey(signal, screening.jumps(), proposal, Bias.fit(signal, proposal.windows(), BiasModel.LINEAR));
    }

    /** The aerodynamic acceleration in body axes; NaN where a sample gives none. */
    Vectors forceMS2() {
        Samples timeS = signal.timeS();
        return Vectors.byAxis(axis -> Samples.generate(
                timeS.size(),
                i -> signal.marks().get(i).givesDensity()
                        ? signal.channels().get(axis).values().get(i)
                                - bias.lines().get(axis).valueAt(timeS.get(i))
                        : Double.NaN));
    }

    /** A valve's tail and a stamp's rounding reach into the next sample, so its neighbours count as firing too. */
    private static List<Signal.Mark> firings(Telemetry telemetry) {
        int last = telemetry.timeS().size() - 1;
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> telemetry.firesAt(Math.max(0, i - 1))
                                || telemetry.firesAt(i)
                                || telemetry.firesAt(Math.min(last, i + 1))
                        ? Signal.Mark.FIRING
                        : Signal.Mark.CLEAN)
                .toList();
    }
}
